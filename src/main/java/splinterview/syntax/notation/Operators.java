package splinterview.syntax.notation;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import splinterview.logic.Ceiling;
import splinterview.logic.Conditional;
import splinterview.logic.Constraint;
import splinterview.logic.Formula;
import splinterview.logic.Term;
import splinterview.syntax.InputLimits;
import splinterview.syntax.Located;
import splinterview.syntax.SourceText;

/** What the operators of both input languages mean. */
public final class Operators {
    private Operators() {}

    /** Euclid's quotient, as in SMT-LIB: the remainder is never negative. */
    public static Term div(Term t, BigInteger d) {
        Term floor = Ceiling.floor(t, d.abs());
        return d.signum() < 0 ? floor.negate() : floor;
    }

    public static Term mod(Term t, BigInteger d) {
        return Ceiling.mod(t, d.abs());
    }

    public static Term min(Term s, Term t) {
        return ifAtMost(s, t, s, t);
    }

    public static Term max(Term s, Term t) {
        return ifAtMost(s, t, t, s);
    }

    private static Term ifAtMost(Term s, Term t, Term then, Term otherwise) {
        Term difference = s.minus(t);
        if (difference.isConstant()) {
            return difference.constant().signum() <= 0 ? then : otherwise;
        }
        return Conditional.of(Constraint.atMostZero(difference), then, otherwise);
    }

    /** Whether the conditional is what {@link #min} gives its branches. */
    public static boolean isMin(Conditional conditional) {
        return conditional
                .condition()
                .equals(Constraint.atMostZero(conditional.then().minus(conditional.otherwise())));
    }

    /** Whether the conditional is what {@link #max} gives its branches, the last first. */
    public static boolean isMax(Conditional conditional) {
        return conditional
                .condition()
                .equals(Constraint.atMostZero(conditional.otherwise().minus(conditional.then())));
    }

    /** The power of two constants. An error is about the whole power. */
    public static Term power(Term base, Term exponent, SourceText source, Located whole) {
        if (!base.isConstant() || !exponent.isConstant() || exponent.constant().signum() < 0) {
            throw source.about(whole, "is not linear", "only a number can be raised, to a natural number");
        }
        BigInteger n = exponent.constant();
        if (n.bitLength() >= Integer.SIZE
                || !InputLimits.fits(n.longValue() * (base.constant().abs().bitLength() - 1))) {
            throw InputLimits.tooLong(source, whole);
        }
        Term power = Term.constant(base.constant().pow(n.intValue()));
        if (!InputLimits.fits(power)) {
            throw InputLimits.tooLong(source, whole);
        }
        return power;
    }

    public static boolean isAbs(Conditional conditional) {
        return conditional.condition().equals(Constraint.atMostZero(conditional.otherwise()))
                && conditional.then().equals(conditional.otherwise().negate());
    }

    /** {@code t mod d = r}, as a stride. */
    public static Formula hasRemainder(Term t, BigInteger d, BigInteger r) {
        return r.signum() < 0 || r.compareTo(d.abs()) >= 0
                ? Formula.FALSE
                : new Formula.Stride(d.abs(), t.plus(r.negate()));
    }

    /** The comparison whose left side, less its right side, is the difference. */
    public static Formula compare(Term difference, Sign relation) {
        return switch (relation) {
            case AT_MOST -> Constraint.atMostZero(difference);
            case LESS -> Constraint.atMostZero(difference.plus(1));
            case AT_LEAST -> Constraint.atMostZero(difference.negate());
            case GREATER -> Constraint.atMostZero(difference.negate().plus(1));
            case EQUAL -> Constraint.zero(difference);
            case UNEQUAL -> Formula.not(Constraint.zero(difference));
            default -> throw new IllegalArgumentException(relation + " is no comparison");
        };
    }

    /** The disjuncts of a chain of arrows. They group to the right: the last formula follows from all the others. */
    public static List<Formula> implicationCases(List<Formula> formulas) {
        List<Formula> cases = new ArrayList<>(formulas);
        for (int i = 0; i + 1 < cases.size(); i++) {
            cases.set(i, Formula.not(cases.get(i)));
        }
        return cases;
    }

    public static Formula allEquivalent(List<Formula> formulas) {
        List<Formula> links = new ArrayList<>();
        for (int i = 1; i < formulas.size(); i++) {
            links.add(Formula.iff(formulas.get(i - 1), formulas.get(i)));
        }
        return Formula.and(links);
    }

    public static Formula xor(Formula left, Formula right) {
        return Formula.iff(left, Formula.not(right));
    }
}
