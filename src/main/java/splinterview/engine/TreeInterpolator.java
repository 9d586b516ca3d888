package splinterview.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedSet;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import splinterview.engine.InterpolationMethod.Source;
import splinterview.engine.guide.GuidedQuery;
import splinterview.interpolation.Labelling;
import splinterview.limits.Budget;
import splinterview.limits.DeepStack;
import splinterview.limits.LimitReached;
import splinterview.logic.Assertion;
import splinterview.logic.Formula;
import splinterview.logic.Query;
import splinterview.logic.Side;
import splinterview.logic.Variable;
import splinterview.proof.InvalidProof;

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

    private final GuidedQuery guided;
    private final Query query;
    private final SolverSettings settings;
    private final boolean inOrder;
    private final Optional<CutProof> earlier;
    private final BoundsFallback bounds;

    /** For each cut, its shared variables; empty unless the system is an elimination. */
    private final List<SortedSet<Variable>> shared;

    private final AtomicReferenceArray<CutResult> cuts;
    /** Either of these ends the work. */
    private volatile @Nullable CutProof failure;

    private volatile @Nullable List<CutResult> replacement;

    private TreeInterpolator(
            GuidedQuery guided,
            SolverSettings settings,
            boolean inOrder,
            boolean withBounds,
            Optional<CutProof> earlier) {
        this.guided = guided;
        this.query = guided.query();
        this.settings = settings;
        this.inOrder = inOrder;
        this.earlier = earlier;
        this.bounds = new BoundsFallback(guided, settings, withBounds);
        this.shared = query.cuts() > 1 && settings.eliminates() ? query.shared() : List.of();
        this.cuts = new AtomicReferenceArray<>(query.cuts());
    }

    /**
     * The cuts in order, up to the first that has no interpolant, by the method that suits the query.
     *
     * @param inOrder whether each step must take the first cut that is left, which takes quadratic time
     * @param earlier a proof whose search is reused where it would be repeated
     */
    static List<CutResult> solve(
            GuidedQuery guided, SolverSettings settings, boolean inOrder, Optional<CutProof> earlier, Budget budget) {
        int cuts = guided.query().cuts();
        // An unsound result of the paper's rules must be that of the first cut where they fail.
        if (inOrder || cuts < 2 || settings.system() == InterpolationSystem.PAPER) {
            return new TreeInterpolator(guided, settings, true, false, earlier).solve(budget);
        }
        boolean isShort = cuts <= MOST_CUTS_IN_ORDER;
        return (isShort ? Optional.<List<CutResult>>empty() : fromPrefixSums(guided, settings, budget))
                .orElseGet(() -> new TreeInterpolator(guided, settings, isShort, true, earlier).solve(budget));
    }

    /** A's part of a Farkas sum is what these two systems give. */
    private static Optional<List<CutResult>> fromPrefixSums(
            GuidedQuery guided, SolverSettings settings, Budget budget) {
        boolean sums =
                (settings.system() == InterpolationSystem.GUARDED || settings.system() == InterpolationSystem.ROUNDING)
                        && settings.slack().signum() == 0
                        && settings.labelling() == Labelling.MCMILLAN;
        try {
            return (sums ? PrefixSums.candidates(guided.query(), budget) : Optional.<List<Formula>>empty())
                    .flatMap(candidates ->
                            StepwiseInterpolator.solve(guided, candidates, Source.PREFIX_SUMS, settings, budget));
        } catch (LimitReached limit) {
            // The first cut will report it.
            return Optional.empty();
        }
    }

    private List<CutResult> solve(Budget budget) {
        solve(Subtree.from(guided, 0), budget);
        if (replacement != null) {
            return replacement;
        }
        List<CutResult> solved = new ArrayList<>();
        while (solved.size() < cuts.length() && cuts.get(solved.size()) != null) {
            solved.add(cuts.get(solved.size()));
        }
        if (failure != null) {
            solved.add(CutResult.keeping(restated(failure, solved.size(), budget)));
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
        Supplier<CutPair> pair = () -> subtree.pair(cut, this::assumed);
        boolean watched = !bounds.isRuledOut();
        CutProof proof = CutResult.solve(
                pair, Source.PROOF, settings, earlier, watched ? budget.part(bounds.easyTicks()) : budget);
        if (watched && proof.answer() instanceof Answer.Unknown) {
            if (replace(() -> bounds.cuts(budget))) {
                return false;
            }
            proof = CutResult.solve(pair, Source.PROOF, settings, earlier, budget);
        }
        if (proof.answer() instanceof Answer.Interpolant found) {
            // The choice of simplest can depend on the time left, so its proof could not be built again.
            boolean kept = query.cuts() == 1 || settings.system() == InterpolationSystem.SIMPLEST;
            cuts.set(cut, kept ? CutResult.keeping(proof) : proof.result());
            return !replace(() -> bounds.shorterThan(found.formula(), budget));
        }
        if (proof.answer() instanceof Answer.Satisfiable && subtree.cuts() < query.cuts()) {
            throw new InvalidProof("an interpolant does not separate its cut");
        }
        failure = proof;
        return false;
    }

    private boolean replace(Supplier<Optional<List<CutResult>>> better) {
        try {
            better.get().ifPresent(found -> replacement = found);
            return replacement != null;
        } catch (LimitReached limit) {
            // The next cut will report it.
            return false;
        }
    }

    /** A model of the whole query, or a limit, as the result of the first cut that has no interpolant. */
    private CutProof restated(CutProof found, int cut, Budget budget) {
        if (inOrder) {
            return found;
        }
        CutPair pair = Subtree.from(guided, cut).pair(cut, this::assumed);
        Outcome outcome = found.answer() instanceof Answer.Unknown unknown
                ? new Outcome.Stopped(unknown.reason())
                : found.run().outcome();
        Prover.Search search =
                Prover.restated(pair.problem(), outcome, found.method().strategy());
        return CutResult.read(() -> pair, Source.PROOF, settings, search, budget);
    }

    /**
     * An elimination must keep every variable that the cut shares, also one that a neighbouring interpolant lacks. Else
     * its result would not be the strongest or the weakest.
     */
    private Assertion assumed(int cut) {
        Formula interpolant = cuts.get(cut).interpolant();
        return shared.isEmpty() ? Assertion.of(interpolant) : new Assertion(interpolant, shared.get(cut), 0);
    }
}
