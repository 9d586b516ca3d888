package splinterview.interpolation.paper;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import splinterview.limits.Budget;
import splinterview.logic.Constraint;
import splinterview.logic.Formula;
import splinterview.logic.Integers;
import splinterview.logic.Rewriter;
import splinterview.logic.Term;
import splinterview.logic.Variable;
import splinterview.logic.Variables;

/**
 * The paper's {@code proj}: eliminates variables exactly from equalities, strides and at most one inequality. Each
 * variable is homogenised, and then either solved for or replaced by a bounded quantifier.
 *
 * @param input the conjuncts
 * @param rounds one for each variable that occurs
 */
public record ExactProjection(List<Formula> input, List<Round> rounds, Formula result) {
    /**
     * The elimination of one variable x. Its lists of conjuncts stand under the quantifiers of the earlier rounds.
     *
     * @param lcm of the coefficients of x
     * @param multiplied the conjuncts with every coefficient of x at ±lcm
     * @param sigma stands for lcm·x; it is x itself if the lcm is 1
     * @param homogenised the conjuncts over σ, with the stride lcm ∣ σ
     */
    public record Round(
            Variable variable,
            List<Formula> before,
            BigInteger lcm,
            List<Formula> multiplied,
            Variable sigma,
            List<Formula> homogenised,
            Removal removal,
            List<Formula> after) {}

    /** How σ is eliminated. */
    public sealed interface Removal {}

    /** An equality is solved for σ. */
    public record Solved(Constraint equality, Replacement replacement) implements Removal {}

    /** The strides repeat with this period, and σ can go as far as the inequality needs: ∃ index ∈ {0…period}. */
    public record Enumerated(Variable index, BigInteger period) implements Removal {}

    /** Nothing constrains x but the inequality, which some value satisfies. */
    public record Unbounded() implements Removal {}

    /** proj(Q, V), for conjuncts that are strides and constraints over variables. */
    public static ExactProjection of(List<? extends Formula> conjuncts, Collection<Variable> variables, Budget budget) {
        if (conjuncts.stream().filter(ExactProjection::isInequality).count() > 1) {
            throw new IllegalArgumentException("proj takes at most one inequality");
        }
        budget.tick(10L + conjuncts.size());
        Set<Variable> occurring = Variables.of(Formula.and(conjuncts));
        FreshVariables fresh = new FreshVariables(occurring);
        List<Round> rounds = new ArrayList<>();
        List<Formula> current = folded(conjuncts);
        for (Variable x : variables) {
            if (occurring.contains(x) && current.stream().anyMatch(atom -> mentions(atom, x))) {
                budget.tick(4L * current.size());
                Round round = eliminate(current, x, fresh);
                rounds.add(round);
                current = round.after();
            }
        }
        Formula result = Formula.and(current);
        for (int i = rounds.size() - 1; i >= 0; i--) {
            if (rounds.get(i).removal() instanceof Enumerated range
                    && current.stream().anyMatch(atom -> mentions(atom, range.index()))) {
                result = new Formula.Exists(range.index(), BigInteger.ZERO, range.period(), result);
            }
        }
        return new ExactProjection(List.copyOf(conjuncts), List.copyOf(rounds), result);
    }

    private static Round eliminate(List<Formula> before, Variable x, FreshVariables fresh) {
        BigInteger lcm = before.stream()
                .filter(atom -> mentions(atom, x))
                .map(atom -> term(atom).coefficient(x))
                .reduce(BigInteger.ONE, Integers::lcm);
        List<Formula> multiplied = before.stream()
                .map(atom -> mentions(atom, x)
                        ? times(atom, lcm.divide(term(atom).coefficient(x).abs()))
                        : atom)
                .toList();
        Variable sigma = Integers.isUnit(lcm) ? x : fresh.sigma();
        List<Formula> homogenised = new ArrayList<>();
        for (Formula atom : multiplied) {
            homogenised.add(map(
                    atom,
                    t -> t.without(x).plus(Term.of(sigma).times(t.coefficient(x).divide(lcm)))));
        }
        if (!sigma.equals(x)) {
            homogenised.add(new Formula.Stride(lcm, Term.of(sigma)));
        }
        boolean onlyBounded = before.stream().filter(atom -> mentions(atom, x)).allMatch(ExactProjection::isInequality);
        Removal removal = onlyBounded ? new Unbounded() : removal(homogenised, sigma, fresh);
        return new Round(
                x,
                before,
                lcm,
                multiplied,
                sigma,
                List.copyOf(homogenised),
                removal,
                remove(homogenised, sigma, removal));
    }

    private static Removal removal(List<Formula> homogenised, Variable sigma, FreshVariables fresh) {
        BigInteger period = BigInteger.ONE;
        for (Formula atom : homogenised) {
            if (atom instanceof Constraint equality && equality.isEquality() && mentions(atom, sigma)) {
                return new Solved(equality, Replacement.solving(equality.term(), sigma));
            }
            if (atom instanceof Formula.Stride stride && mentions(atom, sigma)) {
                period = Integers.lcm(period, stride.period());
            }
        }
        return new Enumerated(fresh.index("i"), period);
    }

    private static List<Formula> remove(List<Formula> homogenised, Variable sigma, Removal removal) {
        List<Formula> after = new ArrayList<>();
        for (Formula atom : homogenised) {
            if (!mentions(atom, sigma)) {
                after.add(atom);
            } else if (removal instanceof Solved solved) {
                Formula substituted = map(atom, solved.replacement()::apply);
                after.add(isInequality(atom) ? map(substituted, Term::tight) : substituted);
            } else if (removal instanceof Enumerated range && !isInequality(atom)) {
                after.add(map(atom, t -> t.replace(sigma, Term.of(range.index()))));
            }
        }
        return folded(after);
    }

    /** Without repeats and true constants; a false constant leaves ⊥ alone. */
    private static List<Formula> folded(List<? extends Formula> atoms) {
        List<Formula> kept = atoms.stream()
                .map(Rewriter::folded)
                .filter(atom -> !atom.equals(Formula.TRUE))
                .distinct()
                .toList();
        return kept.contains(Formula.FALSE) ? List.of(Formula.FALSE) : kept;
    }

    private static boolean isInequality(Formula atom) {
        return atom instanceof Constraint constraint && !constraint.isEquality();
    }

    private static boolean mentions(Formula atom, Variable x) {
        return !(atom instanceof Formula.Truth) && term(atom).contains(x);
    }

    private static Term term(Formula atom) {
        return atom instanceof Formula.Stride stride ? stride.term() : ((Constraint) atom).term();
    }

    private static Formula map(Formula atom, UnaryOperator<Term> change) {
        Term term = change.apply(term(atom));
        return atom instanceof Formula.Stride stride
                ? new Formula.Stride(stride.period(), term)
                : ((Constraint) atom).with(term);
    }

    private static Formula times(Formula atom, BigInteger k) {
        return atom instanceof Formula.Stride stride
                ? new Formula.Stride(stride.period().multiply(k), stride.term().times(k))
                : map(atom, t -> t.times(k));
    }
}
