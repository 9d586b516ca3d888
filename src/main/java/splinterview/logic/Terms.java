package splinterview.logic;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Operations on terms that the prover's packages share, and that are no part of the library. */
public final class Terms {
    private Terms() {}

    /** Whether a term has only variables: no ceiling and no conditional. Those sort last. */
    public static boolean isLinear(Term term) {
        return term.isConstant() || term.symbol(term.size() - 1) instanceof Variable;
    }

    /** Adds the variables of a linear term to a set. */
    public static void addVariables(Term term, Set<Variable> variables) {
        for (int i = 0; i < term.size(); i++) {
            variables.add(term.variable(i));
        }
    }

    /** The index of the first coefficient with the least absolute value. */
    public static int smallest(Term term) {
        int best = 0;
        for (int i = 1; i < term.size(); i++) {
            if (term.coefficient(i).abs().compareTo(term.coefficient(best).abs()) < 0) {
                best = i;
            }
        }
        return best;
    }

    /** Solves t = 0 for a variable that has a unit coefficient in it. */
    public static Term solve(Term t, Variable x) {
        return t.without(x).times(t.coefficient(x).negate());
    }

    /** The templates of the octagon domain, up to their signs: x + y and x − y for each two variables. */
    public static List<Term> octagons(List<Variable> variables) {
        List<Term> terms = new ArrayList<>();
        for (int i = 0; i < variables.size(); i++) {
            Term x = Term.of(variables.get(i));
            for (Variable y : variables.subList(i + 1, variables.size())) {
                terms.add(x.plus(Term.of(y)));
                terms.add(x.minus(Term.of(y)));
            }
        }
        return terms;
    }

    /** t ≤ most. */
    public static Constraint atMost(Term t, BigInteger most) {
        return Constraint.atMostZero(t.plus(most.negate()));
    }

    /** t ≥ least. */
    public static Constraint atLeast(Term t, BigInteger least) {
        return Constraint.atMostZero(t.negate().plus(least));
    }

    /** least ≤ t and t ≤ most. */
    public static List<Constraint> between(BigInteger least, Term t, BigInteger most) {
        return List.of(atLeast(t, least), atMost(t, most));
    }

    /** 0 ≤ t and t ≤ d − 1, which say that t is a remainder modulo d. */
    public static List<Constraint> remainder(Term t, BigInteger d) {
        return between(BigInteger.ZERO, t, d.subtract(BigInteger.ONE));
    }

    /** t ≠ 0, as t ≤ −1 ∨ t ≥ 1. */
    public static Formula nonZero(Term t) {
        return Formula.or(Constraint.atMostZero(t.plus(1)), atLeast(t, BigInteger.ONE));
    }
}
