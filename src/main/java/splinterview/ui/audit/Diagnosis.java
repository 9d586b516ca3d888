package splinterview.ui.audit;

import java.util.List;
import java.util.Optional;
import splinterview.engine.Answer;
import splinterview.engine.CutProof;
import splinterview.engine.InterpolationSystem;
import splinterview.engine.Outcome;
import splinterview.explain.exploration.Place;
import splinterview.interpolation.audit.UnsoundLemma;
import splinterview.interpolation.audit.UnsoundStep;
import splinterview.interpolation.paper.PaperAnnotation;
import splinterview.limits.Budget;
import splinterview.search.Step;

/**
 * What there is to say about a non-interpolant of the paper's rules.
 *
 * @param guarded the answer of the {@code guarded} system on the same proof
 */
record Diagnosis(Optional<Cause> cause, Answer guarded) {
    /** The step that caused it, and how. */
    record Cause(Place place, String message) {}

    /** Empty unless the answer is unsound. */
    static Optional<Diagnosis> of(CutProof solution, Budget budget) {
        if (!(solution.answer() instanceof Answer.Unsound)) {
            return Optional.empty();
        }
        Answer guarded = solution.under(solution.settings().withSystem(InterpolationSystem.GUARDED), budget)
                .answer();
        return Optional.of(new Diagnosis(cause(solution, budget), guarded));
    }

    private static Optional<Cause> cause(CutProof solution, Budget budget) {
        if (solution.run().outcome() instanceof Outcome.Refuted refuted
                && solution.annotation().orElseThrow() instanceof PaperAnnotation paper) {
            List<Step> steps = solution.run().steps();
            return UnsoundStep.find(refuted.conjunction(), paper, refuted.proof(), budget)
                    .map(blame -> new Cause(Place.at(blame.index(steps)), blame.message(steps)));
        }
        return solution.resolution()
                .flatMap(annotation -> UnsoundLemma.find(annotation, budget))
                .map(blame -> new Cause(new Place(blame.lemma(), blame.step()), blame.message()));
    }
}
