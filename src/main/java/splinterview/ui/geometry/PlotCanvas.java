package splinterview.ui.geometry;

import java.math.BigInteger;
import java.util.Comparator;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.AccessibleRole;
import javafx.scene.Cursor;
import javafx.scene.layout.Region;
import javafx.scene.shape.Circle;
import splinterview.explain.figure.Point;
import splinterview.explain.figure.plot.Grid;
import splinterview.explain.figure.plot.Plot;
import splinterview.explain.geometry.Layer;
import splinterview.explain.geometry.Part;
import splinterview.logic.Constraint;
import splinterview.logic.Model;
import splinterview.logic.Side;
import splinterview.syntax.Printer;
import splinterview.ui.canvas.FigureCanvas;
import splinterview.ui.canvas.Gestures;
import splinterview.ui.model.Appearance;

/** The picture of a plot, with the mouse and the keys that move it. */
final class PlotCanvas extends Region implements Gestures {

    /** In a pane larger than a square of this side, text and lines grow with it, as on a slide. */
    private static final double PLAIN_SIDE = 450;

    private static final double MOST_GROWTH = 2.2;
    private static final double SMALLEST_TEXT = 10;

    final BooleanProperty legend = new SimpleBooleanProperty(true);

    private final PlotModel model;
    private final Appearance appearance;
    private final FigureCanvas canvas;
    private final PointCard card = new PointCard();
    private final Circle halo = new Circle();
    private Optional<BoundEditor> mover = Optional.empty();

    PlotCanvas(PlotModel model, Appearance appearance) {
        this.model = model;
        canvas = new FigureCanvas(appearance);
        this.appearance = appearance;
        getStyleClass().add("plot-canvas");
        halo.setStyle("-fx-fill: transparent; -fx-stroke: -ink-accent; -fx-stroke-width: 2;");
        halo.setManaged(false);
        halo.setMouseTransparent(true);
        halo.visibleProperty().bind(card.visibleProperty());
        getChildren().addAll(canvas, halo, card);
        setMinSize(0, 0);
        setPrefSize(340, 300);

        setAccessibleRole(AccessibleRole.IMAGE_VIEW);
        setAccessibleHelp("Shift and an arrow key pan; plus and minus zoom.");
        model.figure.addListener((property, before, figure) -> canvas.show(figure));
        model.plot.addListener((property, before, plot) -> {
            card.hide();
            setAccessibleText(
                    plot.map(shown -> shown.scene().title().toString()).orElse(""));
        });
        legend.addListener((property, before, now) -> requestLayout());
        appearance.scaleProperty().addListener((property, before, now) -> requestLayout());
        listenToKeys(this);
        listenTo(this);
    }

    void moveBoundsWith(BoundEditor editor) {
        mover = Optional.of(editor);
    }

    @Override
    protected void layoutChildren() {
        canvas.resizeRelocate(0, 0, getWidth(), getHeight());
        double side = Math.min(Math.sqrt(getWidth() * getHeight()), 1.2 * Math.min(getWidth(), getHeight()));
        double growth = Math.min(MOST_GROWTH, side / PLAIN_SIDE);
        double em = Math.max(
                appearance.textSize(),
                growth
                        * Appearance.TEXT_SIZE
                        * Math.sqrt(appearance.scaleProperty().get()));
        // In a small pane, large text would leave no room for the picture.
        double fitting = Math.max(SMALLEST_TEXT, Math.min(getWidth() / 20, getHeight() / 17));
        model.resize(new Plot.Page(getWidth(), getHeight(), Math.min(em, fitting), legend.get()));
    }

    @Override
    public void pan(double dx, double dy) {
        model.pan(dx, dy);
    }

    @Override
    public void zoom(double factor, Point about) {
        model.zoom(factor, about);
    }

    @Override
    public void click(Point point, int count) {
        if (count == 2) {
            model.fit();
        }
    }

    @Override
    public void hover(Optional<Point> pointer) {
        setCursor(pointer.flatMap(this::handleAt).map(PlotCanvas::cursor).orElse(Cursor.DEFAULT));
        Plot.Drawn picture = model.drawn().orElse(null);
        if (picture == null || pointer.isEmpty() || !picture.grid().area().contains(pointer.get())) {
            card.hide();
            return;
        }
        Model point = picture.grid().nearest(pointer.get());
        Point place = picture.grid().place(point);
        place = picture.plot().slice().up().isPresent()
                ? place
                : new Point(place.x(), picture.grid().area().bottom());
        if (picture.grid().area().contains(place)) {
            halo.setCenterX(place.x());
            halo.setCenterY(place.y());
            halo.setRadius(0.55 * model.page().em());
            card.show(picture, point, place, model.page());
        } else {
            card.hide();
        }
    }

    private static Cursor cursor(Plot.Handle handle) {
        boolean steep = Math.abs(handle.to().y() - handle.from().y())
                > handle.to().x() - handle.from().x();
        return steep ? Cursor.H_RESIZE : Cursor.V_RESIZE;
    }

    private Optional<Plot.Handle> handleAt(Point point) {
        return model.drawn().stream()
                .flatMap(picture -> picture.handles().stream())
                .filter(handle -> handle.distance(point) <= 0.45 * model.page().em())
                .filter(handle -> mover.filter(BoundEditor::canMove).isPresent())
                .min(Comparator.comparingDouble(handle -> handle.distance(point)));
    }

    @Override
    public Optional<Consumer<Point>> grab(Point start) {
        return handleAt(start).map(handle -> {
            Grid grid = model.drawn().orElseThrow().grid();
            Constraint typed = handle.input().constraint();
            Consumer<BigInteger> moved = mover.orElseThrow().grab(handle.input());
            return point -> {
                BigInteger shift = grid.shift(typed.term(), start, point);
                Constraint now = typed.with(typed.term().plus(shift));
                card.hide();
                model.light(Optional.of(new Layer.Line(
                        now,
                        handle.input().side() == Side.A ? Part.A : Part.B,
                        Printer.WRITTEN.capped(80).text(now),
                        Optional.empty())));
                moved.accept(shift);
            };
        });
    }

    @Override
    public void drop() {
        model.light(Optional.empty());
        mover.ifPresent(BoundEditor::drop);
    }
}
