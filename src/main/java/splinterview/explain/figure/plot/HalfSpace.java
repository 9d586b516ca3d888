package splinterview.explain.figure.plot;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import splinterview.explain.geometry.BoxedPolyhedron;
import splinterview.logic.Term;

/** The points p of a polyhedron's box with normal · p + offset ≤ 0. */
record HalfSpace(Vector3 normal, double offset) {
    /** A point that rounding puts this far outside still counts as on the boundary. */
    private static final double SLACK = 1e-7;

    /** Further than any point of a box is from its corner. */
    private static final double FAR = 100;

    /** t ≤ 0, with the constant worked out exactly at the box's corner. */
    static HalfSpace of(Term term, BoxedPolyhedron solid) {
        double[] a = solid.axes().stream()
                .mapToDouble(axis -> term.coefficient(axis).doubleValue())
                .toArray();
        Vector3 normal = new Vector3(a[0], a[1], a[2]);
        double length = Math.sqrt(normal.dot(normal));
        double offset = solid.corner().value(term).doubleValue();
        return length == 0
                ? new HalfSpace(normal, Math.signum(offset))
                : new HalfSpace(normal.unit(), Math.max(-FAR, Math.min(FAR, offset / length)));
    }

    /** The six sides of the box from the origin to a point, moved outwards by a margin. */
    static List<HalfSpace> box(Vector3 far, double margin) {
        return Stream.of(new Vector3(1, 0, 0), new Vector3(0, 1, 0), new Vector3(0, 0, 1))
                .flatMap(axis -> Stream.of(
                        new HalfSpace(axis, -axis.dot(far) - margin),
                        new HalfSpace(new Vector3(0, 0, 0).plus(axis, -1), -margin)))
                .toList();
    }

    double at(Vector3 point) {
        return normal.dot(point) + offset;
    }

    /** The polygon of its boundary plane that lies within the others; empty if there is none. */
    List<Vector3> section(List<HalfSpace> others) {
        Vector3 u = normal.cross(Math.abs(normal.z()) < 0.9 ? new Vector3(0, 0, 1) : new Vector3(1, 0, 0))
                .unit();
        Vector3 v = normal.cross(u);
        Vector3 foot = new Vector3(0, 0, 0).plus(normal, -offset);
        return clip(List.of(foot.plus(u, FAR), foot.plus(v, FAR), foot.plus(u, -FAR), foot.plus(v, -FAR)), others);
    }

    /** The part of a convex polygon that is inside all of the half-spaces. */
    static List<Vector3> clip(List<Vector3> polygon, List<HalfSpace> halves) {
        for (HalfSpace half : halves) {
            List<Vector3> kept = new ArrayList<>();
            for (int i = 0; i < polygon.size(); i++) {
                Vector3 from = polygon.get(i);
                Vector3 to = polygon.get((i + 1) % polygon.size());
                double here = half.at(from) - SLACK;
                double there = half.at(to) - SLACK;
                if (here <= 0) {
                    kept.add(from);
                }
                if ((here <= 0) != (there <= 0)) {
                    kept.add(from.towards(to, here / (here - there)));
                }
            }
            polygon = kept;
        }
        return polygon;
    }
}
