package splinterview.explain.figure.plot;

import java.util.List;
import java.util.Optional;
import splinterview.explain.figure.Point;
import splinterview.explain.geometry.Layer;
import splinterview.explain.geometry.Part;
import splinterview.explain.geometry.Scene;
import splinterview.logic.Constraint;
import splinterview.syntax.MathText;

/**
 * A convex shadow is outlined over the reals, although only its lattice points count. Such an outline may stick out of a
 * valid interpolant, or cross the other side, and the plot must then say why.
 */
final class RationalOutlines {
    static final MathText NOTE = MathText.of("Outlines are over the reals; only lattice points count.");

    /** An overlap of less than this, in pixels, cannot be seen. */
    private static final double UNSEEN = 0.5;

    private RationalOutlines() {}

    /**
     * Whether an outline in the plane may seem to contradict that the interpolants separate A from B. Where the lattice is
     * too fine to draw, outlines are all that there is.
     */
    static boolean mayMislead(Scene scene, Grid grid, LatticeSampler sampler) {
        List<Layer.Points> all = scene.layers(Layer.Points.class);
        if (grid.isPlane() && !grid.isFine() && all.stream().anyMatch(points -> points.part() == Part.INTERPOLANT)) {
            return true;
        }
        for (Layer.Points side : all) {
            Optional<List<Point>> outline =
                    sampler.convex(side.set()).map(grid::region).filter(corners -> corners.size() >= 3);
            if ((side.part() != Part.A && side.part() != Part.B) || outline.isEmpty() || !grid.isPlane()) {
                continue;
            }
            for (Layer.Points between : all) {
                if (between.part() == Part.INTERPOLANT
                        && sampler.convex(between.set())
                                .filter(bounds -> respects(side.part(), outline.get(), bounds, grid))
                                .isEmpty()) {
                    return true;
                }
            }
        }
        return false;
    }

    /** A's outline lies inside the interpolant's bounds, and B's has nothing left inside them. */
    private static boolean respects(Part side, List<Point> outline, List<Constraint> bounds, Grid grid) {
        List<HalfPlane> edges =
                bounds.stream().map(bound -> grid.edge(bound.term())).toList();
        if (side == Part.A) {
            return edges.stream().allMatch(edge -> outline.stream().allMatch(corner -> edge.at(corner) <= UNSEEN));
        }
        List<Point> common = outline;
        for (HalfPlane edge : edges) {
            common = new HalfPlane(edge.a(), edge.b(), edge.c() + (edge.isLine() ? UNSEEN : 0)).clip(common);
        }
        return common.isEmpty();
    }
}
