package splinterview.proof.resolution;

import splinterview.logic.Formula;

/**
 * An atom or its negation.
 *
 * @param atom a proposition, or a constraint over variables alone
 */
public record Literal(Formula atom, boolean positive) {
    public Literal negate() {
        return new Literal(atom, !positive);
    }

    /** What it says; the negation of an inequality is an inequality. */
    public Formula formula() {
        return positive ? atom : Formula.not(atom);
    }

    @Override
    public String toString() {
        return formula().toString();
    }
}
