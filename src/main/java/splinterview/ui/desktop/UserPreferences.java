package splinterview.ui.desktop;

import java.io.IOException;
import java.io.Reader;
import java.io.StringWriter;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;

/** What is remembered between runs. A missing or damaged file means the defaults, and is never an error.
 * Several windows share the file, so each merges its own changes into what the file holds at that moment. */
public final class UserPreferences {
    private static final String FILE = "window.properties";
    private static final String LOCK = "window.lock";
    private static final String RECENT = "recent.";
    private static final int MOST_RECENT = 10;

    private final UserFolder home;
    private final Properties values = new Properties();
    private final Properties changes = new Properties();
    private final ObservableList<Path> recent = FXCollections.observableArrayList();

    public UserPreferences(UserFolder home) {
        this.home = home;
        refresh();
    }

    /** Takes in what other windows have stored. */
    public void refresh() {
        values.clear();
        try (Reader in = Files.newBufferedReader(home.folder().resolve(FILE))) {
            values.load(in);
        } catch (IOException | IllegalArgumentException unreadable) {
            values.clear();
        }
        values.putAll(changes);
        List<Path> files = IntStream.range(0, MOST_RECENT)
                .mapToObj(i -> path(RECENT + i))
                .flatMap(Optional::stream)
                .toList();
        if (!files.equals(recent)) {
            recent.setAll(files);
        }
    }

    private Optional<Path> path(String key) {
        try {
            return Optional.ofNullable(values.getProperty(key))
                    .filter(name -> !name.isEmpty())
                    .map(Path::of);
        } catch (InvalidPathException damaged) {
            return Optional.empty();
        }
    }

    public double number(String key, double otherwise) {
        try {
            double value = Double.parseDouble(values.getProperty(key, ""));
            return Double.isFinite(value) ? value : otherwise;
        } catch (NumberFormatException absent) {
            return otherwise;
        }
    }

    public boolean flag(String key) {
        return Boolean.parseBoolean(values.getProperty(key));
    }

    public void put(String key, Object value) {
        values.setProperty(key, value.toString());
        changes.setProperty(key, value.toString());
    }

    /** The files last opened or saved, the latest first. */
    public ObservableList<Path> recent() {
        return recent;
    }

    void used(Path file) {
        store(files -> Stream.concat(Stream.of(file), files.stream()).distinct().toList());
    }

    public void clearRecent() {
        store(files -> List.of());
    }

    public void store() {
        store(UnaryOperator.identity());
    }

    /** If the file cannot be written, the changes last until this window closes. */
    private void store(UnaryOperator<List<Path>> change) {
        try {
            Files.createDirectories(home.folder());
            try (FileChannel lock = FileChannel.open(
                    home.folder().resolve(LOCK), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
                lock.lock();
                refresh();
                putRecent(change.apply(recent));
                StringWriter text = new StringWriter();
                values.store(text, null);
                home.write(FILE, text.toString());
                changes.clear();
            }
        } catch (IOException unwritable) {
            putRecent(change.apply(recent));
        }
        refresh();
    }

    private void putRecent(List<Path> files) {
        for (int i = 0; i < MOST_RECENT; i++) {
            put(RECENT + i, i < files.size() ? files.get(i) : "");
        }
    }
}
