package splinterview.explain.figure.plot;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import splinterview.explain.figure.Point;
import splinterview.explain.figure.Rect;

/** The half-plane ax + by + c ≤ 0 in pixels. (a, b) is a unit vector, or zero if the half-plane is all or nothing. */
record HalfPlane(double a, double b, double c) {
    /** The signed distance from the boundary; negative inside. */
    double at(Point point) {
        return a * point.x() + b * point.y() + c;
    }

    boolean isLine() {
        return a != 0 || b != 0;
    }

    /** Part of the way to a parallel edge. */
    HalfPlane towards(HalfPlane other, double fraction) {
        return new HalfPlane(a, b, c + (other.c - c) * fraction);
    }

    static List<Point> corners(Rect area) {
        return List.of(
                new Point(area.x(), area.y()),
                new Point(area.right(), area.y()),
                new Point(area.right(), area.bottom()),
                new Point(area.x(), area.bottom()));
    }

    /** The four half-planes whose intersection is the area. */
    static List<HalfPlane> around(Rect area) {
        return List.of(
                new HalfPlane(-1, 0, area.x()),
                new HalfPlane(1, 0, -area.right()),
                new HalfPlane(0, -1, area.y()),
                new HalfPlane(0, 1, -area.bottom()));
    }

    /** The two ends, in order, of the part of a segment that is inside; none if no part is. */
    List<Point> clipSegment(List<Point> ends) {
        if (ends.stream().allMatch(end -> at(end) > 0)) {
            return List.of();
        }
        return ends.stream()
                .map(end -> at(end) <= 0 ? end : crossing(ends, 0).orElseThrow())
                .toList();
    }

    /** The part of a convex polygon that is inside. */
    List<Point> clip(List<Point> polygon) {
        List<Point> kept = new ArrayList<>();
        for (int i = 0; i < polygon.size(); i++) {
            if (at(polygon.get(i)) <= 0) {
                kept.add(polygon.get(i));
            }
            crossing(polygon, i).ifPresent(kept::add);
        }
        return kept;
    }

    /** The two ends of the boundary in a convex polygon, from left to right; none if it passes by. */
    List<Point> ends(List<Point> polygon) {
        List<Point> ends = IntStream.range(0, polygon.size())
                .boxed()
                .flatMap(i -> crossing(polygon, i).stream())
                .sorted(Comparator.comparingDouble(Point::x).thenComparingDouble(Point::y))
                .toList();
        return ends.size() == 2 ? ends : List.of();
    }

    boolean crosses(Rect area) {
        return !ends(corners(area)).isEmpty();
    }

    private Optional<Point> crossing(List<Point> polygon, int side) {
        Point from = polygon.get(side);
        Point to = polygon.get((side + 1) % polygon.size());
        double here = at(from);
        double there = at(to);
        return (here <= 0) == (there <= 0) ? Optional.empty() : Optional.of(from.towards(to, here / (here - there)));
    }
}
