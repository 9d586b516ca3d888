package splinterview.ui.desktop;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Comparator;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import splinterview.explain.exploration.Exploration;
import splinterview.explain.exploration.saved.DamagedFile;
import splinterview.explain.exploration.saved.ExplorationFile;
import splinterview.explain.exploration.saved.Saved;

/**
 * Keeps a draft of unsaved work on disk, and removes it when there is none. Each process has a draft of its own, named
 * after it, so a draft whose process is gone was left by a crash.
 */
final class Recovery {
    private static final Pattern DRAFT =
            Pattern.compile("unsaved-(\\d{1,18})-(\\d{1,18})\\" + ExplorationFile.EXTENSION);

    private final Home home;
    private final Consumer<String> trouble;
    private final String name = name(ProcessHandle.current());
    private final AtomicReference<Optional<Exploration>> latest = new AtomicReference<>(Optional.empty());
    private Optional<Exploration> written = Optional.empty();
    private CompletableFuture<?> writing = CompletableFuture.completedFuture(null);
    private boolean troubled;

    /** {@code trouble} is told, once and on any thread, if drafts cannot be written. */
    Recovery(Home home, Consumer<String> trouble) {
        this.home = home;
        this.trouble = trouble;
    }

    private static String name(ProcessHandle process) {
        long started =
                process.info().startInstant().map(Instant::getEpochSecond).orElse(0L);
        return "unsaved-" + process.pid() + "-" + started + ExplorationFile.EXTENSION;
    }

    /** Returns at once. Stepping and folding write nothing. Of the drafts that queue up behind a slow disk, only the last is written. */
    void keep(Optional<Exploration> unsaved) {
        Optional<Exploration> before = Objects.requireNonNull(latest.getAndSet(unsaved));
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
        Optional<Exploration> draft = Objects.requireNonNull(latest.get());
        try {
            if (draft.isEmpty()) {
                Files.deleteIfExists(home.folder().resolve(name));
            } else if (!draft.equals(written)) {
                home.write(name, ExplorationFile.write(Saved.of(draft.get())));
            }
            written = draft;
        } catch (IOException failure) {
            if (!troubled && draft.isPresent()) {
                troubled = true;
                trouble.accept(String.valueOf(failure.getMessage()));
            }
        }
    }

    /** Takes over the latest draft that a crash left. It stays on disk as this process's own. */
    Optional<Exploration> recover() {
        try (Stream<Path> files = Files.list(home.folder())) {
            return files.filter(Recovery::isOrphan)
                    .sorted(Comparator.comparing((Path file) -> file.toFile().lastModified())
                            .reversed())
                    .map(this::adopt)
                    .filter(Optional::isPresent)
                    .findFirst()
                    .flatMap(draft -> draft);
        } catch (IOException noFolder) {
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

    private Optional<Exploration> adopt(Path file) {
        try {
            Optional<Exploration> draft =
                    Optional.of(ExplorationFile.read(Files.readString(file)).exploration());
            Files.move(file, home.folder().resolve(name));
            latest.set(draft);
            return draft;
        } catch (IOException | DamagedFile unusable) {
            return Optional.empty();
        }
    }
}
