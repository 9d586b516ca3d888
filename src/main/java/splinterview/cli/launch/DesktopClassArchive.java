package splinterview.cli.launch;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import splinterview.cli.console.Exit;

/**
 * The class data archive with which the window starts in half the time. The first start lists the classes that it loads,
 * and a second Java process archives them meanwhile. An archive is named after the jar and the Java that it is for, and
 * appears whole or not at all.
 *
 * @param folder where the archive is kept; it is the user's own
 */
record DesktopClassArchive(Path folder, Path java, String classPath) {
    private static final String PREFIX = "classes-";

    /** The start is over once the list has not grown for this long. */
    private static final Duration QUIET = Duration.ofSeconds(2);

    private static final Duration MOST_FOR_DUMPING = Duration.ofSeconds(60);

    /** Lists and drafts that are older were left by a crash, and after so long a failed dump is tried again. */
    private static final Duration ABANDONED = Duration.ofDays(1);

    Path file() {
        return named(".jsa");
    }

    private Path named(String ending) {
        StringBuilder identity = new StringBuilder(java + System.getProperty("java.vm.version", ""));
        for (String jar : classPath.split(File.pathSeparator, -1)) {
            File file = new File(jar).getAbsoluteFile();
            identity.append(file).append(file.length()).append(file.lastModified());
        }
        return folder.resolve(PREFIX + Integer.toHexString(identity.toString().hashCode()) + ending);
    }

    /** A new file for the window's process to list its classes in; none if no archive can be made. */
    Optional<Path> newList() {
        try {
            Files.createDirectories(folder);
            return Files.exists(named(".failed")) && !isAbandoned(named(".failed"))
                    ? Optional.empty()
                    : Optional.of(Files.createTempFile(folder, PREFIX, ".list"));
        } catch (IOException unwritable) {
            return Optional.empty();
        }
    }

    /** Waits until the window has started or closed, and archives what it has listed. A failure only costs speed. */
    void make(Path list, Process window) {
        Path complete = Path.of(list + ".complete");
        Path draft = Path.of(list + ".draft");
        try {
            long listed;
            do {
                listed = Files.size(list);
            } while (!window.waitFor(QUIET.toMillis(), TimeUnit.MILLISECONDS) && Files.size(list) > listed);
            String classes = Files.readString(list, StandardCharsets.ISO_8859_1);
            // A window that could not open has listed too little to be worth keeping.
            if (!window.isAlive() && window.exitValue() == Exit.BAD_INPUT) {
                return;
            }
            Files.writeString(
                    complete, classes.substring(0, classes.lastIndexOf('\n') + 1), StandardCharsets.ISO_8859_1);
            if (dump(complete, draft)) {
                removeOthers();
                Files.move(draft, file(), StandardCopyOption.ATOMIC_MOVE);
            } else {
                giveUp();
            }
        } catch (IOException failure) {
            giveUp();
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        } finally {
            remove(complete);
            remove(draft);
        }
    }

    private boolean dump(Path list, Path draft) throws IOException, InterruptedException {
        Process dumping = new ProcessBuilder(
                        java.toString(),
                        "-Xshare:dump",
                        "-XX:SharedClassListFile=" + list,
                        "-XX:SharedArchiveFile=" + draft,
                        "-cp",
                        classPath)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start();
        try {
            return dumping.waitFor(MOST_FOR_DUMPING.toSeconds(), TimeUnit.SECONDS) && dumping.exitValue() == 0;
        } finally {
            dumping.destroyForcibly();
        }
    }

    private void giveUp() {
        try {
            Files.write(named(".failed"), new byte[0]);
        } catch (IOException unwritable) {
            remove(named(".failed"));
        }
    }

    /** Only one archive is kept, as each takes some 60 MB. */
    private void removeOthers() throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            files.filter(file -> String.valueOf(file.getFileName()).startsWith(PREFIX))
                    .filter(file -> file.toString().endsWith(".jsa") || isAbandoned(file))
                    .forEach(DesktopClassArchive::remove);
        }
    }

    private static boolean isAbandoned(Path file) {
        return file.toFile().lastModified() < System.currentTimeMillis() - ABANDONED.toMillis();
    }

    /** Windows refuses to delete a file that is mapped or read-only. What stays goes with the next archive. */
    static boolean remove(Path file) {
        return file.toFile().delete()
                || (file.toFile().setWritable(true) && file.toFile().delete());
    }
}
