package splinterview.syntax.itp;

import java.util.List;
import java.util.Set;
import splinterview.logic.Assertion;
import splinterview.logic.Variable;
import splinterview.syntax.source.SourceMap;

/**
 * The sections {@code init:}, {@code step:} and {@code bad:} of a problem file. The next value of x is the variable
 * named {@code x'}, of the same sort. Only the step has primed variables, and none has two primes.
 *
 * @param locals the variables of unbounded existentials. They are no part of the state, and take new values in each turn.
 */
public record TypedLoop(
        List<Assertion> init, List<Assertion> step, List<Assertion> bad, Set<Variable> locals, SourceMap sourceMap) {}
