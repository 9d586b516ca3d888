package splinterview.ui;

import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.logging.Logger;
import javafx.application.Application;
import splinterview.explain.exploration.Place;
import splinterview.explain.exploration.Samples;
import splinterview.explain.exploration.SolutionSteps;
import splinterview.explain.exploration.SolvedExploration;
import splinterview.explain.outline.Outline;
import splinterview.limits.Budget;
import splinterview.limits.DeepStack;

/** Opens the window. */
public final class Launcher {

    /** Held, since a logger that is collected loses its filter. */
    private static final Logger JAVAFX = Logger.getLogger("javafx");

    /**
     * The options of the window's own Java process. With the usual thresholds, the optimising compiler takes a quarter of
     * all processor time in the first seconds, for code that has then stopped running. A search passes these at once.
     * It is a constant string, so that the first process can read it without loading this class and JavaFX.
     */
    public static final String JAVA_OPTIONS = "-XX:+IgnoreUnrecognizedVMOptions -XX:Tier4InvocationThreshold=50000"
            + " -XX:Tier4MinInvocationThreshold=6000 -XX:Tier4CompileThreshold=150000 -XX:Tier4BackEdgeThreshold=400000";

    /** Reading the samples and loading the prover, on another core while the toolkit starts. */
    private static CompletableFuture<?> preparing = CompletableFuture.completedFuture(null);

    private Launcher() {}

    /** Two threads that initialise the same classes can deadlock, so the window waits for this. */
    static void awaitPreparation() {
        preparing.exceptionally(foundAgainLater -> null).join();
    }

    private static void prepare() {
        Samples.all();
        SolutionSteps steps = SolutionSteps.of(
                SolvedExploration.of(Samples.welcome(), Budget.unlimited()).solution());
        Outline.of(steps, Place.MAIN);
    }

    /** Opens the file, or else a sample, and returns when the window has been closed. It needs a display. */
    public static void launch(Optional<Path> file) {
        preparing = CompletableFuture.runAsync(
                Launcher::prepare, work -> DeepStack.thread(work).start());
        // JavaFX warns that it prefers the module path, which a single jar cannot offer.
        JAVAFX.setFilter(record -> !String.valueOf(record.getMessage()).startsWith("Unsupported JavaFX configuration"));
        Application.launch(App.class, file.stream().map(Path::toString).toArray(String[]::new));
    }
}
