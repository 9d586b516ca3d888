package splinterview.explain.figure.plot;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import splinterview.explain.figure.Axis;
import splinterview.explain.figure.Ink;
import splinterview.explain.figure.Point;
import splinterview.explain.figure.Rect;
import splinterview.explain.figure.Shape;
import splinterview.explain.figure.Style;
import splinterview.explain.geometry.Layer;
import splinterview.explain.geometry.Part;
import splinterview.explain.geometry.Scene;
import splinterview.logic.Constraint;

/** Draws the lattice of a plane, its lines and its sets of points. */
final class Plane {
    private final Scene scene;
    private final Grid grid;
    private final LatticeSampler sampler;
    private final Regions regions;
    private final double em;

    Plane(Scene scene, Grid grid, LatticeSampler sampler) {
        this.scene = scene;
        this.grid = grid;
        this.sampler = sampler;
        this.regions = new Regions(grid);
        this.em = grid.em();
    }

    List<Shape> lattice() {
        List<Shape> shapes = new ArrayList<>();
        if (grid.isFine()) {
            double[] xs = pixels(grid.across(), grid.columns());
            for (double y : pixels(grid.up(), grid.rows())) {
                for (double x : xs) {
                    shapes.add(new Shape.Dot(new Point(x, y), 0.42 * grid.radius(), Style.filled(Ink.BORDER)));
                }
            }
        }
        return shapes;
    }

    private static double[] pixels(Axis axis, List<BigInteger> values) {
        return values.stream().mapToDouble(axis::pixel).toArray();
    }

    /** A boundary, with hatching on the side that an inequality excludes. */
    List<Shape> line(Layer.Line line, HalfPlane edge) {
        List<Point> ends = edge.ends(HalfPlane.corners(grid.area()));
        if (ends.isEmpty()) {
            return List.of();
        }
        Style style = PlotStyles.line(line.part(), em);
        List<Shape> shapes = new ArrayList<>(List.of(new Shape.Polyline(ends, false, style)));
        double length = ends.get(0).distance(ends.get(1));
        for (double along = 0.6 * em; along < length && !line.constraint().isEquality(); along += 1.2 * em) {
            Point foot = ends.get(0).towards(ends.get(1), along / length);
            Point tip = foot.plus(0.4 * em * edge.a(), 0.4 * em * edge.b());
            if (grid.area().contains(tip)) {
                shapes.add(Shape.line(
                        foot.x(), foot.y(), tip.x(), tip.y(), Style.stroked(PlotStyles.ink(line.part()), 0.07 * em)));
            }
        }
        return shapes;
    }

    /** What goes under the lattice: the region of a convex set of a side, or an interpolant's cells. */
    List<Shape> ground(Layer.Points points) {
        if (!isSubject(points)) {
            return List.of();
        }
        Ink ink = PlotStyles.ink(scene, points);
        boolean cells = points.marker() == Layer.Marker.CELL;
        Optional<List<Constraint>> convex = sampler.convex(points.set());
        if (convex.isEmpty()) {
            // A sample of the points says nothing of those between them, so it never gets cells.
            return !grid.isFine() ? overReals(points).orElse(List.of()) : cells ? cells(points, ink) : List.of();
        }
        List<Shape> shapes = new ArrayList<>(regions.fill(convex.get(), Style.tinted(ink, cells ? 0.14 : 0.12)));
        shapes.addAll(regions.outline(
                convex.get(), cells ? PlotStyles.outline(scene, points, em) : Style.stroked(ink, 0.08 * em)));
        return shapes;
    }

    private Optional<List<Shape>> overReals(Layer.Points points) {
        Ink ink = PlotStyles.ink(scene, points);
        Style boundary = points.marker() == Layer.Marker.CELL
                ? PlotStyles.outline(scene, points, em)
                : Style.stroked(ink, 0.08 * em);
        return sampler.formula(points.set())
                .flatMap(formula -> Arrangement.draw(formula, grid, Style.tinted(ink, 0.13), boundary));
    }

    /** Whether the set is what the picture is about, so that it must show even where the lattice cannot. */
    private static boolean isSubject(Layer.Points points) {
        return points.part() == Part.A || points.part() == Part.B || points.part() == Part.INTERPOLANT;
    }

    List<Shape> markers(Layer.Points points) {
        boolean needed = grid.isFine()
                || (isSubject(points)
                        && sampler.convex(points.set()).isEmpty()
                        && overReals(points).isEmpty());
        if ((points.marker() == Layer.Marker.CELL && grid.isFine()) || !needed) {
            return List.of();
        }
        LatticeSampler.State[][] states = sampler.plane(points.set());
        double[] ys = pixels(grid.up(), grid.rows());
        Ink ink = PlotStyles.ink(scene, points);
        Function<Point, Shape> marker = at -> points.marker() == Layer.Marker.CELL
                ? new Shape.Box(new Rect(at.x(), at.y(), 0, 0).grown(2.2 * grid.radius()), 0, Style.tinted(ink, 0.25))
                : PlotStyles.marker(points.marker(), at, grid.radius(), ink);
        List<Shape> shapes = new ArrayList<>();
        for (int row = 0; row < ys.length; row++) {
            shapes.addAll(sampler.marks(states[row], ys[row], marker));
        }
        return shapes;
    }

    /** Tints the cell of each point in the set, a run at a time, and draws the walls between in and out. */
    private List<Shape> cells(Layer.Points points, Ink ink) {
        LatticeSampler.State[][] states = sampler.plane(points.set());
        double[] xs = walls(pixels(grid.across(), grid.columns()), grid.across());
        double[] ys = walls(pixels(grid.up(), grid.rows()), grid.up());
        Style wall = PlotStyles.outline(scene, points, 0.7 * em);
        List<Shape> shapes = new ArrayList<>();
        for (int row = 0; row < states.length; row++) {
            int start = 0;
            for (int column = 0; column < states[row].length; column++) {
                LatticeSampler.State state = states[row][column];
                boolean last = column + 1 == states[row].length;
                if (!last && differ(state, states[row][column + 1])) {
                    shapes.add(Shape.line(xs[column + 1], ys[row], xs[column + 1], ys[row + 1], wall));
                }
                if (row + 1 < states.length && differ(state, states[row + 1][column])) {
                    shapes.add(Shape.line(xs[column], ys[row + 1], xs[column + 1], ys[row + 1], wall));
                }
                if (state == LatticeSampler.State.UNDECIDED) {
                    shapes.add(sampler.questionMark(
                            new Point((xs[column] + xs[column + 1]) / 2, (ys[row] + ys[row + 1]) / 2)));
                }
                if (last || states[row][column + 1] != state) {
                    if (state == LatticeSampler.State.IN) {
                        Rect run = new Rect(xs[start], ys[row + 1], xs[column + 1] - xs[start], ys[row] - ys[row + 1]);
                        shapes.add(new Shape.Box(run, 0, Style.tinted(ink, 0.16)));
                    }
                    start = column + 1;
                }
            }
        }
        return shapes;
    }

    private static boolean differ(LatticeSampler.State one, LatticeSampler.State other) {
        return one != other && one != LatticeSampler.State.UNDECIDED && other != LatticeSampler.State.UNDECIDED;
    }

    /** The borders between cells, on whole pixels so that neighbouring tints show no seam. */
    private static double[] walls(double[] centres, Axis axis) {
        double[] walls = new double[centres.length + 1];
        walls[0] = axis.from();
        walls[centres.length] = axis.to();
        for (int i = 1; i < centres.length; i++) {
            walls[i] = Math.rint((centres[i - 1] + centres[i]) / 2);
        }
        return walls;
    }
}
