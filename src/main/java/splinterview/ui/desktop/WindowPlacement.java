package splinterview.ui.desktop;

import javafx.application.Platform;
import javafx.geometry.Rectangle2D;
import javafx.stage.Screen;
import javafx.stage.Stage;
import javafx.stage.Window;
import javafx.stage.WindowEvent;
import splinterview.ui.model.Appearance;

/** Puts the window and its theme back as they were left. */
public final class WindowPlacement {
    private static final double LEAST_WIDTH = 720;
    private static final double LEAST_HEIGHT = 520;

    /** On a screen at least this wide, text starts out a little larger. */
    private static final double WIDE_SCREEN = 1800;

    private WindowPlacement() {}

    /** Restores them, and from then on notes each change in the preferences. */
    public static void keep(Stage stage, Appearance appearance, UserPreferences preferences) {
        appearance.darkProperty().set(preferences.flag("dark"));
        appearance.motionProperty().set(!preferences.flag("still"));
        appearance.motionProperty().addListener((property, before, motion) -> preferences.put("still", !motion));
        appearance.scaleTo(
                preferences.number("scale", Screen.getPrimary().getBounds().getWidth() >= WIDE_SCREEN ? 1.1 : 1));
        appearance.darkProperty().addListener((property, before, dark) -> preferences.put("dark", dark));
        appearance.scaleProperty().addListener((property, before, scale) -> preferences.put("scale", scale));

        Rectangle2D bounds = bounds(preferences);
        stage.setMinWidth(LEAST_WIDTH);
        stage.setMinHeight(LEAST_HEIGHT);
        stage.setX(bounds.getMinX());
        stage.setY(bounds.getMinY());
        stage.setWidth(bounds.getWidth());
        stage.setHeight(bounds.getHeight());
        stage.setMaximized(preferences.flag("maximized"));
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
    public static void note(Stage stage, UserPreferences preferences) {
        preferences.put("maximized", stage.isMaximized());
        if (!stage.isMaximized() && !stage.isFullScreen()) {
            preferences.put("x", stage.getX());
            preferences.put("y", stage.getY());
            preferences.put("width", stage.getWidth());
            preferences.put("height", stage.getHeight());
        }
    }

    /** The remembered bounds, moved onto a screen that is connected now. */
    private static Rectangle2D bounds(UserPreferences preferences) {
        double x = preferences.number("x", Double.NaN);
        double y = preferences.number("y", Double.NaN);
        Rectangle2D screen = Screen.getScreens().stream()
                .filter(candidate -> candidate.getBounds().contains(x + LEAST_WIDTH / 2, y + LEAST_HEIGHT / 2))
                .findFirst()
                .orElse(Screen.getPrimary())
                .getVisualBounds();
        double width = Math.min(screen.getWidth(), Math.max(LEAST_WIDTH, preferences.number("width", 1600)));
        double height = Math.min(screen.getHeight(), Math.max(LEAST_HEIGHT, preferences.number("height", 960)));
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
