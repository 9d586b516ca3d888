package splinterview.ui.audit;

import java.util.Optional;
import splinterview.audit.Blame;
import splinterview.engine.Answer;
import splinterview.engine.Engine;
import splinterview.engine.InterpolationSystem;
import splinterview.engine.Outcome;
import splinterview.engine.Solution;
import splinterview.limits.Budget;
import splinterview.paper.PaperAnnotation;

/**
 * What there is to say about a non-interpolant of the paper's rules.
 *
 * @param guarded the answer of the {@code guarded} system on the same proof
 */
record Diagnosis(Optional<Blame> blame, Answer guarded) {
    /** Empty unless the answer is unsound. */
    static Optional<Diagnosis> of(Solution solution, Budget budget) {
        if (!(solution.answer() instanceof Answer.Unsound)) {
            return Optional.empty();
        }
        Answer guarded = Engine.interpolate(
                        solution.run(), solution.settings().withSystem(InterpolationSystem.GUARDED), budget)
                .answer();
        Optional<Blame> blame = solution.run().outcome() instanceof Outcome.Refuted refuted
                        && solution.annotation().orElse(null) instanceof PaperAnnotation paper
                ? Blame.find(refuted.conjunction(), paper, refuted.proof(), budget)
                : Optional.empty();
        return Optional.of(new Diagnosis(blame, guarded));
    }
}
