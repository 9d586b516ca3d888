package splinterview.ui.audit;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import splinterview.explain.exploration.Place;
import splinterview.explain.exploration.Timeline;
import splinterview.interpolation.audit.Audit;
import splinterview.interpolation.audit.ClauseAudit;
import splinterview.interpolation.audit.Report;
import splinterview.interpolation.resolution.ResolutionAnnotation;
import splinterview.limits.Budget;
import splinterview.logic.Side;
import splinterview.proof.Hypothesis;
import splinterview.proof.resolution.Clause;
import splinterview.ui.model.Shown;

/**
 * How to audit the steps on show, be they those of an arithmetic search or the clauses of a resolution proof.
 *
 * @param steps those that have something to check; first the ones that ⊥ needs
 */
record AuditPlan(List<Integer> steps, BiFunction<Integer, Budget, Report> checker) {
    private static final long TICKS_PER_STEP = 1_000_000;

    /** Empty for a system that does not annotate the proof. */
    static Optional<AuditPlan> of(Shown shown) {
        if (!isAnnotated(shown)) {
            return Optional.empty();
        }
        return Optional.of(showsClauses(shown) ? ofClauses(shown) : ofArithmetic(shown));
    }

    private static AuditPlan ofClauses(Shown shown) {
        List<Clause> clauses = shown.steps().clauses();
        ClauseAudit audit = new ClauseAudit(shown.solution().resolution().orElseThrow());
        return new AuditPlan(
                IntStream.range(0, clauses.size()).boxed().toList(),
                (step, budget) -> audit.check(clauses.get(step), budget));
    }

    private static AuditPlan ofArithmetic(Shown shown) {
        Timeline timeline = shown.timeline();
        Optional<ResolutionAnnotation> labelled = shown.solution().resolution();
        Function<Hypothesis, Side> sides = labelled.isPresent() ? labelled.get()::side : Hypothesis::side;
        Audit audit = new Audit(
                shown.steps().conjunction(shown.lemma()).orElseThrow(),
                sides,
                timeline.annotation().orElseThrow());
        return new AuditPlan(
                IntStream.range(0, timeline.size())
                        .filter(step -> covers(shown, step))
                        .boxed()
                        .sorted(Comparator.comparing(step -> !timeline.isNeeded(step)))
                        .toList(),
                (step, budget) -> timeline.fact(step)
                        .map(fact -> audit.check(fact, budget).orElseThrow())
                        .orElseGet(() -> audit.check(timeline.node(step).orElseThrow(), budget)));
    }

    private static boolean showsClauses(Shown shown) {
        return shown.lemma() == Place.MAIN && shown.hasClauses();
    }

    static boolean isAnnotated(Shown shown) {
        return showsClauses(shown)
                ? shown.solution().resolution().isPresent()
                : shown.timeline().annotation().isPresent();
    }

    /** Whether a step has a definition to meet. */
    static boolean covers(Shown shown, int step) {
        return isAnnotated(shown)
                && step < shown.size()
                && (showsClauses(shown)
                        || shown.timeline().fact(step).isPresent()
                        || shown.timeline().node(step).isPresent());
    }

    Report check(int step, Budget budget) {
        return checker.apply(step, budget.part(TICKS_PER_STEP));
    }
}
