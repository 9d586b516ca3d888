package splinterview.ui;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.stage.Stage;
import splinterview.explain.exploration.Exploration;
import splinterview.ui.desktop.UserFolder;
import splinterview.ui.model.Appearance;
import splinterview.ui.model.SolveStatus;
import splinterview.ui.model.Workspace;

/** The real window, with a home that is thrown away, driven from another thread. */
final class Driver implements AutoCloseable {
    final Stage stage;
    final Workspace workspace;
    final MainWindow window;
    private final Path home;

    Driver(int width, int height) throws IOException {
        home = Files.createTempDirectory("splinterview");
        Files.writeString(
                home.resolve("window.properties"), "x=0\ny=0\nscale=1\nwidth=" + width + "\nheight=" + height);
        Platform.startup(() -> {});
        stage = get(Stage::new);
        workspace = get(() -> new Workspace(new Appearance()));
        window = get(
                () -> new MainWindow(stage, workspace, new UserFolder(home), new ScriptedDialogs(), Optional.empty()));
        time(window::show, this::showsProof);
    }

    /** Draws into memory, with no display. To be called before JavaFX starts. */
    static void headless() {
        System.setProperty("glass.platform", "Monocle");
        System.setProperty("monocle.platform", "Headless");
        System.setProperty("prism.order", "sw");
        System.setProperty("headless.geometry", "1920x1200-32");
    }

    static <T> T get(Supplier<T> query) {
        return CompletableFuture.supplyAsync(query, Platform::runLater).join();
    }

    static void run(Runnable action) {
        CompletableFuture.runAsync(action, Platform::runLater).join();
    }

    Node find(String selector) {
        return stage.getScene().lookup(selector);
    }

    /** Whether the view in front has the present proof: the tree laid out, or the outline with its rows. */
    boolean showsProof() {
        if (!(workspace.status() instanceof SolveStatus.Current)) {
            return false;
        }
        return switch (window.shell.tabs.front.get()) {
            case PROOF -> window.shell.proof().treeLayout().isPresent();
            case OUTLINE -> find("#outline-rows .list-cell:selected") != null;
            default -> true;
        };
    }

    /** Opens it in the tree. */
    double open(Exploration exploration) {
        return open(exploration, View.PROOF);
    }

    double open(Exploration exploration, View view) {
        return time(
                () -> {
                    workspace.open(exploration);
                    window.shell.show(view);
                },
                this::showsProof);
    }

    /** The milliseconds from the action to the end of the layout of the first frame in which the condition holds. */
    double time(Runnable action, BooleanSupplier done) {
        CompletableFuture<Double> millis = new CompletableFuture<>();
        run(() -> {
            Scene scene = stage.getScene();
            long start = System.nanoTime();
            scene.addPostLayoutPulseListener(new Runnable() {
                @Override
                public void run() {
                    if (done.getAsBoolean()) {
                        millis.complete((System.nanoTime() - start) / 1e6);
                        scene.removePostLayoutPulseListener(this);
                    } else {
                        Platform.requestNextPulse();
                    }
                }
            });
            action.run();
            Platform.requestNextPulse();
        });
        return millis.orTimeout(2, TimeUnit.MINUTES).join();
    }

    /** The workers that are computing now. */
    static long busyWorkers() {
        Thread[] threads = new Thread[2 * Thread.activeCount() + 16];
        return Stream.of(threads)
                .limit(Thread.enumerate(threads))
                .filter(thread ->
                        thread.getName().equals("splinterview-worker") && thread.getState() == Thread.State.RUNNABLE)
                .count();
    }

    /** Waits until no background work has run for a while, which also lets every animation end. */
    void settle(int quietMillis) {
        long[] lastBusy = {System.nanoTime()};
        time(() -> {}, () -> {
            lastBusy[0] = busyWorkers() > 0 ? System.nanoTime() : lastBusy[0];
            return System.nanoTime() - lastBusy[0] > quietMillis * 1_000_000L;
        });
    }

    @Override
    public void close() throws IOException {
        run(() -> window.document.close(stage::hide));
        Platform.exit();
        delete(home);
    }

    static void delete(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            files.sorted(Comparator.reverseOrder()).map(Path::toFile).forEach(File::delete);
        }
    }
}
