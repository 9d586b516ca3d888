package splinterview.ui.desktop;

import com.sun.glass.ui.Application;
import java.io.File;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * macOS hands a double-clicked file to a program as an event, not as an argument. JavaFX has no public API for it, and
 * AWT's would start a second toolkit, so this listens to JavaFX's windowing layer, which keeps an event that came early.
 */
public final class OpenFileEvents extends Application.EventHandler {
    private final Application.EventHandler toolkit;
    private final Consumer<Path> open;

    private OpenFileEvents(Application.EventHandler toolkit, Consumer<Path> open) {
        this.toolkit = toolkit;
        this.open = open;
    }

    /** Call it on the JavaFX thread. Other systems send no such events. */
    public static void listen(Consumer<Path> open) {
        Application application = Application.GetApplication();
        application.setEventHandler(new OpenFileEvents(application.getEventHandler(), open));
    }

    /** A program started from a terminal also gets its own arguments as events, so the jar and non-files are skipped. */
    @Override
    public void handleOpenFilesAction(Application application, long time, String[] files) {
        Stream.of(files)
                .filter(name -> !name.endsWith(".jar") && new File(name).isFile())
                .findFirst()
                .map(Path::of)
                .ifPresent(open);
    }

    @Override
    public void handleQuitAction(Application application, long time) {
        toolkit.handleQuitAction(application, time);
    }

    @Override
    public void handlePreferencesChanged(Map<String, Object> preferences) {
        toolkit.handlePreferencesChanged(preferences);
    }
}
