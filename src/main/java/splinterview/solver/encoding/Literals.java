package splinterview.solver.encoding;

import splinterview.logic.Constraint;
import splinterview.logic.Formula;
import splinterview.logic.Term;
import splinterview.logic.Variable;
import splinterview.proof.resolution.Literal;

/** The normal form of atoms: the coefficients have no common factor, and the first is positive. */
public final class Literals {
    public static final Literal TRUE = new Literal(Formula.TRUE, true);
    public static final Literal FALSE = TRUE.negate();

    private Literals() {}

    public static Literal of(boolean value) {
        return value ? TRUE : FALSE;
    }

    /** Whether the atom is a proposition that the encoder made for a subformula. */
    public static boolean isGate(Literal literal) {
        return literal.atom() instanceof Formula.Proposition proposition
                && proposition.variable().kind() == Variable.Kind.AUXILIARY;
    }

    /** A literal with the same integer solutions as a constraint over variables. */
    public static Literal of(Constraint constraint) {
        Term t = constraint.term();
        if (t.isConstant() || constraint.isContradiction()) {
            return of(!constraint.isContradiction());
        }
        t = t.tight().divide(t.gcd());
        if (t.coefficient(0).signum() > 0) {
            return new Literal(constraint.with(t), true);
        }
        return constraint.isEquality()
                ? new Literal(Constraint.zero(t.negate()), true)
                : new Literal(Constraint.atMostZero(t.negate().plus(1)), false);
    }
}
