package splinterview.ui.desktop;

import java.io.IOException;
import java.io.Reader;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;

/** What is remembered between runs. A missing or damaged file means the defaults, and is never an error. */
public final class Memory {
    private static final String FILE = "window.properties";
    private static final int MOST_RECENT = 10;

    private final Home home;
    private final Properties values = new Properties();
    private final ObservableList<Path> recent = FXCollections.observableArrayList();

    public Memory(Home home) {
        this.home = home;
        try (Reader in = Files.newBufferedReader(home.folder().resolve(FILE))) {
            values.load(in);
        } catch (IOException | IllegalArgumentException unreadable) {
            values.clear();
        }
        for (int i = 0; i < MOST_RECENT; i++) {
            path("recent." + i).ifPresent(recent::add);
        }
    }

    private Optional<Path> path(String key) {
        try {
            return Optional.ofNullable(values.getProperty(key)).map(Path::of);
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
    }

    /** The files last opened or saved, the latest first. */
    public ObservableList<Path> recent() {
        return recent;
    }

    void used(Path file) {
        List<Path> files = new ArrayList<>(recent);
        files.remove(file);
        files.add(0, file);
        recent.setAll(files.subList(0, Math.min(MOST_RECENT, files.size())));
    }

    /** Writes the file, and tells whether that worked. */
    public boolean store() {
        for (int i = 0; i < MOST_RECENT; i++) {
            values.remove("recent." + i);
            if (i < recent.size()) {
                put("recent." + i, recent.get(i));
            }
        }
        try {
            StringWriter text = new StringWriter();
            values.store(text, null);
            home.write(FILE, text.toString());
            return true;
        } catch (IOException unwritable) {
            return false;
        }
    }
}
