package splinterview.explain.figure.plot;

import java.util.List;
import splinterview.explain.figure.Figure;
import splinterview.explain.figure.Point;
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
 * @param progress how far a sliding bound has come, from 0 to 1
 */
public record Plot(Scene scene, Locality locality, Slice slice, Frame frame, double progress) {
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
    public record Drawn(Plot plot, Figure figure, Grid grid, List<Handle> handles) {}

    /** The scene in its own slice, framed on what matters. */
    public static Plot of(Scene scene, Locality locality) {
        return new Plot(scene, locality, scene.slice(), Frame.of(scene, scene.slice()), 1);
    }

    public Plot with(Scene other) {
        return new Plot(other, locality, slice, frame, progress);
    }

    public Plot with(Slice other) {
        return new Plot(scene, locality, other, frame, progress);
    }

    public Plot with(Frame other) {
        return new Plot(scene, locality, slice, other, progress);
    }

    public Plot at(double otherProgress) {
        return new Plot(scene, locality, slice, frame, otherProgress);
    }

    /** Framed afresh on what matters in the current slice. */
    public Plot fitted() {
        return with(Frame.of(scene, slice));
    }

    /** The variables that the slice fixes. */
    public List<Variable> fixed() {
        return scene.variables().stream()
                .filter(variable -> !slice.axes().contains(variable))
                .toList();
    }

    /** Tests every lattice point in view, so it belongs off the JavaFX thread. */
    public Drawn draw(Page page, Budget budget) {
        return new Composition(this, new Margins(this, page), budget).draw();
    }
}
