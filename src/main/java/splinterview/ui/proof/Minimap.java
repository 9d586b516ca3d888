package splinterview.ui.proof;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Region;
import splinterview.explain.figure.Figure;
import splinterview.explain.figure.Ink;
import splinterview.explain.figure.Point;
import splinterview.explain.figure.Rect;
import splinterview.explain.figure.Shape;
import splinterview.explain.figure.Style;
import splinterview.explain.figure.proof.TreeLayout;
import splinterview.ui.canvas.FigureCanvas;
import splinterview.ui.canvas.Viewport;

/** The whole tree in a corner, with the part on screen framed. Pressing or dragging in it moves the view. */
final class Minimap extends Region {
    private static final double LONGEST = 132;
    private static final double TALLEST = 84;

    /** A very flat or very thin tree is stretched to this. */
    private static final double SHORTEST = 32;

    /** So much of the tree, which is blank margin, may be out of sight before the map appears. */
    private static final double MARGIN = 8;

    private final FigureCanvas main;
    private final FigureCanvas picture = new FigureCanvas();
    private final Region frame = new Region();
    private final Region selection = new Region();
    private Rect tree = new Rect(0, 0, 1, 1);
    private Rect map = new Rect(0, 0, SHORTEST, SHORTEST);
    private Optional<Rect> selected = Optional.empty();

    Minimap(FigureCanvas main) {
        this.main = main;
        getStyleClass().add("minimap");
        frame.getStyleClass().add("frame");
        selection.getStyleClass().add("selection");
        setAccessibleText("Overview of the proof");
        setMaxSize(USE_PREF_SIZE, USE_PREF_SIZE);
        getChildren().addAll(picture, frame, selection);
        picture.paletteProperty().bind(main.paletteProperty());
        main.viewportProperty().addListener((property, before, now) -> update());
        main.layoutBoundsProperty().addListener((property, before, now) -> update());
        setOnMousePressed(this::look);
        setOnMouseDragged(this::look);
    }

    void show(TreeLayout layout) {
        tree = layout.bounds();
        double scale = Math.min(LONGEST / tree.width(), TALLEST / tree.height());
        map = new Rect(
                0,
                0,
                Math.rint(Math.max(SHORTEST, tree.width() * scale)),
                Math.rint(Math.max(SHORTEST, tree.height() * scale)));
        setPrefSize(map.width() + 2, map.height() + 2);
        // Thousands of nodes fall on the same pixels, which are painted once.
        Set<Rect> spots = new HashSet<>();
        layout.silhouette().forEach(node -> spots.add(shrunk(node, 1)));
        List<Shape> shapes = new ArrayList<>();
        spots.forEach(spot -> shapes.add(new Shape.Box(spot, 0, Style.filled(Ink.BORDER))));
        picture.show(new Figure(map, shapes));
        update();
    }

    void select(Optional<Rect> node) {
        selected = node;
        update();
    }

    private void update() {
        setVisible(!main.visibleArea().grown(MARGIN).contains(tree));
        placeMarks();
    }

    @Override
    protected void layoutChildren() {
        picture.resizeRelocate(1, 1, map.width(), map.height());
        placeMarks();
    }

    private void placeMarks() {
        place(frame, main.visibleArea());
        selection.setVisible(selected.isPresent());
        selected.ifPresent(node -> place(selection, node));
    }

    private void place(Region mark, Rect area) {
        Rect spot = shrunk(area, 3);
        mark.setManaged(false);
        mark.resizeRelocate(1 + spot.x(), 1 + spot.y(), spot.width(), spot.height());
    }

    /** The area in whole pixels of the map, cut to its edges, and no smaller than {@code least}. */
    private Rect shrunk(Rect area, double least) {
        double left = pixel((area.x() - tree.x()) / tree.width(), map.width(), least);
        double top = pixel((area.y() - tree.y()) / tree.height(), map.height(), least);
        double right = pixel((area.right() - tree.x()) / tree.width(), map.width(), 0);
        double bottom = pixel((area.bottom() - tree.y()) / tree.height(), map.height(), 0);
        return new Rect(left, top, Math.max(least, right - left), Math.max(least, bottom - top));
    }

    private static double pixel(double fraction, double length, double room) {
        return Math.max(0, Math.min(length - room, Math.rint(fraction * length)));
    }

    private void look(MouseEvent event) {
        Point centre = new Point(
                tree.x() + Math.max(0, Math.min(1, event.getX() / map.width())) * tree.width(),
                tree.y() + Math.max(0, Math.min(1, event.getY() / map.height())) * tree.height());
        main.jumpTo(Viewport.centred(centre, main.viewportProperty().get().scale(), main.getWidth(), main.getHeight()));
    }
}
