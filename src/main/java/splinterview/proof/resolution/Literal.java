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
    public boolean equals(Object other) {
        return this == other || (other instanceof Literal that && positive == that.positive && atom.equals(that.atom));
    }

    /** Written out, as the generated method is slow until it is compiled. */
    @Override
    public int hashCode() {
        return 2 * atom.hashCode() + (positive ? 0 : 1);
    }

    @Override
    public String toString() {
        return formula().toString();
    }
}
