package splinterview.ui.desktop;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import splinterview.explain.exploration.saved.DamagedFile;
import splinterview.explain.exploration.saved.ExplorationFile;

/**
 * Keeps a draft of unsaved work on disk, and removes it when there is none. Each process has a draft of its own, named
 * after it, so a draft whose process is gone was left by a crash.
 */
final class DraftStore {
    private static final Pattern DRAFT =
            Pattern.compile("unsaved-(\\d{1,18})-(\\d{1,18})\\" + ExplorationFile.EXTENSION);

    /** A draft that a crash left. */
    record Orphan(Path file, Instant written, Draft draft) {}

    private final UserFolder home;
    private final Consumer<String> trouble;
    private final String name = name(ProcessHandle.current());
    private final AtomicReference<Optional<Draft>> latest = new AtomicReference<>(Optional.empty());
    private Optional<Draft> written = Optional.empty();
    private CompletableFuture<?> writing = CompletableFuture.completedFuture(null);
    private boolean troubled;

    /** {@code trouble} is told, once and on any thread, if drafts cannot be written. */
    DraftStore(UserFolder home, Consumer<String> trouble) {
        this.home = home;
        this.trouble = trouble;
    }

    private static String name(ProcessHandle process) {
        long started =
                process.info().startInstant().map(Instant::getEpochSecond).orElse(0L);
        return "unsaved-" + process.pid() + "-" + started + ExplorationFile.EXTENSION;
    }

    /** Returns at once. Stepping and folding write nothing. Of the drafts that queue up behind a slow disk, only the last is written. */
    void keep(Optional<Draft> unsaved) {
        Optional<Draft> before = Objects.requireNonNull(latest.getAndSet(unsaved));
        if (before.isPresent() != unsaved.isPresent()
                || before.filter(old -> !old.isSameWork(unsaved.orElseThrow())).isPresent()) {
            writing = writing.thenRunAsync(this::write);
        }
    }

    /** Waits until the disk is up to date. */
    void flush() {
        writing.join();
    }

    private void write() {
        Optional<Draft> draft = Objects.requireNonNull(latest.get());
        try {
            if (draft.isEmpty()) {
                Files.deleteIfExists(home.folder().resolve(name));
            } else if (!draft.equals(written)) {
                home.write(name, draft.get().write());
            }
            written = draft;
        } catch (IOException failure) {
            if (!troubled && draft.isPresent()) {
                troubled = true;
                trouble.accept(String.valueOf(failure.getMessage()));
            }
        }
    }

    /** The drafts that crashes left, the latest first. One that cannot be read is left alone. */
    List<Orphan> orphans() {
        try (Stream<Path> files = Files.list(home.folder())) {
            return files.filter(DraftStore::isOrphan)
                    .map(DraftStore::read)
                    .flatMap(Optional::stream)
                    .sorted(Comparator.comparing(Orphan::written).reversed())
                    .toList();
        } catch (IOException noFolder) {
            return List.of();
        }
    }

    private static Optional<Orphan> read(Path file) {
        try {
            return Optional.of(
                    new Orphan(file, Files.getLastModifiedTime(file).toInstant(), Draft.read(Files.readString(file))));
        } catch (IOException | DamagedFile unusable) {
            return Optional.empty();
        }
    }

    /** Process numbers are used again, so the time of starting must agree too, as nearly as the system tells it. */
    private static boolean isOrphan(Path file) {
        Matcher draft = DRAFT.matcher(String.valueOf(file.getFileName()));
        return draft.matches()
                && ProcessHandle.of(Long.parseLong(draft.group(1)))
                        .filter(process -> process.info()
                                .startInstant()
                                .map(start -> Math.abs(start.getEpochSecond() - Long.parseLong(draft.group(2))) <= 2)
                                .orElse(true))
                        .isEmpty();
    }

    /** Makes the orphan this process's draft, in place of the present one. If it cannot be moved, the next {@link #keep} writes a copy. */
    void adopt(Orphan orphan) {
        flush();
        try {
            Files.move(orphan.file(), home.folder().resolve(name), StandardCopyOption.REPLACE_EXISTING);
            written = Optional.of(orphan.draft());
            latest.set(written);
        } catch (IOException takenByAnotherWindow) {
            written = Optional.empty();
        }
    }

    void discard(Orphan orphan) {
        try {
            Files.deleteIfExists(orphan.file());
        } catch (IOException failure) {
            trouble.accept(String.valueOf(failure.getMessage()));
        }
    }
}
