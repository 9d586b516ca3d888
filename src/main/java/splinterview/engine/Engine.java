package splinterview.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import splinterview.interpolation.Annotation;
import splinterview.interpolation.DualAnnotation;
import splinterview.interpolation.SoundAnnotation;
import splinterview.limits.Budget;
import splinterview.limits.DeepStack;
import splinterview.limits.LimitReached;
import splinterview.logic.Formula;
import splinterview.logic.Problem;
import splinterview.logic.Query;
import splinterview.paper.PaperAnnotation;
import splinterview.proof.Conjunction;
import splinterview.proof.Hypothesis;
import splinterview.simplify.Simplifier;

/** The entry to the mathematics. A limit never escapes from here: it becomes {@link Answer.Unknown}. */
public final class Engine {
    private Engine() {}

    public static Solution solve(Problem problem, Settings settings, Budget budget) {
        return interpolate(prove(problem, settings, budget), settings, budget);
    }

    /**
     * Solves one cut after another, each with its children's interpolants in place of their formulas, which makes
     * the interpolants inductive. The list ends early, at the first cut whose answer is not an interpolant.
     */
    public static List<Solution> solve(Query query, Settings settings, Budget budget) {
        List<Solution> solutions = new ArrayList<>();
        List<Formula> interpolants = new ArrayList<>();
        while (interpolants.size() == solutions.size() && solutions.size() < query.cuts()) {
            Solution solution = solve(query.nextCut(interpolants), settings, budget);
            solutions.add(solution);
            if (solution.answer() instanceof Answer.Interpolant interpolant) {
                interpolants.add(interpolant.formula());
            }
        }
        return solutions;
    }

    /** Searches, with the settings' strategy, order and steering. */
    public static Run prove(Problem problem, Settings settings, Budget budget) {
        return DeepStack.call(() -> new Prover(problem, settings, budget).run());
    }

    /** Reads a run with the settings' system, labelling and slack. */
    public static Solution interpolate(Run run, Settings settings, Budget budget) {
        Optional<Annotation> annotation = annotation(run, settings);
        Answer answer;
        try {
            answer = DeepStack.call(() -> answer(run, annotation, budget));
        } catch (LimitReached limit) {
            answer = new Answer.Unknown(limit.reason());
        }
        return new Solution(settings, run, annotation, answer);
    }

    private static Optional<Annotation> annotation(Run run, Settings settings) {
        return switch (settings.system()) {
            case GUARDED ->
                Optional.of(new SoundAnnotation(
                        run.locality(), Hypothesis::side, SoundAnnotation.Tightening.HAND_OVER, settings.slack()));
            case ROUNDING ->
                Optional.of(new SoundAnnotation(
                        run.locality(), Hypothesis::side, SoundAnnotation.Tightening.ROUND, settings.slack()));
            case DUAL -> Optional.of(new DualAnnotation(run.locality(), settings.slack()));
            case PAPER -> Conjunction.of(run.problem()).map(PaperAnnotation::new);
            case STRONGEST, WEAKEST, SIMPLEST -> Optional.empty();
        };
    }

    private static Answer answer(Run run, Optional<Annotation> annotation, Budget budget) {
        if (run.outcome() instanceof Outcome.Consistent consistent) {
            return new Answer.Satisfiable(consistent.model());
        }
        if (run.outcome() instanceof Outcome.Stopped stopped) {
            return new Answer.Unknown(stopped.reason());
        }
        Formula raw = annotation
                .orElseThrow(() -> new LimitReached("this system is not available"))
                .interpolant(((Outcome.Refuted) run.outcome()).proof(), budget);
        return new Answer.Interpolant(Simplifier.simplify(raw, budget), raw);
    }
}
