package splinterview.explain.figure.plot;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import splinterview.explain.figure.Face;
import splinterview.explain.figure.Ink;
import splinterview.explain.figure.Point;
import splinterview.explain.figure.Rect;
import splinterview.explain.figure.RichText;
import splinterview.explain.figure.Shape;
import splinterview.explain.figure.Style;
import splinterview.explain.geometry.Layer;
import splinterview.explain.geometry.PointSet;
import splinterview.explain.geometry.Slice;
import splinterview.logic.Constraint;

/** Draws sets along the horizontal axis, each in a strip of its own. */
final class Strips {
    private final Grid grid;
    private final LatticeSampler sampler;
    private final double em;

    Strips(Grid grid, LatticeSampler sampler) {
        this.grid = grid;
        this.sampler = sampler;
        this.em = grid.em();
    }

    Shape rail(double y) {
        return Shape.line(grid.area().x(), y, grid.area().right(), y, Style.stroked(Ink.GRID, 0.08 * em));
    }

    /** A bar over the real solutions: a stop marks an end, and an arrowhead that there is none. */
    List<Shape> bar(List<Constraint> bounds, double y, Ink ink, double tint) {
        return bar(bounds, bounds.stream().map(bound -> grid.edge(bound.term())).toList(), y, ink, tint);
    }

    /** The same, with the bounds' edges given, as one of them may be on the move. */
    List<Shape> bar(List<Constraint> bounds, List<HalfPlane> edges, double y, Ink ink, double tint) {
        double from = Double.NEGATIVE_INFINITY;
        double to = Double.POSITIVE_INFINITY;
        for (HalfPlane edge : edges) {
            if (edge.a() > 0) {
                to = Math.min(to, -edge.c());
            } else if (edge.a() < 0) {
                from = Math.max(from, edge.c());
            }
        }
        Rect area = grid.area();
        if (isEmpty(bounds)) {
            return List.of(remark("empty", y));
        }
        if (to < area.x() || from > area.right()) {
            return List.of(remark(to < area.x() ? "← out of view" : "out of view →", y));
        }
        double half = 0.3 * em;
        double left = Math.max(from, area.x());
        double right = Math.max(left, Math.min(to, area.right()));
        List<Point> outline = new ArrayList<>();
        outline.addAll(end(left, Double.isInfinite(from) ? Math.min(2 * half, right - left) : 0, y, half));
        outline.addAll(end(right, Double.isInfinite(to) ? -Math.min(2 * half, right - left) : 0, y, -half));
        List<Shape> shapes = new ArrayList<>(List.of(Shape.polygon(outline, Style.tinted(ink, tint))));
        for (double stop : new double[] {from, to}) {
            if (area.x() <= stop && stop <= area.right()) {
                shapes.add(Shape.line(stop, y - 1.7 * half, stop, y + 1.7 * half, Style.stroked(ink, 0.15 * em)));
            }
        }
        return shapes;
    }

    /** One end of a bar's outline: flat, or an arrowhead that reaches so far into the bar. */
    private static List<Point> end(double x, double head, double y, double half) {
        double flare = head == 0 ? half : 1.9 * half;
        return List.of(
                new Point(x + head, y + half),
                new Point(x + head, y + flare),
                new Point(x, y),
                new Point(x + head, y - flare),
                new Point(x + head, y - half));
    }

    /** Decided exactly, as the ends may be far closer to each other than a pixel. */
    private boolean isEmpty(List<Constraint> bounds) {
        List<Slice.Restriction> cuts = bounds.stream()
                .map(bound -> grid.slice().restrict(bound.term()))
                .toList();
        Comparator<Slice.Restriction> byStrength =
                (p, q) -> p.c().multiply(q.a().abs()).compareTo(q.c().multiply(p.a().abs()));
        Optional<Slice.Restriction> upper =
                cuts.stream().filter(cut -> cut.a().signum() > 0).max(byStrength);
        Optional<Slice.Restriction> lower =
                cuts.stream().filter(cut -> cut.a().signum() < 0).max(byStrength);
        return cuts.stream().anyMatch(cut -> cut.a().signum() == 0 && cut.c().signum() > 0)
                || (upper.isPresent()
                        && lower.isPresent()
                        && upper.get()
                                        .a()
                                        .multiply(lower.get().c())
                                        .compareTo(lower.get()
                                                .a()
                                                .multiply(upper.get().c()))
                                > 0);
    }

    private Shape remark(String text, double y) {
        RichText remark = RichText.of(text, Ink.MUTED, Face.OBLIQUE);
        Shape words = Shape.Text.centred(grid.area().centre().x(), y, remark, 0.85 * em);
        return new Shape.Faded(
                List.of(new Shape.Box(words.bounds().grown(0.1 * em), 0, Style.filled(Ink.BACKGROUND)), words), 1);
    }

    /** A marker at each of the set's points. */
    List<Shape> points(PointSet set, double y, Layer.Marker marker, Ink ink) {
        return sampler.marks(sampler.line(set), y, at -> PlotStyles.marker(marker, at, grid.radius(), ink));
    }

    /** The same as {@link #points}, but a strip with no point at all says so. */
    List<Shape> pointsOrNone(PointSet set, double y, Layer.Marker marker, Ink ink) {
        List<Shape> points = points(set, y, marker, ink);
        return points.isEmpty() && grid.isFine() ? List.of(remark("none in view", y)) : points;
    }
}
