package splinterview.explain.figure.plot;

import java.util.List;
import splinterview.explain.figure.Figure;
import splinterview.explain.figure.Point;
import splinterview.explain.figure.Rect;
import splinterview.explain.geometry.Layer;
import splinterview.explain.geometry.Scene;
import splinterview.explain.geometry.Slice;
import splinterview.limits.Budget;
import splinterview.logic.Locality;
import splinterview.logic.Variable;
import splinterview.proof.Hypothesis;

/**
 * A scene as it is looked at.
 *
 * @param locality colours the variables
 * @param turn from where a scene in three variables is seen
 * @param progress how far the step's motion has come, from 0 to 1
 * @param still the layers that do not move, as the picture before had them too
 */
public record Plot(
        Scene scene, Locality locality, Slice slice, Frame frame, Turn turn, double progress, List<Layer> still) {
    /**
     * The room for a picture.
     *
     * @param em the size of its text
     */
    public record Page(double width, double height, double em, boolean legend) {}

    /** A line of the input that can be dragged, and the stretch of pixels by which it is held. */
    public record Handle(Layer.Line line, Hypothesis input, Point from, Point to) {
        public double distance(Point point) {
            double dx = to.x() - from.x();
            double dy = to.y() - from.y();
            double along = ((point.x() - from.x()) * dx + (point.y() - from.y()) * dy) / (dx * dx + dy * dy);
            return point.distance(from.towards(to, Math.max(0, Math.min(1, along))));
        }
    }

    /** A picture, with what is needed to point at things in it. */
    public record Drawn(Plot plot, Figure figure, Grid grid, List<Handle> handles) {
        /** A picture with no lattice point to point at. */
        static Drawn withoutGrid(Plot plot, Figure figure) {
            return new Drawn(plot, figure, new Grid(plot.slice(), plot.frame(), new Rect(-2, -2, 1, 1), 1), List.of());
        }
    }

    /** The scene in its own slice, framed on what matters. */
    public static Plot of(Scene scene, Locality locality) {
        return new Plot(scene, locality, scene.slice(), Frame.of(scene, scene.slice()), Turn.START, 1, List.of());
    }

    public Plot with(Scene other) {
        return new Plot(other, locality, slice, frame, turn, progress, still);
    }

    public Plot with(Slice other) {
        return new Plot(scene, locality, other, frame, turn, progress, still);
    }

    public Plot with(Frame other) {
        return new Plot(scene, locality, slice, other, turn, progress, still);
    }

    public Plot with(Turn other) {
        return new Plot(scene, locality, slice, frame, other, progress, still);
    }

    /** With no motion in what an earlier scene has shown already. */
    public Plot after(Scene earlier) {
        return new Plot(scene, locality, slice, frame, turn, progress, earlier.layers());
    }

    double progress(Layer layer) {
        return progress >= 1 || still.contains(layer) ? 1 : progress;
    }

    public Plot at(double otherProgress) {
        return new Plot(scene, locality, slice, frame, turn, otherProgress, still);
    }

    /** Framed afresh on what matters in the current slice. */
    public Plot fitted() {
        return with(Frame.of(scene, slice)).with(Turn.START);
    }

    /** The variables that the slice fixes. */
    public List<Variable> fixed() {
        return scene.variables().stream()
                .filter(variable ->
                        !slice.axes().contains(variable) && scene.solid().isEmpty() && hasAxes())
                .toList();
    }

    private boolean hasAxes() {
        return !slice.across().equals(Slice.NO_AXIS);
    }

    /** Tests every lattice point in view, so it belongs off the JavaFX thread. */
    public Drawn draw(Page page, Budget budget) {
        if (!hasAxes()) {
            return Drawn.withoutGrid(this, PlotTitle.alone(this, page));
        }
        return scene.solid()
                .map(solid -> new SpacePicture(this, solid, page, budget).draw())
                .orElseGet(() -> FlatPicture.draw(this, page, budget));
    }
}
