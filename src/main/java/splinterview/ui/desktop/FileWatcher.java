package splinterview.ui.desktop;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.Optional;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import javafx.application.Platform;
import org.jspecify.annotations.Nullable;
import splinterview.limits.DeepStack;

/**
 * Notices that a file's contents have changed. It polls, since a watch service misses network drives and the targets of
 * links. A change counts once the file has been still for one poll, so that a save in progress is not read.
 */
final class FileWatcher {
    private static final long POLL_MILLIS = 400;
    private static final ScheduledExecutorService POLLER =
            Executors.newSingleThreadScheduledExecutor(DeepStack::thread);

    private record Stamp(
            FileTime modified, long size, @Nullable Object key) {}

    private final Path path;
    private final Consumer<Optional<String>> changed;
    private final Future<?> polling;
    private Optional<Stamp> stamp = Optional.empty();
    private boolean examined;
    private Optional<String> digest;

    /** {@code changed} gets the new digest, or none if the file is gone, on the JavaFX thread. */
    FileWatcher(OpenFile file, Consumer<Optional<String>> changed) {
        this.path = file.path();
        this.changed = changed;
        digest = Optional.of(file.digest());
        polling = POLLER.scheduleWithFixedDelay(this::poll, POLL_MILLIS, POLL_MILLIS, TimeUnit.MILLISECONDS);
    }

    void stop() {
        polling.cancel(false);
    }

    private void poll() {
        Optional<Stamp> before = stamp;
        stamp = stamp();
        if (!stamp.equals(before)) {
            examined = false;
        } else if (!examined) {
            examined = true;
            Optional<String> now = OpenFile.digest(path);
            if (!now.equals(digest)) {
                digest = now;
                Platform.runLater(() -> {
                    if (!polling.isCancelled()) {
                        changed.accept(now);
                    }
                });
            }
        }
    }

    private Optional<Stamp> stamp() {
        try {
            BasicFileAttributes attributes = Files.readAttributes(path, BasicFileAttributes.class);
            return Optional.of(new Stamp(attributes.lastModifiedTime(), attributes.size(), attributes.fileKey()));
        } catch (IOException gone) {
            return Optional.empty();
        }
    }
}
