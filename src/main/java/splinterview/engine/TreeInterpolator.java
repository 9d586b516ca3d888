package splinterview.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import splinterview.interpolation.Labelling;
import splinterview.limits.Budget;
import splinterview.limits.DeepStack;
import splinterview.limits.LimitReached;
import splinterview.logic.Formula;
import splinterview.logic.Problem;
import splinterview.logic.Query;
import splinterview.logic.Side;
import splinterview.proof.Conjunction;
import splinterview.proof.InvalidProof;
import splinterview.search.Step;
import splinterview.search.Trace;

/**
 * Finds inductive interpolants for a sequence or a tree by divide and conquer: it interpolates one cut of a {@link
 * Subtree}, and goes on with the two subtrees that this leaves. They are independent, so a second thread may take one,
 * and the result does not depend on whether it does.
 */
final class TreeInterpolator {
    /** The proofs of a short sequence are easier to follow in order, and cost little more. */
    private static final int MOST_CUTS_IN_ORDER = 8;
    /** The subtrees of a cut that took less are not worth a thread. */
    private static final long TICKS_WORTH_A_THREAD = 20_000;

    private static final Semaphore SPARE_CORES =
            new Semaphore(Runtime.getRuntime().availableProcessors() - 1);

    private final Query query;
    private final Settings settings;
    private final boolean inOrder;
    private final BoundsFallback bounds;
    private final AtomicReferenceArray<SolvedCut> cuts;
    /** Either of these ends the work. */
    private volatile @Nullable Solution failure;

    private volatile @Nullable List<SolvedCut> replacement;

    private TreeInterpolator(Query query, Settings settings, boolean inOrder, boolean withBounds) {
        this.query = query;
        this.settings = settings;
        this.inOrder = inOrder;
        this.bounds = new BoundsFallback(query, settings, withBounds);
        this.cuts = new AtomicReferenceArray<>(query.cuts());
    }

    /** The cuts in order, up to the first that has no interpolant. Each step takes the first cut that is left. */
    static List<SolvedCut> inOrder(Query query, Settings settings, Budget budget) {
        return new TreeInterpolator(query, settings, true, false).solve(budget);
    }

    /** The same, by the method that suits the query. */
    static List<SolvedCut> solve(Query query, Settings settings, Budget budget) {
        // An unsound result of the paper's rules must be that of the first cut where they fail.
        if (query.cuts() < 2 || settings.system() == InterpolationSystem.PAPER) {
            return inOrder(query, settings, budget);
        }
        boolean isShort = query.cuts() <= MOST_CUTS_IN_ORDER;
        return (isShort ? Optional.<List<SolvedCut>>empty() : fromOneProof(query, settings, budget))
                .orElseGet(() -> new TreeInterpolator(query, settings, isShort, true).solve(budget));
    }

    /** A's part of a Farkas sum is what these two systems give. */
    private static Optional<List<SolvedCut>> fromOneProof(Query query, Settings settings, Budget budget) {
        boolean sums =
                (settings.system() == InterpolationSystem.GUARDED || settings.system() == InterpolationSystem.ROUNDING)
                        && settings.slack().signum() == 0
                        && settings.labelling() == Labelling.MCMILLAN;
        try {
            return (sums ? PrefixSums.candidates(query, budget) : Optional.<List<Formula>>empty())
                    .flatMap(candidates -> StepwiseInterpolator.solve(query, candidates, settings, budget));
        } catch (LimitReached limit) {
            // The first cut will report it.
            return Optional.empty();
        }
    }

    private List<SolvedCut> solve(Budget budget) {
        solve(Subtree.whole(query), budget);
        if (replacement != null) {
            return replacement;
        }
        List<SolvedCut> solved = new ArrayList<>();
        while (solved.size() < cuts.length() && cuts.get(solved.size()) != null) {
            solved.add(cuts.get(solved.size()));
        }
        if (failure != null) {
            Subtree.Pair pair = Subtree.from(query, solved.size()).pair(solved.size(), this::interpolant);
            solved.add(SolvedCut.keeping(restated(failure, pair.problem(), budget), () -> pair));
        }
        return solved;
    }

    private void solve(Subtree subtree, Budget budget) {
        if (subtree.cuts() == 0 || failure != null || replacement != null) {
            return;
        }
        int cut = inOrder ? subtree.firstCut() : subtree.middleCut();
        long start = budget.progress();
        if (!solve(subtree, cut, budget) || subtree.cuts() == 1) {
            return;
        }
        Subtree below = subtree.side(cut, Side.A);
        Subtree above = subtree.side(cut, Side.B);
        boolean worthwhile = below.cuts() > 0 && above.cuts() > 0 && budget.progress() - start > TICKS_WORTH_A_THREAD;
        if (worthwhile && !budget.limitsWork() && SPARE_CORES.tryAcquire()) {
            solveInParallel(below, above, budget);
        } else {
            solve(below, budget);
            solve(above, budget);
        }
    }

    private void solveInParallel(Subtree own, Subtree other, Budget budget) {
        Budget fork = budget.fork();
        CompletableFuture<?> helper = CompletableFuture.runAsync(
                        () -> solve(other, fork), task -> DeepStack.thread(task).start())
                .whenComplete((unused, thrown) -> SPARE_CORES.release());
        try {
            solve(own, budget);
            helper.join();
        } catch (CompletionException wrapper) {
            throw wrapper.getCause() instanceof RuntimeException cause ? cause : wrapper;
        } finally {
            fork.cancel();
        }
    }

    /** Whether the cut now has its interpolant, and the work goes on. */
    private boolean solve(Subtree subtree, int cut, Budget budget) {
        Supplier<Subtree.Pair> pair = () -> subtree.pair(cut, this::interpolant);
        Problem problem = pair.get().problem();
        boolean watched = !bounds.isRuledOut();
        Solution solution = Engine.solve(problem, settings, watched ? budget.part(bounds.easyTicks()) : budget);
        if (watched && solution.answer() instanceof Answer.Unknown) {
            if (replace(() -> bounds.cuts(budget))) {
                return false;
            }
            solution = Engine.solve(problem, settings, budget);
        }
        if (solution.answer() instanceof Answer.Interpolant found) {
            cuts.set(cut, query.cuts() == 1 ? SolvedCut.keeping(solution, pair) : SolvedCut.of(solution, pair));
            return !replace(() -> bounds.shorterThan(found.formula(), budget));
        }
        if (solution.answer() instanceof Answer.Satisfiable && subtree.cuts() < query.cuts()) {
            throw new InvalidProof("an interpolant does not separate its cut");
        }
        failure = solution;
        return false;
    }

    private boolean replace(Supplier<Optional<List<SolvedCut>>> better) {
        try {
            better.get().ifPresent(found -> replacement = found);
            return replacement != null;
        } catch (LimitReached limit) {
            // The next cut will report it.
            return false;
        }
    }

    /** A model of the whole query, or a limit, as the solution of the first cut that has no interpolant. */
    private Solution restated(Solution found, Problem pair, Budget budget) {
        if (query.cuts() == 1 || found.run().problem().equals(pair)) {
            return found;
        }
        Optional<Conjunction> conjunction = Conjunction.of(pair);
        Outcome outcome = found.answer() instanceof Answer.Unknown unknown
                ? new Outcome.Stopped(unknown.reason())
                : found.run().outcome();
        List<Step> steps = outcome instanceof Outcome.Consistent consistent && conjunction.isPresent()
                ? Trace.replay(conjunction.get(), consistent.model())
                : List.of();
        Run run = new Run(pair, conjunction.map(Conjunction::locality).orElseGet(pair::locality), outcome, steps);
        return new Interpolator(run, settings, budget).solution();
    }

    private Formula interpolant(int cut) {
        return cuts.get(cut).interpolant();
    }
}
