package splinterview.ui.model;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import splinterview.engine.Answer;
import splinterview.engine.CutProof;
import splinterview.engine.Outcome;
import splinterview.engine.Run;
import splinterview.explain.exploration.Exploration;
import splinterview.explain.exploration.Place;
import splinterview.explain.exploration.SolutionSteps;
import splinterview.explain.exploration.SolvedExploration;
import splinterview.explain.exploration.Source;
import splinterview.explain.exploration.Timeline;
import splinterview.explain.outline.Outline;
import splinterview.limits.Budget;
import splinterview.logic.Formula;
import splinterview.modelcheck.Round;

/** What the views show: a solution, and the part of it that the selection moves over. Compared by identity. */
public final class Shown {
    /** Of a search that was stopped only the beginning is shown, as its timeline may fill the memory. */
    private static final int MOST_STEPS_OF_STOPPED_RUN = 20_000;

    private final SolvedExploration solved;
    private final SolutionSteps steps;
    private final int lemma;
    private final Timeline timeline;
    private final Outline outline;

    private Shown(SolvedExploration solved, SolutionSteps steps, Place place) {
        this.solved = solved;
        this.steps = steps;
        this.lemma = steps.nearest(place).lemma();
        this.timeline = steps.timeline(lemma);
        this.outline = Outline.of(steps, lemma);
        // The outline keeps its levels, so the JavaFX thread finds this one made.
        outline.steps(solved.exploration().detail().orElseGet(outline::fittingDetail));
    }

    /** Solves the exploration, unless only the open lemma has changed. It is slow, so not for the JavaFX thread. */
    static Shown of(Exploration wanted, Optional<Shown> before, Consumer<Round> listener, Budget budget) {
        if (before.isPresent()
                && before.get().solved.solves(wanted)
                && !before.get().answers(wanted)) {
            return new Shown(before.get().solved, before.get().steps, wanted.place());
        }
        SolvedExploration solved = SolvedExploration.of(wanted, before.map(Shown::solved), listener, budget);
        return new Shown(
                solved,
                SolutionSteps.of(shortened(solved.solution())),
                solved.exploration().place());
    }

    private static CutProof shortened(CutProof solution) {
        Run run = solution.run();
        if (!(run.outcome() instanceof Outcome.Stopped) || run.steps().size() <= MOST_STEPS_OF_STOPPED_RUN) {
            return solution;
        }
        Run beginning = new Run(
                run.problem(),
                run.locality(),
                run.outcome(),
                List.copyOf(run.steps().subList(0, MOST_STEPS_OF_STOPPED_RUN)));
        return new CutProof(solution.result(), beginning, solution.annotation(), solution.resolution());
    }

    /** The query, the answers at all its cuts, and the true pair of this one. */
    public SolvedExploration solved() {
        return solved;
    }

    /** The text that was solved, which the editors may since have left behind. */
    public Source source() {
        return solved.exploration().source();
    }

    public CutProof solution() {
        return steps.solution();
    }

    /** The interpolant at this cut, or the candidate that failed. */
    public Optional<Formula> formula() {
        if (solution().answer() instanceof Answer.Unsound unsound) {
            return Optional.of(unsound.candidate());
        }
        return solution().answer() instanceof Answer.Interpolant found
                ? Optional.of(found.formula())
                : Optional.empty();
    }

    public SolutionSteps steps() {
        return steps;
    }

    /** The step of the resolution proof whose lemma is open, or {@link Place#MAIN}. */
    public int lemma() {
        return lemma;
    }

    /** The steps of the run; for a problem with Boolean structure, those of the open lemma, or none. */
    public Timeline timeline() {
        return timeline;
    }

    /** The same steps at each level of detail. */
    public Outline outline() {
        return outline;
    }

    /** How many steps the selection moves over: those of the timeline, or the clauses of a resolution proof. */
    public int size() {
        return steps.size(lemma);
    }

    public boolean hasSteps() {
        return size() > 0;
    }

    /** Whether it has a resolution proof. */
    public boolean hasClauses() {
        return !steps.clauses().isEmpty();
    }

    /** Whether both editors are empty, which is no problem yet. */
    public boolean isBlank() {
        return source() instanceof Source.Pair pair
                && pair.a().isBlank()
                && pair.b().isBlank();
    }

    boolean answers(Exploration exploration) {
        return solved.solves(exploration) && lemma == exploration.place().lemma();
    }
}
