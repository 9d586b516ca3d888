package splinterview.ui.widgets;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.geometry.Point2D;
import javafx.scene.Cursor;
import javafx.scene.control.ContextMenu;
import javafx.scene.input.ContextMenuEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.shape.Path;
import javafx.scene.shape.PathElement;

/** The pointer's side of the links in one {@link FormulaView}. Where ranges overlap, the first one counts. */
final class FormulaLinks {
    private final FormulaView view;
    private final Path light = new Path();
    private final ContextMenu menu = new ContextMenu();
    private List<FormulaLink> links = List.of();
    private Optional<FormulaLink> hovered = Optional.empty();

    FormulaLinks(FormulaView view) {
        this.view = view;
        light.setManaged(false);
        light.setMouseTransparent(true);
        light.getStyleClass().add("formula-link");
        view.addEventHandler(MouseEvent.MOUSE_MOVED, event -> hover(at(event.getX(), event.getY())));
        view.addEventHandler(MouseEvent.MOUSE_EXITED, event -> hover(Optional.empty()));
        view.addEventHandler(
                MouseEvent.MOUSE_CLICKED,
                event -> at(event.getX(), event.getY()).ifPresent(link -> {
                    event.consume();
                    if (event.getButton() == MouseButton.PRIMARY && !event.isPopupTrigger() && !menu.isShowing()) {
                        link.click().run();
                    }
                }));
        view.addEventHandler(
                ContextMenuEvent.CONTEXT_MENU_REQUESTED,
                event -> at(event.getX(), event.getY()).ifPresent(link -> {
                    event.consume();
                    menu.getItems().setAll(link.menu().get());
                    menu.show(view.getScene().getWindow(), event.getScreenX(), event.getScreenY());
                }));
    }

    void set(List<FormulaLink> next) {
        links = List.copyOf(next);
        if (!view.getChildren().contains(light)) {
            view.getChildren().add(0, light);
        }
        hover(Optional.empty());
        paint();
    }

    private Optional<FormulaLink> at(double x, double y) {
        if (links.isEmpty()) {
            return Optional.empty();
        }
        // The text layout leaves out the insets, and gives the nearest character even for a point far from any.
        Point2D point = new Point2D(x - view.snappedLeftInset(), y - view.snappedTopInset());
        int index = view.hitTest(point).getCharIndex();
        boolean onText =
                new Path(view.rangeShape(index, index + 1)).getLayoutBounds().contains(point);
        return links.stream()
                .filter(link -> onText && link.start() <= index && index < link.end())
                .findFirst();
    }

    private void hover(Optional<FormulaLink> link) {
        if (!link.equals(hovered)) {
            hovered = link;
            view.setCursor(link.isPresent() ? Cursor.HAND : null);
            paint();
        }
    }

    void paint() {
        int length = view.text().length();
        List<PathElement> shape = Stream.concat(links.stream().filter(FormulaLink::marked), hovered.stream())
                .filter(link -> link.start() < length)
                .flatMap(link -> Stream.of(view.rangeShape(link.start(), Math.min(link.end(), length))))
                .toList();
        light.getElements().setAll(shape);
        light.setTranslateX(view.snappedLeftInset());
        light.setTranslateY(view.snappedTopInset());
    }
}
