package splinterview.explain.figure.plot;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import splinterview.explain.figure.Axis;
import splinterview.explain.figure.Ink;
import splinterview.explain.figure.Point;
import splinterview.explain.figure.RichText;
import splinterview.explain.figure.Shape;
import splinterview.explain.figure.Style;
import splinterview.explain.geometry.Layer;
import splinterview.explain.geometry.Slice;
import splinterview.logic.Constraint;
import splinterview.logic.Integers;

/** Draws what has extent: areas, families of lines, and a bound's slide. It serves planes and number lines alike. */
final class Regions {
    /** Closer than this, the lines of a family merge into a band. */
    private static final double CLOSEST_LINES = 2.2;

    /** Closer than this, they are drawn fine and solid, as dashes would make a moiré. */
    private static final double CLOSEST_DASHES = 9;

    private static final int MOST_NAMED_LINES = 9;

    private final Grid grid;
    private final double em;
    private final List<Point> corners;

    Regions(Grid grid) {
        this.grid = grid;
        this.em = grid.em();
        this.corners = HalfPlane.corners(grid.area());
    }

    List<Shape> fill(List<Constraint> bounds, Style style) {
        List<Point> polygon = grid.region(bounds);
        return polygon.size() < 3 ? List.of() : List.of(Shape.polygon(polygon, style));
    }

    /** The region's own sides, without those that the frame cuts. */
    List<Shape> outline(List<Constraint> bounds, Style style) {
        List<Shape> shapes = new ArrayList<>();
        for (Constraint bound : bounds) {
            List<Constraint> others =
                    bounds.stream().filter(other -> !other.equals(bound)).toList();
            List<Point> ends = grid.edge(bound.term()).ends(grid.region(others));
            if (!ends.isEmpty()) {
                shapes.add(new Shape.Polyline(ends, false, style));
            }
        }
        return shapes;
    }

    /** Chevrons where an unbounded region leaves the frame. One that is merely large gets none. */
    List<Shape> chevrons(List<Constraint> bounds, LabelPlacer labels) {
        List<Point> polygon = grid.region(bounds);
        Optional<Point> direction = recession(bounds);
        if (polygon.size() < 3 || direction.isEmpty()) {
            return List.of();
        }
        double dx = direction.get().x();
        double dy = direction.get().y();
        Point middle = Point.mean(polygon);
        List<Point> ray = new HalfPlane(dy, -dx, dx * middle.y() - dy * middle.x())
                .ends(HalfPlane.corners(grid.area().grown(-0.6 * em)));
        Optional<Point> exit = ray.stream().max(Comparator.comparingDouble(end -> end.x() * dx + end.y() * dy));
        if (exit.isEmpty()
                || bounds.stream().anyMatch(bound -> grid.edge(bound.term()).at(exit.get()) > 0)) {
            return List.of();
        }
        List<Shape> shapes = new ArrayList<>();
        double arm = 0.35 * em;
        for (int i = 0; i < 2; i++) {
            Point tip = exit.get().plus(-i * 1.1 * arm * dx, -i * 1.1 * arm * dy);
            shapes.add(new Shape.Polyline(
                    List.of(
                            tip.plus(-arm * (dx + dy), arm * (dx - dy)),
                            tip,
                            tip.plus(arm * (dy - dx), -arm * (dx + dy))),
                    false,
                    Style.stroked(Ink.MUTED, 0.11 * em)));
            labels.reserve(shapes.get(i).bounds());
        }
        return shapes;
    }

    /** A unit vector along which the region goes on for ever. If there is one, a side or its normal is one. */
    private Optional<Point> recession(List<Constraint> bounds) {
        List<Slice.Restriction> cuts = bounds.stream()
                .map(bound -> grid.slice().restrict(bound.term().linear()))
                .map(cut -> new Slice.Restriction(cut.a(), cut.b(), BigInteger.ZERO))
                .toList();
        List<Point> rays = new ArrayList<>();
        for (int i = 0; i < cuts.size(); i++) {
            BigInteger a = cuts.get(i).a();
            BigInteger b = cuts.get(i).b();
            HalfPlane edge = grid.edge(bounds.get(i).term());
            if (edge.isLine() && recedes(cuts, b, a.negate())) {
                rays.add(new Point(-edge.b(), edge.a()));
            }
            if (edge.isLine() && recedes(cuts, b.negate(), a)) {
                rays.add(new Point(edge.b(), -edge.a()));
            }
            if (edge.isLine() && recedes(cuts, a.negate(), b.negate()) && cuts.size() == 1) {
                rays.add(new Point(-edge.a(), -edge.b()));
            }
        }
        Point sum = rays.stream().reduce(new Point(0, 0), (p, q) -> p.plus(q.x(), q.y()));
        double length = Math.hypot(sum.x(), sum.y());
        return length < 1e-6 ? rays.stream().findFirst() : Optional.of(new Point(sum.x() / length, sum.y() / length));
    }

    private static boolean recedes(List<Slice.Restriction> cuts, BigInteger u, BigInteger v) {
        return cuts.stream().allMatch(cut -> cut.at(u, v).signum() <= 0);
    }

    /** The members of a family that cross the picture; empty if they are too close to draw one by one. */
    private List<BigInteger> members(Layer.Family family) {
        if (isDense(family)) {
            return List.of();
        }
        Slice.Restriction cut = grid.slice().restrict(family.term());
        List<BigInteger> values = HalfPlane.corners(grid.area().grown(CLOSEST_LINES)).stream()
                .map(corner -> grid.nearest(corner).value(family.term()).negate())
                .toList();
        BigInteger rounding = cut.a().abs().add(cut.b().abs());
        BigInteger last = Collections.max(values).add(rounding);
        return Stream.iterate(
                        Collections.min(values).subtract(rounding), i -> i.compareTo(last) <= 0, BigInteger.ONE::add)
                .filter(i -> family.has(i) && grid.edge(family.term().plus(i)).crosses(grid.area()))
                .toList();
    }

    private boolean isDense(Layer.Family family) {
        return spacing(family) < CLOSEST_LINES;
    }

    /** Pixels from one line to the next. */
    private double spacing(Layer.Family family) {
        Slice.Restriction cut = grid.slice().restrict(family.term());
        return 1
                / Math.hypot(
                        cut.a().doubleValue() / grid.across().unit(),
                        cut.b().doubleValue() / grid.up().unit());
    }

    /** Splinters come one by one, until the progress is 1. */
    List<Shape> family(Layer.Family family, double progress) {
        if (isDense(family)) {
            List<Constraint> band = family.last()
                    .map(last -> List.of(
                            Constraint.atMostZero(family.term()),
                            Constraint.atMostZero(family.term().plus(last).negate())))
                    .orElse(List.of());
            List<Shape> shapes = new ArrayList<>(fill(band, Style.tinted(Ink.SPLINTER, band.isEmpty() ? 0.05 : 0.25)));
            shapes.addAll(outline(band, PlotStyles.family(em)));
            return shapes;
        }
        boolean endless = family.last().isEmpty();
        Style style =
                endless || spacing(family) < CLOSEST_DASHES ? Style.stroked(Ink.SPLINTER, 0.8) : PlotStyles.family(em);
        List<BigInteger> members = members(family);
        List<Shape> lines = new ArrayList<>();
        for (int i = 0; i < members.size(); i++) {
            Shape line = new Shape.Polyline(
                    grid.edge(family.term().plus(members.get(i))).ends(corners), false, style);
            Motion.inTurn(List.of(line), i, members.size(), endless ? 1 : progress, lines);
        }
        return endless && !lines.isEmpty() ? List.of(new Shape.Faded(lines, 0.35)) : lines;
    }

    /** Names the lines of a family; of many, every few; of close ones, the first and the last. */
    void name(Layer.Family family, LabelPlacer labels) {
        List<BigInteger> members = members(family);
        BigInteger every = family.last()
                .filter(last -> last.signum() > 0 && spacing(family) < CLOSEST_DASHES)
                .orElse(BigInteger.valueOf(members.size() / MOST_NAMED_LINES + 1));
        for (BigInteger i : members) {
            if (Integers.divides(every, i)) {
                HalfPlane edge = grid.edge(family.term().plus(i));
                labels.upon(
                        edge.ends(corners),
                        RichText.of(family.index() + " = " + Axis.numeral(i), Ink.SPLINTER),
                        0.8 * em);
            }
        }
    }

    /** Arrows from where a bound was to where it has got. */
    List<Shape> slide(Layer.Slide slide, double progress) {
        HalfPlane from = grid.edge(slide.from());
        HalfPlane to = from.towards(grid.edge(slide.to()), progress);
        List<Point> ends = from.ends(corners);
        List<Shape> shapes = new ArrayList<>();
        for (double fraction : grid.isPlane() ? new double[] {0.25, 0.5, 0.75} : new double[] {0.5}) {
            if (!ends.isEmpty()) {
                Point tail = ends.get(0).towards(ends.get(1), fraction);
                double distance = to.at(tail);
                Point tip = tail.plus(-distance * to.a(), -distance * to.b());
                if (distance > 0.3 * em && grid.area().contains(tip)) {
                    double head = Math.min(distance, 0.6 * em);
                    Point neck = tip.towards(tail, 0.7 * head / distance);
                    shapes.add(Shape.line(tail.x(), tail.y(), neck.x(), neck.y(), Style.stroked(Ink.TEXT, 0.11 * em)));
                    shapes.add(Shape.arrowhead(tail, tip, head, Ink.TEXT));
                }
            }
        }
        return shapes;
    }
}
