package splinterview.explain.figure.plot;

import java.util.List;
import java.util.stream.Stream;
import splinterview.explain.figure.Point;
import splinterview.explain.figure.Rect;
import splinterview.explain.geometry.BoxedPolyhedron;

/** A parallel projection of a polyhedron's box, and of the floor under it, that fills a rectangle of pixels. */
final class Axonometry {
    /** The floor reaches so far beyond the box, in lattice units. */
    static final double RIM = 0.5;

    private final Turn turn;
    private final Vector3 far;

    /** The length of a unit up over that of a unit on the floor; a flat box is stretched. */
    private final double stretch;

    private final double floor;
    private final double scale;
    private final Point shift;

    Axonometry(BoxedPolyhedron solid, Turn turn, Rect area) {
        this.turn = turn;
        far = new Vector3(
                solid.sides().get(0), solid.sides().get(1), solid.sides().get(2));
        double side = Math.max(far.x(), far.y());
        stretch = Math.max(0.4 * side / far.z(), Math.min(1, 0.6 * side / far.z()));
        floor = -0.42 * side / stretch;

        Rect all = Rect.around(floorCorners().stream()
                .flatMap(corner -> Stream.of(corner, corner.withZ(far.z())))
                .map(this::unscaled)
                .toList());
        scale = Math.min(area.width() / all.width(), area.height() / all.height());
        shift = area.centre()
                .plus(-scale * all.centre().x(), -scale * all.centre().y());
    }

    private Point unscaled(Vector3 point) {
        double across = point.x() * Math.cos(turn.azimuth()) + point.y() * Math.sin(turn.azimuth());
        double away = point.y() * Math.cos(turn.azimuth()) - point.x() * Math.sin(turn.azimuth());
        return new Point(across, -away * Math.sin(turn.elevation()) - stretch * point.z() * Math.cos(turn.elevation()));
    }

    Point place(Vector3 point) {
        Point plain = unscaled(point);
        return shift.plus(scale * plain.x(), scale * plain.y());
    }

    List<Point> place(List<Vector3> points) {
        return points.stream().map(this::place).toList();
    }

    /** The direction that the projection collapses, pointing at the viewer. */
    Vector3 eye() {
        double level = Math.cos(turn.elevation());
        return new Vector3(
                level * Math.sin(turn.azimuth()),
                -level * Math.cos(turn.azimuth()),
                Math.sin(turn.elevation()) / stretch);
    }

    /** The corner of the box that is opposite the origin. */
    Vector3 far() {
        return far;
    }

    Vector3 onFloor(double x, double y) {
        return new Vector3(x, y, floor);
    }

    List<Vector3> floorCorners() {
        return List.of(
                onFloor(-RIM, -RIM),
                onFloor(far.x() + RIM, -RIM),
                onFloor(far.x() + RIM, far.y() + RIM),
                onFloor(-RIM, far.y() + RIM));
    }

    /** The pixels in a lattice unit of the floor, where that is not foreshortened. */
    double unit() {
        return scale;
    }
}
