package splinterview.explain.exploration;

import java.util.List;
import java.util.stream.IntStream;
import splinterview.engine.Engine;
import splinterview.engine.Settings;
import splinterview.engine.Strategy;
import splinterview.explain.narration.Words;
import splinterview.limits.Budget;
import splinterview.logic.Problem;

/** Solves explorations for tests. */
public final class Runs {
    public static final Settings OMEGA = Settings.DEFAULT.withStrategy(Strategy.OMEGA);

    private Runs() {}

    public static Exploration pair(String a, String b, String... order) {
        return Exploration.of(new Source.Pair(a, b)).withSettings(OMEGA.withOrder(List.of(order)));
    }

    public static SolutionSteps steps(Exploration exploration) {
        return SolutionSteps.of(
                SolvedExploration.of(exploration, Budget.unlimited()).solution());
    }

    public static SolutionSteps steps(Problem problem, Settings settings) {
        return SolutionSteps.of(Engine.solve(problem, settings, Budget.unlimited()));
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
