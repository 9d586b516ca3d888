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
public record Hypothesis(Constraint constraint, Side side, Formula source, int line) {
    @Override
    public boolean equals(Object other) {
        return this == other
                || (other instanceof Hypothesis that
                        && side == that.side
                        && line == that.line
                        && constraint.equals(that.constraint)
                        && source.equals(that.source));
    }

    /** Written out, as the generated method is slow until it is compiled. */
    @Override
    public int hashCode() {
        return 31 * constraint.term().hashCode() + line;
    }
}
