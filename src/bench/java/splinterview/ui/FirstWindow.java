package splinterview.ui;

import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import javafx.animation.AnimationTimer;
import javafx.application.Preloader;
import javafx.scene.Scene;
import javafx.stage.Stage;
import javafx.stage.Window;
import splinterview.cli.Main;

/** Starts the jar as a user does, in a process of its own, and times its first frame and its first proof. */
public final class FirstWindow {
    /** Milliseconds from starting the process. */
    record Times(double window, double proof) {}

    static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();

    private static final String WINDOW = "window";
    private static final String PROOF = "proof";
    private static final int STARTS = 7;
    private static final Path JAR = Path.of("target", "splinterview.jar");
    private static final Path PROBE = Path.of("target", "first-window.jar");

    /** Puts the probe in a jar of its own, since a class archive takes no folders. */
    FirstWindow() throws IOException {
        if (!Files.exists(JAR)) {
            throw new IOException(JAR + " is missing; run `mvn package` first");
        }
        try (JarOutputStream jar = new JarOutputStream(Files.newOutputStream(PROBE))) {
            for (Class<?> type : FirstWindow.class.getNestMembers()) {
                String name = type.getName().replace('.', '/') + ".class";
                try (InputStream code = FirstWindow.class.getResourceAsStream("/" + name)) {
                    jar.putNextEntry(new JarEntry(name));
                    code.transferTo(jar);
                }
            }
        }
    }

    /** Starts by a new user: the very first, and then those that have the class archive that it made. */
    List<Times> starts() throws IOException, InterruptedException {
        Path home = Files.createTempDirectory("splinterview");
        try {
            List<Times> starts = new ArrayList<>();
            while (starts.size() <= STARTS) {
                starts.add(measure(home));
            }
            return starts;
        } finally {
            Driver.delete(home);
        }
    }

    private static Times measure(Path home) throws IOException, InterruptedException {
        ProcessBuilder command = new ProcessBuilder(
                        JAVA,
                        "-Djavafx.preloader=" + Probe.class.getName(),
                        "-cp",
                        JAR + File.pathSeparator + PROBE,
                        Main.class.getName())
                .redirectError(ProcessBuilder.Redirect.INHERIT);
        command.environment().put("SPLINTERVIEW_HOME", home.toString());
        long start = System.nanoTime();
        Process program = command.start();
        try (BufferedReader out = program.inputReader(StandardCharsets.UTF_8)) {
            return new Times(until(WINDOW, out, start), until(PROOF, out, start));
        } finally {
            program.destroy();
            program.waitFor();
        }
    }

    private static double until(String word, BufferedReader out, long start) throws IOException {
        if (!word.equals(out.readLine())) {
            throw new IOException("the window did not open; the benchmark needs a display");
        }
        return (System.nanoTime() - start) / 1e6;
    }

    /** JavaFX starts a preloader before the application, which lets it watch the window's own process. */
    public static final class Probe extends Preloader {
        @Override
        public void start(Stage unused) {
            watch();
        }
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
