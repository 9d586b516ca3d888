package splinterview.ui;

import java.nio.file.Path;
import java.util.Optional;
import java.util.logging.Logger;
import javafx.application.Application;

/** Opens the window. */
public final class Launcher {

    /** Held, since a logger that is collected loses its filter. */
    private static final Logger JAVAFX = Logger.getLogger("javafx");

    private Launcher() {}

    /** Opens the file, or else a sample, and returns when the window has been closed. It needs a display. */
    public static void launch(Optional<Path> file) {
        WindowWarmUp.start();
        // JavaFX warns that it prefers the module path, which a single jar cannot offer.
        JAVAFX.setFilter(record -> !String.valueOf(record.getMessage()).startsWith("Unsupported JavaFX configuration"));
        Application.launch(App.class, file.stream().map(Path::toString).toArray(String[]::new));
    }
}
