package splinterview.explain.exploration;

import java.util.List;
import java.util.stream.IntStream;
import splinterview.engine.SearchStrategy;
import splinterview.engine.SolverSettings;
import splinterview.explain.narration.Words;
import splinterview.limits.Budget;
import splinterview.logic.Problem;
import splinterview.testing.Solving;

/** Solves explorations for tests. */
public final class Runs {
    public static final SolverSettings OMEGA = SolverSettings.DEFAULT.withStrategy(SearchStrategy.OMEGA);

    private Runs() {}

    public static Exploration pair(String a, String b, String... order) {
        return Exploration.of(new Source.Pair(a, b)).withSettings(OMEGA.withOrder(List.of(order)));
    }

    public static SolutionSteps steps(Exploration exploration) {
        return SolutionSteps.of(
                SolvedExploration.of(exploration, Budget.unlimited()).solution());
    }

    public static SolutionSteps steps(Problem problem, SolverSettings settings) {
        return SolutionSteps.of(Solving.pair(problem, settings, Budget.unlimited()));
    }

    public static SolutionSteps sample(String name) {
        return steps(Samples.named(name));
    }

    public static Timeline timeline(Exploration exploration) {
        return steps(exploration).timeline(Place.MAIN);
    }

    /** The first main step whose title starts so. */
    public static int step(SolutionSteps steps, String title) {
        return IntStream.range(0, steps.size(Place.MAIN))
                .filter(step -> Words.title(steps, Place.at(step)).toString().startsWith(title))
                .findFirst()
                .orElseThrow(() -> new AssertionError("no step " + title));
    }
}
