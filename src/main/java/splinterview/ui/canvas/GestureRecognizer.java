package splinterview.ui.canvas;

import java.util.Optional;
import java.util.function.Consumer;
import javafx.scene.Node;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.ScrollEvent;
import javafx.scene.input.ZoomEvent;
import splinterview.explain.figure.Point;

/** Turns a node's mouse events into gestures. */
final class GestureRecognizer {
    /** A press that moves less than this is still a click. */
    private static final double SLOP = 4;

    private static final double ZOOM_PER_PIXEL = 1.004;

    private final Node node;
    private final Gestures gestures;
    private Point last = new Point(0, 0);
    private boolean dragging;
    private Optional<Consumer<Point>> grabbed = Optional.empty();

    GestureRecognizer(Node node, Gestures gestures) {
        this.node = node;
        this.gestures = gestures;
    }

    void install() {
        node.addEventHandler(MouseEvent.MOUSE_PRESSED, this::pressed);
        node.addEventHandler(MouseEvent.MOUSE_DRAGGED, event -> dragged(point(event)));
        node.addEventHandler(MouseEvent.MOUSE_RELEASED, this::released);
        node.addEventHandler(MouseEvent.MOUSE_MOVED, event -> gestures.hover(Optional.of(point(event))));
        node.addEventHandler(MouseEvent.MOUSE_EXITED, event -> gestures.hover(Optional.empty()));
        node.addEventHandler(ScrollEvent.SCROLL, this::scrolled);
        node.addEventHandler(
                ZoomEvent.ZOOM, event -> gestures.zoom(event.getZoomFactor(), new Point(event.getX(), event.getY())));
    }

    private static Point point(MouseEvent event) {
        return new Point(event.getX(), event.getY());
    }

    private void pressed(MouseEvent event) {
        if (node.isFocusTraversable()) {
            node.requestFocus();
        }
        last = point(event);
        dragging = false;
        grabbed = event.getButton() == MouseButton.PRIMARY ? gestures.grab(last) : Optional.empty();
    }

    private void dragged(Point point) {
        dragging |= point.distance(last) > SLOP;
        if (dragging) {
            grabbed.ifPresentOrElse(
                    mover -> mover.accept(point), () -> gestures.pan(point.x() - last.x(), point.y() - last.y()));
            last = point;
        }
    }

    private void released(MouseEvent event) {
        if (grabbed.isPresent()) {
            grabbed = Optional.empty();
            gestures.drop();
        }
        if (!dragging && event.getButton() == MouseButton.PRIMARY) {
            gestures.click(point(event), event.getClickCount());
        }
    }

    private void scrolled(ScrollEvent event) {
        if (gestures.wheelZooms() || event.isShortcutDown()) {
            gestures.zoom(Math.pow(ZOOM_PER_PIXEL, event.getDeltaY()), new Point(event.getX(), event.getY()));
        } else {
            gestures.pan(event.getDeltaX(), event.getDeltaY());
        }
        event.consume();
    }
}
