package splinterview.ui;

import java.nio.file.Path;
import java.util.Optional;
import java.util.logging.Logger;
import javafx.application.Application;

/** Opens the window. */
public final class Launcher {
    /** Held here because a logger that nobody holds forgets its filter. */
    private static final Logger JAVAFX = Logger.getLogger("javafx");

    private Launcher() {}

    /** Opens the file, or else a sample, and returns when the window has been closed. It needs a display. */
    public static void launch(Optional<Path> file) {
        // JavaFX warns whenever it is on the class path, as it must be in a single jar. Its other warnings stay.
        JAVAFX.setFilter(record -> !String.valueOf(record.getMessage()).startsWith("Unsupported JavaFX configuration"));
        Application.launch(App.class, file.stream().map(Path::toString).toArray(String[]::new));
    }
}
