package splinterview.interpolation.simplify;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import splinterview.limits.Budget;
import splinterview.limits.LimitReached;
import splinterview.logic.Ceiling;
import splinterview.logic.Conditional;
import splinterview.logic.Constraint;
import splinterview.logic.Formula;
import splinterview.logic.Rewriter;
import splinterview.logic.Term;

/** Rewrites into the paper's language. A ceiling ⌈n/d⌉ is (n + ρ)/d, in the one case of d where d ∣ n + ρ. */
public final class CeilingElimination extends Rewriter {
    private static final int MOST_CASES = 10_000;

    private final Normaliser normaliser;
    private BigInteger cases = BigInteger.ZERO;

    private CeilingElimination(Budget budget) {
        super(budget);
        this.normaliser = new Normaliser(budget);
    }

    /** An equivalent formula with no ceiling and no conditional; throws {@link LimitReached} if that is huge. */
    public static Formula of(Formula formula, Budget budget) {
        Formula expanded = new CeilingElimination(budget).apply(formula);
        if (expanded.equals(formula)) {
            return formula;
        }
        // The simplifier joins neighbouring residues into a remainder, which must be written out again.
        Formula tidied = new CeilingElimination(budget).apply(Simplifier.simplify(expanded, budget));
        return FormulaLength.of(tidied) <= FormulaLength.of(expanded) ? tidied : expanded;
    }

    @Override
    protected Formula rewrite(Formula formula) {
        if (formula instanceof Constraint constraint) {
            return atom(formula, constraint.term(), (t, scale) -> constraint.with(t));
        }
        if (formula instanceof Formula.Stride stride) {
            return atom(
                    formula,
                    stride.term(),
                    (t, scale) -> new Formula.Stride(stride.period().multiply(scale), t));
        }
        return super.rewrite(formula);
    }

    /** {@code like} builds the atom anew, from a term that is its own times a scale. */
    private Formula atom(Formula atom, Term t, BiFunction<Term, BigInteger, Formula> like) {
        if (t.isConstant()) {
            return atom;
        }
        if (t.symbol(t.size() - 1) instanceof Conditional choice) {
            count(BigInteger.TWO);
            return Formula.ite(
                    apply(choice.condition()),
                    expand(like.apply(t.replace(choice, choice.then()), BigInteger.ONE)),
                    expand(like.apply(t.replace(choice, choice.otherwise()), BigInteger.ONE)));
        }
        if (!(t.symbol(t.size() - 1) instanceof Ceiling ceiling)) {
            return atom;
        }
        BigInteger d = ceiling.divisor();
        count(d);
        List<Formula> someCase = new ArrayList<>();
        List<Formula> everyCase = new ArrayList<>();
        for (int rho = 0; rho < d.intValueExact(); rho++) {
            Term multiple = ceiling.numerator().plus(rho);
            Formula when = expand(new Formula.Stride(d, multiple));
            Formula then = expand(like.apply(Term.sum(t.coefficient(ceiling), multiple, d, t.without(ceiling)), d));
            someCase.add(Formula.and(when, then));
            everyCase.add(Formula.implies(when, then));
        }
        Formula or = Formula.or(someCase);
        Formula and = Formula.and(everyCase);
        return FormulaLength.of(or) <= FormulaLength.of(and) ? or : and;
    }

    /** The normal form may bring in a ceiling of its own, so it is taken only of atoms that have none left. */
    private Formula expand(Formula atom) {
        Formula expanded = apply(atom);
        return expanded.equals(atom) ? normaliser.apply(atom) : expanded;
    }

    private void count(BigInteger more) {
        cases = cases.add(more);
        if (cases.compareTo(BigInteger.valueOf(MOST_CASES)) > 0) {
            throw new LimitReached("with strides alone the interpolant needs more than " + MOST_CASES
                    + " cases; allow ceilings to get it");
        }
    }
}
