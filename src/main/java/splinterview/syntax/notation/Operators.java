package splinterview.syntax.notation;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import splinterview.logic.Ceiling;
import splinterview.logic.Conditional;
import splinterview.logic.Constraint;
import splinterview.logic.Formula;
import splinterview.logic.Term;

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
