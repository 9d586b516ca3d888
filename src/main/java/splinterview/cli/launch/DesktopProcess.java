package splinterview.cli.launch;

import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.lang.management.ManagementFactory;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import splinterview.cli.console.Console;
import splinterview.cli.console.Exit;
import splinterview.cli.console.Failure;
import splinterview.limits.Heap;
import splinterview.ui.desktop.JavaOptions;
import splinterview.ui.desktop.UserFolder;

/**
 * Runs the window in a Java process of its own, with options that a jar cannot give itself: a {@link
 * DesktopClassArchive}, and on newer Java the permissions that JavaFX needs to start without warnings.
 */
final class DesktopProcess {
    /** Its value "off" keeps the window in the first process. */
    private static final String SWITCH = "SPLINTERVIEW_CLASS_ARCHIVE";

    private static final int FIRST_JAVA_WITH_PERMISSIONS = 23;

    /** A process that fails sooner has not got as far as a window. */
    private static final Duration START = Duration.ofSeconds(5);

    private final DesktopClassArchive archive;
    private final List<String> options;

    DesktopProcess(DesktopClassArchive archive, List<String> options) {
        this.archive = archive;
        this.options = options;
    }

    /** Empty unless the program runs from jars, on a Java that has a launcher, with options that can be passed on. */
    static Optional<DesktopProcess> ifPossible() {
        Path java = Path.of(System.getProperty("java.home"), "bin", File.separatorChar == '/' ? "java" : "javaw.exe");
        List<File> jars = Stream.of(System.getProperty("java.class.path", "").split(File.pathSeparator, -1))
                .map(File::new)
                .toList();
        if ("off".equals(System.getenv(SWITCH))
                || !Files.isExecutable(java)
                || !jars.stream().allMatch(File::isFile)) {
            return Optional.empty();
        }
        List<String> options = ManagementFactory.getRuntimeMXBean().getInputArguments();
        String classPath = jars.stream().map(File::getAbsolutePath).collect(Collectors.joining(File.pathSeparator));
        return options.stream().allMatch(DesktopProcess::canPassOn)
                ? Optional.of(
                        new DesktopProcess(new DesktopClassArchive(UserFolder.cacheOfUser(), java, classPath), options))
                : Optional.empty();
    }

    /** Properties and sizes. An agent, a debugger or an archive of the user's own is meant for this process. */
    static boolean canPassOn(String option) {
        return Stream.of("-D", "-Xm", "-Xss").anyMatch(option::startsWith);
    }

    /** The exit code once the window has closed, or none if the process could not be started. */
    OptionalInt run(String mainClass, List<String> arguments) {
        boolean archived = Files.exists(archive.file());
        Optional<Path> list = archived ? Optional.empty() : archive.newList();
        List<String> command = new ArrayList<>(List.of(archive.java().toString(), "-Xlog:disable"));
        command.addAll(JavaOptions.ofWindow());
        command.addAll(options);
        if (archived) {
            command.add("-XX:SharedArchiveFile=" + archive.file());
        }
        list.ifPresent(file -> command.add("-XX:DumpLoadedClassList=" + file));
        if (Runtime.version().feature() >= FIRST_JAVA_WITH_PERMISSIONS) {
            command.addAll(List.of("--enable-native-access=ALL-UNNAMED", "--sun-misc-unsafe-memory-access=allow"));
        }
        command.addAll(List.of("-cp", archive.classPath(), mainClass));
        command.addAll(arguments);
        long started = System.nanoTime();
        try {
            int exit = await(
                    new ProcessBuilder(command)
                            .redirectOutput(ProcessBuilder.Redirect.INHERIT)
                            .redirectError(ProcessBuilder.Redirect.INHERIT)
                            .start(),
                    list);
            if (!isFailureOfJava(exit) || System.nanoTime() - started > START.toNanos()) {
                return OptionalInt.of(exit);
            }
            DesktopClassArchive.remove(archive.file());
            return OptionalInt.empty();
        } catch (IOException cannotStart) {
            return OptionalInt.empty();
        } finally {
            list.ifPresent(DesktopClassArchive::remove);
        }
    }

    /** Java exits with 1 if it cannot start, and aborts if it crashes. The window itself does neither. */
    private static boolean isFailureOfJava(int exit) {
        return exit == 1 || exit < 0 || exit == 134 || exit == 135 || exit == 139;
    }

    /** If this process is told to end, so is the window's, but an archive that has been begun is finished. */
    private int await(Process window, Optional<Path> list) {
        CompletableFuture<Void> archiving = new CompletableFuture<>();
        Runtime.getRuntime().addShutdownHook(new Thread(() -> {
            window.destroy();
            archiving.join();
        }));
        try {
            list.ifPresent(file -> {
                archive.make(file, window);
                DesktopClassArchive.remove(file);
            });
        } finally {
            archiving.complete(null);
        }
        return window.onExit().join().exitValue();
    }

    /** The window's process. Its argument, if any, is a file's URI, which no encoding of arguments can damage. */
    public static void main(String[] arguments) {
        Heap.allowCollections();
        Thread watch = new Thread(DesktopProcess::endWithParent);
        watch.setDaemon(true);
        watch.start();
        try {
            OpenCommand.launch(Stream.of(arguments).findFirst().map(uri -> Path.of(URI.create(uri))));
            System.exit(Exit.ANSWERED);
        } catch (Failure failure) {
            Console.system().complain("splinterview: " + failure.reason());
            System.exit(failure.exitCode());
        }
    }

    /** The pipe from the first process closes when that is killed. Unsaved work is in its draft, as after any kill. */
    private static void endWithParent() {
        try {
            System.in.transferTo(OutputStream.nullOutputStream());
        } catch (IOException broken) {
            // A broken pipe means the same.
        }
        System.exit(Exit.ANSWERED);
    }
}
