package splinterview.ui;

import java.util.concurrent.CompletableFuture;
import splinterview.explain.exploration.Samples;
import splinterview.explain.exploration.SolvedExploration;
import splinterview.explain.figure.Face;
import splinterview.limits.Budget;
import splinterview.limits.DeepStack;

/**
 * Solves a sample, to load the classes and fonts that the first window needs. It runs while JavaFX starts, when a
 * second core is still idle.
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
        SolvedExploration.of(Samples.welcome(), Budget.unlimited());
        for (Face face : Face.values()) {
            face.hasGlyph('x');
        }
    }
}
