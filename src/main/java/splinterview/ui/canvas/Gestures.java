package splinterview.ui.canvas;

import java.util.Optional;
import java.util.function.Consumer;
import javafx.scene.Node;
import splinterview.figure.Point;

/** What the mouse means on a picture. Points are in the node's own pixels. */
public interface Gestures {
    /** A drag, or a scroll that does not zoom. */
    void pan(double dx, double dy);

    void zoom(double factor, Point about);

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

    default void listenTo(Node node) {
        new MouseReader(node, this).install();
    }
}
