package splinterview.interpolation.simplify;

import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import splinterview.limits.Budget;
import splinterview.limits.LimitReached;
import splinterview.logic.Constraint;
import splinterview.logic.Formula;
import splinterview.logic.Junction;
import splinterview.logic.Rewriter;
import splinterview.logic.Substitution;
import splinterview.logic.Terms;

/** Runs the passes, each with a limit on its work, and keeps a result unless it is longer than the best so far. */
public final class Simplifier {
    private static final int MOST_ROUNDS = 4;
    /** The length of x ≤ c. */
    private static final int SHORTEST_ATOM = 3;
    /** A formula with no more leaves than this may lose its sharing, so that context reaches every part. */
    private static final long MOST_UNFOLDED_LEAVES = 5_000;

    private static final long MOST_PRUNED_LEAVES = 300;
    private static final long PRUNING_TICKS = 100_000;
    private static final long LEAST_COVERED_LEAVES = 24;
    private static final long COVER_TICKS = 200_000;
    private static final long SPLIT_TICKS = 300_000;
    private static final long LEAST_SPLIT_TICKS = 1_000;
    /** The share of a split's work that splitting one of its cases may take. */
    private static final int CASE_SHARE = 8;

    private static final long TICKS_PER_EDGE = 200;
    private static final long TICKS_PER_PASS = 100_000;

    private final Budget budget;
    private final long ticks;
    private Formula best;
    private long length;

    private Simplifier(Formula normal, Budget budget) {
        this.budget = budget;
        this.ticks = TICKS_PER_PASS + TICKS_PER_EDGE * new JunctionSharing(normal).edges();
        this.best = normal;
        this.length = FormulaLength.of(normal);
    }

    /** An equivalent formula, with negations only on atoms and quantifiers. */
    public static Formula simplify(Formula formula, Budget budget) {
        Simplifier simplifier = new Simplifier(normal(formula, budget), budget.firstHalf());
        try {
            simplifier.run();
        } catch (LimitReached limit) {
            // Near the deadline, a longer answer is better than none.
            budget.check();
        }
        return simplifier.best;
    }

    /** What the simplifier minimises: about the number of symbols in print. */
    public static long length(Formula formula) {
        return FormulaLength.of(formula);
    }

    private void run() {
        offer((formula, part) -> new Unfolding(part).apply(formula));
        tidy();
        if (length > SHORTEST_ATOM) {
            budget.attempt(ticks, part -> UnivariateTable.forms(best, part))
                    .orElse(List.of())
                    .forEach(form ->
                            offerShorter(new ContextualSimplifier(Set.of(), budget).simplify(normal(form, budget))));
        }
        if (best instanceof Junction) {
            splitCases(SPLIT_TICKS);
        }
        if (new JunctionSharing(best).leaves() > LEAST_COVERED_LEAVES) {
            budget.attempt(COVER_TICKS, part -> normal(ImplicantCover.shorten(best, part), part))
                    .ifPresent(this::offerShorter);
            tidy();
        }
        if (isWorthPruning()) {
            offerShorter(RedundancyPruning.prune(best, PRUNING_TICKS, budget));
            tidy();
        }
        offerShorter(new CeilingFolding(budget).apply(best));
        if (best instanceof Junction) {
            budget.attempt(ticks, part -> new RemainderEquations(part).apply(best))
                    .ifPresent(result -> best = result);
        }
    }

    /** Each case is only tidied and split again; the passes that call the prover come afterwards. */
    private void splitCases(long most) {
        budget.attempt(
                        most,
                        part -> CaseSplit.expand(best, cofactor -> tidied(cofactor, most / CASE_SHARE, part), part))
                .filter(expanded -> !expanded.equals(best))
                .ifPresent(expanded -> offerShorter(tidied(expanded, 0, budget)));
    }

    private static Formula tidied(Formula normal, long splitTicks, Budget budget) {
        Simplifier simplifier = new Simplifier(normal, budget);
        simplifier.tidy();
        if (splitTicks >= LEAST_SPLIT_TICKS) {
            simplifier.splitCases(splitTicks);
        }
        return simplifier.best;
    }

    /** A junction of just two linear atoms is skipped: parallel ones are already merged, and others are never redundant. */
    private boolean isWorthPruning() {
        long leaves = new JunctionSharing(best).leaves();
        return best instanceof Junction junction
                && leaves <= MOST_PRUNED_LEAVES
                && (leaves > 2 || !junction.parts().stream().allMatch(Simplifier::isLinear));
    }

    private static boolean isLinear(Formula atom) {
        return atom instanceof Constraint constraint && Terms.isLinear(constraint.term());
    }

    private void tidy() {
        for (int round = 0; round < MOST_ROUNDS && best instanceof Junction; round++) {
            Formula before = best;
            JunctionSharing shape = new JunctionSharing(best);
            if (!shape.shared().isEmpty()) {
                offer((formula, part) ->
                        normal(new ContextualSimplifier(shape.shared(), part).simplify(formula), part));
            }
            if (shape.shared().isEmpty() || shape.leaves() <= MOST_UNFOLDED_LEAVES) {
                offer((formula, part) -> normal(new ContextualSimplifier(Set.of(), part).simplify(formula), part));
            }
            offer((formula, part) -> new Factoring(part).apply(formula));
            if (best.equals(before)) {
                return;
            }
        }
    }

    /** The formula with negations only on atoms, and each atom in its normal form. */
    public static Formula normal(Formula formula, Budget budget) {
        return new Normaliser(budget).apply(formula);
    }

    private void offer(BiFunction<Formula, Budget, Formula> pass) {
        budget.attempt(ticks, part -> pass.apply(best, part)).ifPresent(result -> keep(result, length));
    }

    private void offerShorter(Formula result) {
        keep(result, length - 1);
    }

    private void keep(Formula result, long longest) {
        long resultLength = result.equals(best) ? length : FormulaLength.of(result);
        if (resultLength <= longest) {
            best = result;
            length = resultLength;
        }
    }

    /** Simplifies inside each bounded quantifier, and writes it out where that is shorter. */
    private static final class Unfolding extends Rewriter {
        Unfolding(Budget budget) {
            super(budget);
        }

        @Override
        protected Formula rewrite(Formula formula) {
            if (!(formula instanceof Formula.Exists exists)) {
                return formula instanceof Formula.Not ? normal(super.rewrite(formula), budget) : super.rewrite(formula);
            }
            Formula.Exists folded =
                    new Formula.Exists(exists.index(), exists.from(), exists.to(), simplify(exists.body(), budget));
            return budget.attempt(
                            TICKS_PER_PASS / 4,
                            part -> simplify(Formula.or(Substitution.instances(folded, part)), part))
                    .filter(unfolded -> FormulaLength.of(unfolded) <= FormulaLength.of(folded))
                    .orElse(folded);
        }
    }
}
