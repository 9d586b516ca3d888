package splinterview.ui.canvas;

import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.layout.Region;
import splinterview.explain.figure.Drawing;
import splinterview.explain.figure.Figure;
import splinterview.explain.figure.Ink;
import splinterview.explain.figure.Rect;
import splinterview.ui.model.Appearance;

/** A resizable canvas that paints the visible part of a drawing, at most once a pulse and only after a change. */
public final class FigureCanvas extends Region {

    private final Canvas canvas = new Canvas();
    private final Appearance appearance;
    private final ObjectProperty<Viewport> viewport = new SimpleObjectProperty<>(Viewport.HOME);
    private final Glide glide = new Glide(180);
    private Drawing drawing = Figure.EMPTY;
    private boolean dirty = true;

    public FigureCanvas(Appearance appearance) {
        this.appearance = appearance;
        canvas.setManaged(false);
        getChildren().add(canvas);
        setMinSize(0, 0);
        setPrefSize(320, 240);
        appearance.darkProperty().addListener((property, before, now) -> repaint());
        viewport.addListener((property, before, now) -> repaint());
    }

    public ObjectProperty<Viewport> viewportProperty() {
        return viewport;
    }

    public Drawing drawing() {
        return drawing;
    }

    /** Shows another drawing through the same viewport. */
    public void show(Drawing other) {
        drawing = other;
        repaint();
    }

    private void repaint() {
        dirty = true;
        setNeedsLayout(true);
    }

    /** The part of the drawing that is on screen. */
    public Rect visibleArea() {
        Viewport view = viewport.get();
        return new Rect(view.x(), view.y(), getWidth() / view.scale(), getHeight() / view.scale());
    }

    public void jumpTo(Viewport target) {
        glide.stop();
        viewport.set(target);
    }

    public void glideTo(Viewport target) {
        Viewport start = viewport.get();
        glide.start(fraction -> viewport.set(start.towards(target, fraction)));
    }

    @Override
    protected void layoutChildren() {
        if (dirty || canvas.getWidth() != getWidth() || canvas.getHeight() != getHeight()) {
            dirty = false;
            canvas.setWidth(getWidth());
            canvas.setHeight(getHeight());
            paint(canvas.getGraphicsContext2D(), viewport.get());
        }
    }

    private void paint(GraphicsContext graphics, Viewport view) {

        graphics.clearRect(0, 0, getWidth(), getHeight());
        graphics.setFill(Paints.colour(appearance.palette(), Ink.BACKGROUND));
        graphics.fillRect(0, 0, getWidth(), getHeight());
        Painter.paint(graphics, drawing.within(visibleArea()), view, appearance.palette());
    }
}
