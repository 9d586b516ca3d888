package splinterview.ui;

import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.spi.ToolProvider;
import javafx.animation.AnimationTimer;
import javafx.application.Platform;
import javafx.scene.Scene;
import javafx.stage.Window;
import splinterview.cli.Main;

/** Starts the jar as a user does, in a process of its own, and times its first frame and its first proof. */
final class FirstWindow {
    /** Milliseconds from starting the process. */
    record Times(double window, double proof) {}

    private static final String WINDOW = "window";
    private static final String PROOF = "proof";
    private static final int STARTS = 7;
    private static final Path JAR = Path.of("target", "splinterview.jar");
    private static final Path PROBE = Path.of("target", "first-window.jar");
    private static final Path ARCHIVE = Path.of("target", "first-window.jsa");

    /** Puts the probe in a jar of its own, since a class archive takes no folders. */
    FirstWindow() throws IOException {
        if (!Files.exists(JAR)) {
            throw new IOException(JAR + " is missing; run `mvn package` first");
        }
        Files.deleteIfExists(PROBE);
        ToolProvider.findFirst("jar")
                .orElseThrow()
                .run(System.out, System.err, "cf", PROBE.toString(), "-C", "target/test-classes", "splinterview/ui");
    }

    List<Times> plain() throws IOException, InterruptedException {
        return starts("-Xshare:auto");
    }

    /** With the classes that an earlier start has archived. */
    List<Times> archived() throws IOException, InterruptedException {
        measure("-XX:ArchiveClassesAtExit=" + ARCHIVE);
        return starts("-XX:SharedArchiveFile=" + ARCHIVE);
    }

    private static List<Times> starts(String option) throws IOException, InterruptedException {
        List<Times> starts = new ArrayList<>();
        while (starts.size() < STARTS) {
            starts.add(measure(option));
        }
        return starts;
    }

    private static Times measure(String option) throws IOException, InterruptedException {
        Path home = Files.createTempDirectory("splinterview");
        ProcessBuilder command = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        option,
                        "-Xlog:disable",
                        "-cp",
                        JAR + File.pathSeparator + PROBE,
                        FirstWindow.class.getName())
                .redirectError(ProcessBuilder.Redirect.INHERIT);
        command.environment().put("SPLINTERVIEW_HOME", home.toString());
        long start = System.nanoTime();
        Process program = command.start();
        try (BufferedReader out = program.inputReader(StandardCharsets.UTF_8)) {
            return new Times(until(WINDOW, out, start), until(PROOF, out, start));
        } finally {
            program.destroy();
            program.waitFor();
            Files.delete(home);
        }
    }

    private static double until(String word, BufferedReader out, long start) throws IOException {
        if (!word.equals(out.readLine())) {
            throw new IOException("the window did not open; the benchmark needs a display");
        }
        return (System.nanoTime() - start) / 1e6;
    }

    public static void main(String[] args) {
        Thread watcher = new Thread(FirstWindow::awaitToolkit);
        watcher.setDaemon(true);
        watcher.start();
        Main.main(new String[0]);
    }

    private static void awaitToolkit() {
        while (Thread.getAllStackTraces().keySet().stream()
                .noneMatch(thread -> thread.getName().startsWith("JavaFX Application"))) {
            LockSupport.parkNanos(100_000_000);
        }
        Platform.runLater(FirstWindow::watch);
    }

    /** A frame is surely on screen two pulses later, as each pulse waits for the painting of the one before. */
    private static void watch() {
        new AnimationTimer() {
            private int framesWithWindow;
            private int framesWithProof;

            @Override
            public void handle(long now) {
                Scene scene = Window.getWindows().stream()
                        .map(Window::getScene)
                        .findFirst()
                        .orElse(null);
                if (scene != null && scene.getRoot().lookup("Shell") instanceof Shell shell) {
                    if (++framesWithWindow == 3) {
                        System.out.println(WINDOW);
                    }
                    if (shell.proof().treeLayout().isPresent() && ++framesWithProof == 3) {
                        System.out.println(PROOF);
                    }
                }
            }
        }.start();
    }
}
