package splinterview.ui.proof;

import java.util.Optional;
import java.util.function.IntFunction;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.input.ScrollEvent;
import javafx.scene.input.ZoomEvent;
import javafx.scene.layout.StackPane;
import org.jspecify.annotations.Nullable;
import splinterview.explain.figure.Point;
import splinterview.explain.figure.Rect;
import splinterview.explain.figure.RichText;
import splinterview.explain.figure.proof.TreeDrawing;
import splinterview.explain.figure.proof.TreeLayout;
import splinterview.ui.canvas.FigureCanvas;
import splinterview.ui.canvas.Viewport;
import splinterview.ui.model.Appearance;

/** Paints a layout at a step, and keeps that step in sight. */
final class TreeCanvas extends StackPane {
    /** A tree that fits at this fraction of the text size is shown whole; below it, type would be hard to read. */
    private static final double LEAST_FIT = 0.85;

    /** A small tree in a large pane grows by up to this factor. */
    private static final double MOST_FIT = 1.25;

    private final Appearance appearance;
    private final FigureCanvas canvas = new FigureCanvas();
    private final Minimap minimap = new Minimap(canvas);
    private @Nullable TreeLayout layout;
    private @Nullable TreeDrawing drawing;
    private int step = -1;
    private int hovered = -1;
    private IntFunction<Optional<RichText>> badges = any -> Optional.empty();

    /** Once the user has zoomed, the scale is theirs until the proof changes. */
    private boolean zoomed;

    TreeCanvas(Appearance appearance) {
        this.appearance = appearance;
        getChildren().addAll(canvas, minimap);
        setAlignment(minimap, Pos.BOTTOM_RIGHT);
        setMargin(minimap, new Insets(8));
        minimap.setVisible(false);
        canvas.paletteProperty().bind(appearance.paletteProperty());
        canvas.layoutBoundsProperty().addListener((property, before, now) -> reframe());
        addEventFilter(ZoomEvent.ZOOM, event -> zoomed = true);
        addEventFilter(ScrollEvent.SCROLL, event -> zoomed |= event.isShortcutDown());
        appearance.scaleProperty().addListener((property, before, now) -> resetZoom());
    }

    FigureCanvas canvas() {
        return canvas;
    }

    void show(TreeLayout next, int nextStep) {
        TreeLayout old = layout;
        if (next.equals(old) && nextStep == step) {
            return;
        }
        int anchor = hovered >= 0 ? hovered : step;
        boolean moved = nextStep != step;
        layout = next;
        step = nextStep;
        drawing = next.at(step);
        paint();
        if (!next.equals(old)) {
            minimap.show(next);
        }
        minimap.select(next.place(step));
        if (old == null || !old.forest().equals(next.forest())) {
            resetZoom();
            return;
        }
        // Folding moves everything, so the node under the user's eye is held still.
        old.place(anchor)
                .filter(any -> !next.equals(old))
                .ifPresent(before -> next.place(anchor)
                        .ifPresent(after -> canvas.jumpTo(new Viewport(
                                view().x()
                                        + after.centre().x()
                                        - before.centre().x(),
                                view().y() + after.bottom() - before.bottom(),
                                view().scale()))));
        int target = moved ? step : anchor;
        Point fixed = view().toScreen(next.place(target).orElse(next.bounds()).centre());
        canvas.glideTo(following(next, view().scaled(scale(next), fixed), target));
    }

    void hover(int other) {
        if (other != hovered) {
            hovered = other;
            paint();
        }
    }

    void badge(IntFunction<Optional<RichText>> signs) {
        badges = signs;
        paint();
    }

    void zoom(double factor) {
        zoomed = true;
        Point middle = new Point(canvas.getWidth() / 2, canvas.getHeight() / 2);
        Optional<Rect> selected = layout == null ? Optional.empty() : layout.place(step);
        canvas.zoom(
                factor,
                selected.map(Rect::centre)
                        .filter(canvas.visibleArea()::contains)
                        .map(view()::toScreen)
                        .orElse(middle));
    }

    void pan(double dx, double dy) {
        canvas.jumpTo(view().panned(dx, dy));
    }

    void fit() {
        zoomed = true;
        canvas.fit(MOST_FIT * appearance.scaleProperty().get());
    }

    void resetZoom() {
        zoomed = false;
        reframe();
    }

    private double scale(TreeLayout tree) {
        double text = appearance.scaleProperty().get();
        double fit = Math.min(
                canvas.getWidth() / tree.bounds().width(),
                canvas.getHeight() / tree.bounds().height());
        return zoomed ? view().scale() : fit < LEAST_FIT * text ? text : Math.min(fit, MOST_FIT * text);
    }

    private void reframe() {
        if (layout == null || canvas.getWidth() <= 0 || canvas.getHeight() <= 0) {
            return;
        }
        Point centre = layout.place(step).orElse(layout.bounds()).centre();
        double scale = scale(layout);
        canvas.jumpTo(following(layout, Viewport.centred(centre, scale, canvas.getWidth(), canvas.getHeight()), step));
    }

    /** Where the minimap shows, the selection is kept above it. */
    private Viewport following(TreeLayout tree, Viewport from, int target) {
        boolean fits = tree.bounds().width() * from.scale() <= canvas.getWidth() + 1
                && tree.bounds().height() * from.scale() <= canvas.getHeight() + 1;
        double height = canvas.getHeight() - (fits ? 0 : Math.min(minimap.getPrefHeight(), canvas.getHeight() / 5));
        return tree.place(target)
                .map(node -> Camera.following(
                        from,
                        canvas.getWidth(),
                        height,
                        tree.bounds(),
                        tree.surroundings(target).orElse(node),
                        node))
                .orElse(from);
    }

    private void paint() {
        if (drawing != null) {
            canvas.show(drawing.hovering(hovered).badged(badges).sketchedWhenCrowded());
        }
    }

    private Viewport view() {
        return canvas.viewportProperty().get();
    }
}
