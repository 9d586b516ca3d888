package splinterview.explain.geometry;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import splinterview.logic.Constraint;
import splinterview.logic.Model;
import splinterview.logic.Term;
import splinterview.proof.Hypothesis;
import splinterview.syntax.MathText;

/** One ingredient of a scene. A layer with an empty name is left out of the legend. */
public sealed interface Layer {
    /** A linear constraint: its boundary, and the side on which it holds. */
    record Line(Constraint constraint, Part part, MathText label, Optional<Hypothesis> input) implements Layer {}

    /** A bound's move to a parallel, stronger one. */
    record Slide(Term from, Term to) implements Layer {}

    /** The real solutions of some linear inequalities. */
    record Area(List<Constraint> constraints, Part part, String name) implements Layer {}

    /** Marked lattice points; {@code detail} says which, as a formula, or is empty. */
    record Points(PointSet set, Part part, Marker marker, String name, MathText detail) implements Layer {}

    /** How points are marked. A small marker is for points that are only there for comparison. */
    enum Marker {
        DOT,
        SMALL_DOT,
        RING,
        SMALL_RING,
        SQUARE,
        /** The unit square around each point. */
        CELL
    }

    /**
     * The parallel lines t + i = 0.
     *
     * @param last i runs from 0 to this; if empty, over all integers
     * @param index what i is called
     */
    record Family(Term term, Optional<BigInteger> last, String index, String name) implements Layer {
        public boolean has(BigInteger i) {
            return last.isEmpty() || (i.signum() >= 0 && i.compareTo(last.get()) <= 0);
        }
    }

    /** The three shadows that a variable's bounds cast along it. */
    record Shadow(Elimination projection) implements Layer {}

    /**
     * A region in three variables over a floor, which makes the scene spatial. Its lines are then faces or lines on the
     * floor, its families are planes, and a shadow picks out a pair of faces.
     */
    record Solid(BoxedPolyhedron polyhedron) implements Layer {}

    /** Points in order, such as the states of a run. Each is drawn by its values on the axes, whatever the slice fixes. */
    record Path(List<Model> points, Part part, String name) implements Layer {}

    /** Words under the title, which tell the reader how far to trust the picture. */
    record Remark(MathText text) implements Layer {}

    /** One point that matters, such as a model. */
    record Spot(Model point, Part part, String caption) implements Layer {}
}
