package splinterview.ui.desktop;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import splinterview.explain.exploration.AtomicFile;

/** The folder in which the program keeps its own files. */
public record Home(Path folder) {
    /** SPLINTERVIEW_HOME if that is set, and else the place where this system keeps a program's settings. */
    public static Home ofUser() {
        return new Home(variable("SPLINTERVIEW_HOME").orElseGet(Home::usualFolder));
    }

    private static Path usualFolder() {
        String system = System.getProperty("os.name").toLowerCase(Locale.ROOT);
        Path user = Path.of(System.getProperty("user.home"));
        if (system.startsWith("windows")) {
            return variable("APPDATA").orElse(user).resolve("Splinterview");
        }
        return system.startsWith("mac")
                ? user.resolve("Library/Application Support/Splinterview")
                : variable("XDG_CONFIG_HOME").orElse(user.resolve(".config")).resolve("splinterview");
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
