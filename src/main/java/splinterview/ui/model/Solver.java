package splinterview.ui.model;

import java.util.List;
import java.util.Optional;
import splinterview.engine.Answer;
import splinterview.engine.Engine;
import splinterview.engine.Outcome;
import splinterview.engine.Run;
import splinterview.engine.Settings;
import splinterview.explain.exploration.Exploration;
import splinterview.explain.exploration.SolutionSteps;
import splinterview.limits.Budget;
import splinterview.syntax.SyntaxError;

/** The slow part of the workspace: from an exploration to what is shown. It runs off the JavaFX thread. */
final class Solver {
    /** Of a search that was stopped only the beginning is kept, as the rest may fill the memory. */
    private static final int MOST_STEPS_OF_STOPPED_RUN = 20_000;

    record Result(SolveStatus status, Optional<Shown> shown) {}

    private Solver() {}

    /** Does again only what could come out differently than before, as an "unknown" can. */
    static Result solve(Exploration wanted, Optional<Shown> before, Budget budget) {
        try {
            SolutionSteps course = before.filter(shown -> shown.solves(wanted)
                            && !(shown.solution().answer() instanceof Answer.Unknown && shown.answers(wanted)))
                    .map(Shown::course)
                    .orElseGet(() -> course(wanted, before, budget));
            Shown shown = new Shown(
                    wanted.source(), course, course.nearest(wanted.place()).lemma());
            return new Result(new SolveStatus.Current(), Optional.of(shown));
        } catch (SyntaxError error) {
            return new Result(new SolveStatus.Rejected(error), before);
        }
    }

    private static SolutionSteps course(Exploration wanted, Optional<Shown> before, Budget budget) {
        Run run = before.filter(shown -> hasSameSearch(shown, wanted))
                .map(shown -> shown.solution().run())
                .orElseGet(() -> shortened(search(wanted, budget)));
        return SolutionSteps.of(Engine.interpolate(run, wanted.settings(), budget));
    }

    private static Run search(Exploration wanted, Budget budget) {
        return Engine.prove(wanted.source().problem(wanted.settings(), budget), wanted.settings(), budget);
    }

    private static boolean hasSameSearch(Shown shown, Exploration wanted) {
        Settings old = shown.solution().settings();
        Settings next = wanted.settings();
        // A later cut has the interpolants of the earlier ones in its pair.
        boolean restsOnInterpolants = wanted.source().address().cut() > 0;
        return shown.source().equals(wanted.source())
                && (!restsOnInterpolants || old.equals(next))
                && !(shown.solution().run().outcome() instanceof Outcome.Stopped)
                && old.strategy() == next.strategy()
                && old.order().equals(next.order())
                && old.steering().equals(next.steering());
    }

    private static Run shortened(Run run) {
        if (!(run.outcome() instanceof Outcome.Stopped) || run.steps().size() <= MOST_STEPS_OF_STOPPED_RUN) {
            return run;
        }
        return new Run(
                run.problem(),
                run.locality(),
                run.outcome(),
                List.copyOf(run.steps().subList(0, MOST_STEPS_OF_STOPPED_RUN)));
    }
}
