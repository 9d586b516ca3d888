package splinterview.ui.desktop;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import splinterview.explain.exploration.AtomicFile;

/** The folder in which the program keeps its own files. */
public record UserFolder(Path folder) {
    /** SPLINTERVIEW_HOME if that is set, and else the place where this system keeps a program's settings. */
    public static UserFolder ofUser() {
        return new UserFolder(variable("SPLINTERVIEW_HOME")
                .orElseGet(() -> usualFolder("APPDATA", "Library/Application Support", "XDG_CONFIG_HOME", ".config")));
    }

    /** For files that can be made again: a folder in SPLINTERVIEW_HOME if that is set, and else this system's cache. */
    public static Path cacheOfUser() {
        return variable("SPLINTERVIEW_HOME")
                .map(home -> home.resolve("cache"))
                .orElseGet(() -> usualFolder("LOCALAPPDATA", "Library/Caches", "XDG_CACHE_HOME", ".cache"));
    }

    private static Path usualFolder(String windowsVariable, String macFolder, String xdgVariable, String xdgFolder) {
        String system = System.getProperty("os.name").toLowerCase(Locale.ROOT);
        Path user = Path.of(System.getProperty("user.home"));
        if (system.startsWith("windows")) {
            return variable(windowsVariable).orElse(user).resolve("Splinterview");
        }
        return system.startsWith("mac")
                ? user.resolve(macFolder).resolve("Splinterview")
                : variable(xdgVariable).orElse(user.resolve(xdgFolder)).resolve("splinterview");
    }

    private static Optional<Path> variable(String name) {
        return Optional.ofNullable(System.getenv(name))
                .filter(value -> !value.isBlank())
                .map(Path::of);
    }

    void write(String name, String text) throws IOException {
        Files.createDirectories(folder);
        AtomicFile.write(folder.resolve(name), text);
    }
}
