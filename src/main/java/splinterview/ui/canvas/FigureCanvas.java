package splinterview.ui.canvas;

import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.layout.Region;
import splinterview.explain.figure.Drawing;
import splinterview.explain.figure.Figure;
import splinterview.explain.figure.Ink;
import splinterview.explain.figure.Palette;
import splinterview.explain.figure.Point;
import splinterview.explain.figure.Rect;
import splinterview.explain.figure.RectIndex;

/** A resizable canvas that paints the visible part of a drawing, at most once a pulse and only after a change. */
public final class FigureCanvas extends Region {
    private static final double LARGEST_SCALE = 6;
    private static final double SMALLEST_SCALE = 0.05;

    private final Canvas canvas = new Canvas();
    private final ObjectProperty<Palette> palette = new SimpleObjectProperty<>(Palette.LIGHT);
    private final ObjectProperty<Viewport> viewport = new SimpleObjectProperty<>(Viewport.HOME);
    private final Glide glide = new Glide(180);
    private Drawing drawing = Figure.EMPTY;
    private boolean dirty = true;

    public FigureCanvas() {
        canvas.setManaged(false);
        getChildren().add(canvas);
        setMinSize(0, 0);
        setPrefSize(320, 240);
        palette.addListener((property, before, now) -> repaint());
        viewport.addListener((property, before, now) -> repaint());
    }

    public ObjectProperty<Palette> paletteProperty() {
        return palette;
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

    /** For a drawing whose shapes have changed. */
    public void repaint() {
        dirty = true;
        setNeedsLayout(true);
    }

    /** The part of the drawing that is on screen. */
    public Rect visibleArea() {
        Viewport view = viewport.get();
        return new Rect(view.x(), view.y(), getWidth() / view.scale(), getHeight() / view.scale());
    }

    /** Centres the whole drawing, as large as fits but at no more than this scale. */
    public void fit(double mostScale) {
        Rect all = drawing.bounds();
        if (getWidth() > 0 && getHeight() > 0) {
            double scale = Math.min(mostScale, Math.min(getWidth() / all.width(), getHeight() / all.height()));
            jumpTo(Viewport.centred(all.centre(), scale, getWidth(), getHeight()));
        }
    }

    public void jumpTo(Viewport target) {
        glide.stop();
        viewport.set(target);
    }

    public void glideTo(Viewport target) {
        Viewport start = viewport.get();
        glide.start(fraction -> viewport.set(start.towards(target, fraction)));
    }

    /** Zooms about a point of the screen, within limits. */
    public void zoom(double factor, Point about) {
        Viewport view = viewport.get();
        double least = Math.min(SMALLEST_SCALE, view.scale());
        jumpTo(view.scaled(Math.max(least, Math.min(LARGEST_SCALE, view.scale() * factor)), about));
    }

    /**
     * Makes dragging and the wheel pan, and the wheel with the shortcut key zoom. Clicks, with their count, and the
     * pointer's place are reported in the drawing's coordinates, ready for {@link RectIndex#at}.
     */
    public void navigate(BiConsumer<Point, Integer> clicked, Consumer<Optional<Point>> hovered) {
        new Gestures() {
            @Override
            public void pan(double dx, double dy) {
                jumpTo(viewport.get().panned(dx, dy));
            }

            @Override
            public void zoom(double factor, Point about) {
                FigureCanvas.this.zoom(factor, about);
            }

            @Override
            public void click(Point point, int count) {
                clicked.accept(viewport.get().toDrawing(point), count);
            }

            @Override
            public void hover(Optional<Point> point) {
                hovered.accept(point.map(viewport.get()::toDrawing));
            }

            @Override
            public boolean wheelZooms() {
                return false;
            }
        }.listenTo(this);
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
        graphics.setFill(Paints.colour(palette.get(), Ink.BACKGROUND));
        graphics.fillRect(0, 0, getWidth(), getHeight());
        Painter.paint(graphics, drawing.within(visibleArea()), view, palette.get());
    }
}
