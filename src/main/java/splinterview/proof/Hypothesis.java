package splinterview.proof;

import splinterview.logic.Constraint;
import splinterview.logic.Formula;
import splinterview.logic.Side;

/**
 * A constraint that a proof may use.
 *
 * @param constraint over variables alone
 * @param source what it stands for: the constraint itself, or a stride or an atom with ceilings
 * @param line the input line, or 0
 */
public record Hypothesis(Constraint constraint, Side side, Formula source, int line) {}
