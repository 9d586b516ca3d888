package splinterview.engine;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import splinterview.engine.guide.GuidedQuery;
import splinterview.interpolation.bounds.BoundsAnalysis;
import splinterview.interpolation.simplify.NegationNormalForm;
import splinterview.interpolation.simplify.Simplifier;
import splinterview.limits.Budget;
import splinterview.logic.Formula;

/**
 * Interpolants made of bounds, for a query whose proofs are hard or give long formulas. The analysis runs at most once,
 * when it is first needed. Any thread may use an instance.
 */
final class BoundsFallback {
    private static final long EASY_TICKS = 30_000;
    private static final long EASY_TICKS_PER_LITERAL = 60;
    /** An interpolant with no more symbols is never replaced. */
    private static final long SHORT = 24;

    private final GuidedQuery guided;
    private final SolverSettings settings;
    private final long easyTicks;
    private boolean tried;
    private Optional<List<CutResult>> cuts = Optional.empty();
    private long longest;

    /** Bounds come from A, as the atoms of these systems do; the other systems keep their own results. */
    BoundsFallback(GuidedQuery guided, SolverSettings settings, boolean wanted) {
        this.guided = guided;
        this.settings = settings;
        this.tried = !wanted
                || !Set.of(InterpolationSystem.GUARDED, InterpolationSystem.ROUNDING, InterpolationSystem.SIMPLEST)
                        .contains(settings.system());
        this.easyTicks = tried
                ? 0
                : EASY_TICKS
                        + EASY_TICKS_PER_LITERAL
                                * NegationNormalForm.literals(guided.query().formula())
                                        .size();
    }

    /** A cut that takes more is hard. */
    long easyTicks() {
        return easyTicks;
    }

    synchronized boolean isRuledOut() {
        return tried && cuts.isEmpty();
    }

    synchronized Optional<List<CutResult>> cuts(Budget budget) {
        if (!tried) {
            tried = true;
            cuts = BoundsAnalysis.candidates(guided.query(), budget)
                    .flatMap(candidates -> StepwiseInterpolator.solve(
                            guided,
                            candidates,
                            InterpolationMethod.Source.BOUNDS,
                            StepwiseInterpolator.keepingCandidates(settings),
                            budget));
            for (CutResult cut : cuts.orElse(List.of())) {
                longest = Math.max(longest, Simplifier.length(cut.interpolant()));
            }
        }
        return cuts;
    }

    /** The cuts, if each is at most half as long as this interpolant. */
    synchronized Optional<List<CutResult>> shorterThan(Formula interpolant, Budget budget) {
        long length = isRuledOut() ? 0 : Simplifier.length(interpolant);
        return length <= SHORT ? Optional.empty() : cuts(budget).filter(found -> 2 * longest <= length);
    }
}
