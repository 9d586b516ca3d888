package splinterview.ui;

import java.util.Map;
import java.util.concurrent.CompletableFuture;
import splinterview.explain.exploration.Detail;
import splinterview.explain.exploration.Place;
import splinterview.explain.exploration.Samples;
import splinterview.explain.exploration.SolutionSteps;
import splinterview.explain.exploration.SolvedExploration;
import splinterview.explain.figure.Face;
import splinterview.explain.figure.plot.Pictures;
import splinterview.explain.figure.plot.Plot;
import splinterview.explain.figure.proof.ProofTree;
import splinterview.explain.figure.proof.Room;
import splinterview.explain.narration.Words;
import splinterview.explain.outline.Outline;
import splinterview.limits.Budget;
import splinterview.limits.DeepStack;

/**
 * Solves and draws a sample, to load the classes and fonts that the first window needs. It runs while JavaFX starts,
 * when a second core is still idle.
 */
final class WindowWarmUp {
    private static CompletableFuture<?> loading = CompletableFuture.completedFuture(null);

    private WindowWarmUp() {}

    static void start() {
        loading = CompletableFuture.runAsync(
                WindowWarmUp::load, work -> DeepStack.thread(work).start());
    }

    /** Two threads that initialise the same classes can deadlock, so the window waits for this. */
    static void await() {
        loading.exceptionally(foundAgainLater -> null).join();
    }

    private static void load() {
        Budget budget = Budget.unlimited();
        SolutionSteps steps =
                SolutionSteps.of(SolvedExploration.of(Samples.welcome(), budget).solution());
        Outline outline = Outline.of(steps, Place.MAIN);
        Place end = steps.nearest(Place.END);
        for (Face face : Face.values()) {
            face.hasGlyph('x');
        }
        ProofTree.of(outline, Detail.RULES, false)
                .openedAt(end.step())
                .layout(Map.of(), end.step(), new Room(800, 600), budget);
        Words.of(outline, outline.selected(end.step(), Detail.RULES), budget);
        Plot.of(Pictures.of(steps, end, budget).get(0), outline.locality())
                .draw(new Plot.Page(400, 400, 14, true), budget);
    }
}
