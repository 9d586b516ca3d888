package splinterview.ui;

import java.nio.file.Path;
import java.util.Optional;
import javafx.application.Application;

/** Opens the window. */
public final class Launcher {

    private Launcher() {}

    /** Opens the file, or else a sample, and returns when the window has been closed. It needs a display. */
    public static void launch(Optional<Path> file) {
        Application.launch(App.class, file.stream().map(Path::toString).toArray(String[]::new));
    }
}
