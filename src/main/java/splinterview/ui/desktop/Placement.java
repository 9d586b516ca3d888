package splinterview.ui.desktop;

import javafx.application.Platform;
import javafx.geometry.Rectangle2D;
import javafx.stage.Screen;
import javafx.stage.Stage;
import javafx.stage.Window;
import javafx.stage.WindowEvent;
import splinterview.ui.model.Appearance;

/** Puts the window and its theme back as they were left. */
public final class Placement {
    private static final double LEAST_WIDTH = 720;
    private static final double LEAST_HEIGHT = 520;

    /** On a screen at least this wide, text starts out a little larger. */
    private static final double WIDE_SCREEN = 1800;

    private Placement() {}

    /** Restores them, and from then on notes each change in the memory. */
    public static void keep(Stage stage, Appearance appearance, Memory memory) {
        appearance.darkProperty().set(memory.flag("dark"));
        appearance.motionProperty().set(!memory.flag("still"));
        appearance.motionProperty().addListener((property, before, motion) -> memory.put("still", !motion));
        appearance.scaleTo(
                memory.number("scale", Screen.getPrimary().getBounds().getWidth() >= WIDE_SCREEN ? 1.1 : 1));
        appearance.darkProperty().addListener((property, before, dark) -> memory.put("dark", dark));
        appearance.scaleProperty().addListener((property, before, scale) -> memory.put("scale", scale));

        Rectangle2D bounds = bounds(memory);
        stage.setMinWidth(LEAST_WIDTH);
        stage.setMinHeight(LEAST_HEIGHT);
        stage.setX(bounds.getMinX());
        stage.setY(bounds.getMinY());
        stage.setWidth(bounds.getWidth());
        stage.setHeight(bounds.getHeight());
        stage.setMaximized(memory.flag("maximized"));
    }

    /**
     * To block a window, JavaFX pins its size, at which some Linux window managers stop maximizing it. Call this before
     * a modal dialog is shown over the owner.
     */
    public static void keepMaximized(Window owner, Window dialog) {
        if (owner instanceof Stage stage && stage.isMaximized()) {
            dialog.addEventHandler(
                    WindowEvent.WINDOW_HIDDEN, hidden -> Platform.runLater(() -> stage.setMaximized(true)));
        }
    }

    /** Notes where the window is. The size of a maximized window is not its own, so the earlier one is kept. */
    public static void note(Stage stage, Memory memory) {
        memory.put("maximized", stage.isMaximized());
        if (!stage.isMaximized() && !stage.isFullScreen()) {
            memory.put("x", stage.getX());
            memory.put("y", stage.getY());
            memory.put("width", stage.getWidth());
            memory.put("height", stage.getHeight());
        }
    }

    /** Wholly on a screen that exists now, as the last one may have been a projector. */
    private static Rectangle2D bounds(Memory memory) {
        double x = memory.number("x", Double.NaN);
        double y = memory.number("y", Double.NaN);
        Rectangle2D screen = Screen.getScreens().stream()
                .filter(candidate -> candidate.getBounds().contains(x + LEAST_WIDTH / 2, y + LEAST_HEIGHT / 2))
                .findFirst()
                .orElse(Screen.getPrimary())
                .getVisualBounds();
        double width = Math.min(screen.getWidth(), Math.max(LEAST_WIDTH, memory.number("width", 1600)));
        double height = Math.min(screen.getHeight(), Math.max(LEAST_HEIGHT, memory.number("height", 960)));
        return new Rectangle2D(
                start(x, width, screen.getMinX(), screen.getMaxX()),
                start(y, height, screen.getMinY(), screen.getMaxY()),
                width,
                height);
    }

    private static double start(double wanted, double length, double from, double to) {
        return Double.isNaN(wanted) ? (from + to - length) / 2 : Math.max(from, Math.min(wanted, to - length));
    }
}
