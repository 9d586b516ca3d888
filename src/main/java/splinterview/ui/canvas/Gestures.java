package splinterview.ui.canvas;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.scene.Node;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.Region;
import splinterview.explain.figure.Point;

/** What the mouse means on a picture. Points are in the node's own pixels. */
public interface Gestures {
    /** The factor for one press of a key or a button. */
    double ZOOM_STEP = 1.4;

    /** The pixels for one press of a key. */
    double PAN_STEP = 48;
    /** A drag, or a scroll that does not zoom. */
    default void pan(double dx, double dy) {}

    default void zoom(double factor, Point about) {}

    /** A press and release with no drag between them; {@code count} is 2 for a double click. */
    default void click(Point point, int count) {}

    /** The pointer has moved, or left. */
    default void hover(Optional<Point> point) {}

    /** Lets a drag that starts here move something instead of panning: the consumer is given each position. */
    default Optional<Consumer<Point>> grab(Point point) {
        return Optional.empty();
    }

    /** The end of a drag that grabbed something. */
    default void drop() {}

    /** Whether the plain wheel zooms. If not it scrolls, and zooms only with the shortcut key. */
    default boolean wheelZooms() {
        return true;
    }

    /** Lets Shift and an arrow key pan, and plus and minus zoom, while the region has the focus. */
    default void listenToKeys(Region region) {
        region.setFocusTraversable(true);
        region.addEventHandler(KeyEvent.KEY_PRESSED, event -> {
            if (event.isShiftDown() && event.getCode().isArrowKey()) {
                switch (event.getCode()) {
                    case LEFT, KP_LEFT -> pan(PAN_STEP, 0);
                    case RIGHT, KP_RIGHT -> pan(-PAN_STEP, 0);
                    case UP, KP_UP -> pan(0, PAN_STEP);
                    default -> pan(0, -PAN_STEP);
                }
                event.consume();
            }
        });
        region.addEventHandler(KeyEvent.KEY_TYPED, event -> {
            if (!event.isShortcutDown() && List.of("+", "=", "-").contains(event.getCharacter())) {
                Point middle = new Point(region.getWidth() / 2, region.getHeight() / 2);
                zoom(event.getCharacter().equals("-") ? 1 / ZOOM_STEP : ZOOM_STEP, middle);
            }
        });
    }

    default void listenTo(Node node) {
        new GestureRecognizer(node, this).install();
    }
}
