package splinterview.ui.geometry;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import splinterview.explain.figure.Figure;
import splinterview.explain.figure.Ink;
import splinterview.explain.figure.Point;
import splinterview.explain.figure.RichText;
import splinterview.explain.figure.Shape;
import splinterview.explain.figure.plot.Frame;
import splinterview.explain.figure.plot.Grid;
import splinterview.explain.figure.plot.Plot;
import splinterview.explain.figure.plot.Turn;
import splinterview.explain.geometry.Layer;
import splinterview.explain.geometry.Scene;
import splinterview.explain.geometry.Slice;
import splinterview.logic.Locality;
import splinterview.logic.Variable;
import splinterview.ui.canvas.Glide;
import splinterview.ui.model.Appearance;
import splinterview.ui.model.Background;

/**
 * A plot that the user moves about in. It is drawn in the background, one picture at a time: changes that come while
 * one is being drawn are all met by the next.
 */
final class PlotModel {
    private static final double MOVE_MILLIS = 560;

    /** The old picture fades out, and the frame glides, over this part of a move; the step's own motion takes all of it. */
    private static final double FADE = 0.35;

    /** The radians that a picture in three variables turns for a pixel of a drag. */
    private static final double TURN_PER_PIXEL = 0.008;

    /** A move of more than so many widths would be a blur, so it is a plain fade. */
    private static final double FARTHEST_GLIDE = 3;

    /** What is shown, or will be once a move has ended. */
    final ObjectProperty<Optional<Plot>> plot = new SimpleObjectProperty<>(Optional.empty());

    final ObjectProperty<Figure> figure = new SimpleObjectProperty<>(Figure.EMPTY);

    private final Appearance appearance;
    private final Background drawing = new Background();
    private final Glide glide = new Glide(MOVE_MILLIS);

    private Plot.Page page = new Plot.Page(0, 0, Appearance.TEXT_SIZE, true);
    private Optional<Plot.Drawn> drawn = Optional.empty();
    private Optional<Layer.Line> lit = Optional.empty();
    private Optional<Frame> departure = Optional.empty();
    private Optional<Slice> chosenAxes = Optional.empty();
    private Optional<Turn> chosenTurn = Optional.empty();
    private Figure fading = Figure.EMPTY;
    private double progress = 1;
    private boolean busy;
    private boolean outOfDate;

    PlotModel(Appearance appearance) {
        this.appearance = appearance;
    }

    /** The picture on screen. */
    Optional<Plot.Drawn> drawn() {
        return drawn;
    }

    /** Whether the picture on screen is final. */
    boolean isAtRest() {
        return !busy && progress >= 1;
    }

    Plot.Page page() {
        return page;
    }

    void resize(Plot.Page other) {
        if (!other.equals(page)) {
            page = other;
            fading = Figure.EMPTY;
            redraw();
        }
    }

    /**
     * Moves on to another scene, framed afresh, and on the axes or from the side that the user chose.
     *
     * @param forward whether it is that of a later step, which then shows what happens in it
     */
    void show(Scene scene, Locality locality, boolean forward) {
        drawing.discard();
        busy = false;
        Plot fresh = Plot.of(scene, locality);
        Plot target = chosenAxes
                .filter(axes -> scene.solid().isEmpty() && scene.variables().containsAll(axes.axes()))
                .map(axes -> fresh.with(axes.through(fresh.slice().point())).fitted())
                .orElse(fresh);
        moveTo(target.with(chosenTurn.orElse(target.turn()))
                .after(forward ? plot.get().map(Plot::scene).orElse(scene) : scene));
    }

    /** Changes the scene under the same axes, slice and frame; false, and nothing done, if it lacks those axes. */
    boolean update(Scene scene, Locality locality) {
        Optional<Plot> kept = plot.get()
                .filter(old -> scene.variables().containsAll(old.slice().axes()))
                .map(old -> Plot.of(scene, locality)
                        .with(old.slice())
                        .with(old.frame())
                        .with(old.turn()));
        kept.ifPresent(this::jumpTo);
        return kept.isPresent();
    }

    /** A line to draw over the scene, such as a hovered splinter. */
    void light(Optional<Layer.Line> line) {
        if (!line.equals(lit)) {
            lit = line;
            redraw();
        }
    }

    void chooseAxes(UnaryOperator<Slice> change) {
        plot.get().ifPresent(old -> {
            Slice slice = change.apply(old.slice());
            chosenAxes = Optional.of(slice);
            moveTo(old.with(slice).fitted().after(old.scene()));
        });
    }

    void fix(Variable variable, BigInteger value) {
        plot.get()
                .ifPresent(old ->
                        jumpTo(old.with(old.slice().through(old.slice().point().with(variable, value)))));
    }

    void fit() {
        chosenTurn = Optional.empty();
        plot.get().ifPresent(old -> moveTo(old.fitted().after(old.scene())));
    }

    /** A picture in three variables turns instead. */
    void pan(double dx, double dy) {
        Optional<Plot> spatial =
                plot.get().filter(shown -> shown.scene().solid().isPresent());
        if (spatial.isPresent()) {
            chosenTurn = Optional.of(spatial.get().turn().by(-TURN_PER_PIXEL * dx, TURN_PER_PIXEL * dy));
            jumpTo(spatial.get().with(chosenTurn.get()));
            return;
        }
        reframe((frame, grid) ->
                frame.moved(-dx / grid.across().unit(), dy / grid.up().unit()));
    }

    void zoom(double factor, Point about) {
        reframe((frame, grid) -> {
            // The picture may lag behind the frame, so its units are scaled to the frame's.
            double lag = frame.width() / drawn.orElseThrow().plot().frame().width();
            Point centre = grid.area().centre();
            return frame.zoomed(
                    factor,
                    lag * (about.x() - centre.x()) / grid.across().unit(),
                    lag * (centre.y() - about.y()) / grid.up().unit());
        });
    }

    void zoom(double factor) {
        drawn.ifPresent(picture -> zoom(factor, picture.grid().area().centre()));
    }

    private void reframe(BiFunction<Frame, Grid, Frame> change) {
        drawn.ifPresent(picture ->
                plot.get().ifPresent(old -> jumpTo(old.with(change.apply(old.frame(), picture.grid())))));
    }

    private void jumpTo(Plot target) {
        glide.stop();
        progress = 1;
        plot.set(Optional.of(target));
        redraw();
    }

    private void moveTo(Plot target) {
        if (!appearance.motionProperty().get()) {
            jumpTo(target);
            return;
        }
        departure = drawn.map(Plot.Drawn::plot)
                .filter(old -> old.slice().axes().equals(target.slice().axes()))
                .map(Plot::frame)
                .filter(old -> old.distance(target.frame()) < FARTHEST_GLIDE * Math.max(old.width(), old.height()));
        fading = drawn.map(Plot.Drawn::figure).orElse(Figure.EMPTY);
        progress = 0;
        plot.set(Optional.of(target));
        glide.start(fraction -> {
            progress = fraction;
            redraw();
        });
        redraw();
    }

    private void redraw() {
        outOfDate = true;
        if (busy || plot.get().isEmpty() || page.width() <= 0 || page.height() <= 0) {
            return;
        }
        Plot wanted = current(plot.get().orElseThrow());
        Plot.Page room = page;
        busy = true;
        outOfDate = false;
        drawing.submit(budget -> wanted.draw(room, budget), this::arrive, reason -> {
            drawn = Optional.empty();
            finish(failure(room, reason));
        });
    }

    private Plot current(Plot target) {
        Scene scene = lit.filter(line -> target.scene().layers(Layer.Line.class).stream()
                        .noneMatch(own -> own.constraint().equals(line.constraint()) && own.part() == line.part()))
                .map(target.scene()::with)
                .orElse(target.scene());
        Frame frame = departure.orElse(target.frame()).towards(target.frame(), progress / FADE);
        return target.with(scene).with(frame).at(progress);
    }

    private void arrive(Plot.Drawn picture) {
        drawn = Optional.of(picture);
        double opacity = Math.min(1, picture.plot().progress() / FADE);
        List<Shape> both = List.of(
                new Shape.Faded(fading.shapes(), 1 - opacity),
                new Shape.Faded(picture.figure().shapes(), opacity));
        finish(
                opacity >= 1 || fading.shapes().isEmpty()
                        ? picture.figure()
                        : new Figure(picture.figure().bounds(), both));
    }

    private void finish(Figure shown) {
        busy = false;
        figure.set(shown);
        if (outOfDate) {
            redraw();
        }
    }

    /** Replaces the plot by the reason why there is none. */
    void fail(String reason) {
        glide.stop();
        drawing.discard();
        progress = 1;
        drawn = Optional.empty();
        plot.set(Optional.empty());
        finish(failure(page, reason));
    }

    private static Figure failure(Plot.Page room, String reason) {
        RichText text = RichText.of("No picture: " + reason, Ink.MUTED).elided(room.width(), room.em());
        return Figure.around(List.of(Shape.Text.centred(room.width() / 2, room.height() / 2, text, room.em())), 0);
    }
}
