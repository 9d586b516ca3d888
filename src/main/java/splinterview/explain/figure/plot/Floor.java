package splinterview.explain.figure.plot;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import splinterview.explain.figure.Axis;
import splinterview.explain.figure.Ink;
import splinterview.explain.figure.Point;
import splinterview.explain.figure.RichText;
import splinterview.explain.figure.Shape;
import splinterview.explain.figure.Style;
import splinterview.explain.geometry.BoxedPolyhedron;
import splinterview.explain.geometry.Layer;
import splinterview.explain.geometry.PointSet;
import splinterview.limits.Budget;
import splinterview.logic.Constraint;
import splinterview.logic.Formula;
import splinterview.logic.Locality;
import splinterview.logic.Model;
import splinterview.logic.Term;
import splinterview.logic.Variable;
import splinterview.syntax.Printer;

/** Draws the floor under a polyhedron: its axes, the real and the dark shadow, the integer shadow and the holes. */
final class Floor {
    static final Style REAL = Style.tinted(Ink.BAND, 0.36);
    static final Style DARK = Style.tinted(Ink.MUTED, 0.4);

    private final BoxedPolyhedron solid;
    private final Axonometry view;
    private final double em;
    private final List<Vector3> lattice = new ArrayList<>();
    private final List<Vector3> covered = new ArrayList<>();
    private final List<Vector3> holes = new ArrayList<>();

    Floor(BoxedPolyhedron solid, Axonometry view, double em, Budget budget) {
        this.solid = solid;
        this.view = view;
        this.em = em;
        PointSet integer = solid.bounds().integer();
        Formula real = Formula.and(solid.bounds().real());
        for (int x = 0; x <= view.far().x(); x++) {
            for (int y = 0; y <= view.far().y(); y++) {
                Model point = solid.at(x, y, 0);
                (!point.satisfies(real, budget) ? lattice : integer.contains(point, budget) ? covered : holes)
                        .add(view.onFloor(x, y));
            }
        }
    }

    List<Vector3> holes() {
        return holes;
    }

    double radius() {
        return Math.max(0.12 * em, Math.min(0.24 * em, 0.14 * view.unit()));
    }

    /** The floor itself, with the lattice points that are outside the real shadow. */
    List<Shape> ground() {
        List<Shape> shapes = new ArrayList<>();
        shapes.add(Shape.polygon(
                view.place(view.floorCorners()), Style.filled(Ink.SURFACE).outlined(Ink.BORDER, 1)));
        lattice.forEach(
                point -> shapes.add(new Shape.Dot(view.place(point), 0.45 * radius(), Style.filled(Ink.BORDER))));
        return shapes;
    }

    List<Shape> shadows() {
        List<Shape> shapes = new ArrayList<>();
        region(solid.bounds().real(), REAL, shapes);
        region(solid.bounds().dark(), Style.filled(Ink.SURFACE), shapes);
        region(solid.bounds().dark(), DARK, shapes);
        covered.forEach(point -> shapes.add(new Shape.Dot(view.place(point), 0.7 * radius(), Style.filled(Ink.TEXT))));
        holes.forEach(
                point -> shapes.add(PlotStyles.marker(Layer.Marker.RING, view.place(point), 0.9 * radius(), Ink.BAD)));
        return shapes;
    }

    private void region(List<Constraint> bounds, Style style, List<Shape> shapes) {
        List<Vector3> polygon = HalfSpace.clip(
                view.floorCorners(),
                bounds.stream().map(bound -> HalfSpace.of(bound.term(), solid)).toList());
        if (polygon.size() >= 3) {
            shapes.add(Shape.polygon(view.place(polygon), style));
        }
    }

    /** The ends of the line t = 0 on the floor, for a term without the vertical variable; none if it passes by. */
    List<Point> line(Term term) {
        HalfSpace half = HalfSpace.of(term, solid);
        List<Vector3> ends = HalfSpace.clip(view.floorCorners(), List.of(half)).stream()
                .filter(point -> Math.abs(half.at(point)) < 1e-5)
                .toList();
        // A line through a corner of the floor meets it twice there.
        List<Point> places = view.place(ends);
        return places.size() < 2
                ? List.of()
                : List.of(places.get(0), Collections.max(places, Comparator.comparingDouble(places.get(0)::distance)));
    }

    /** Numbers along the two edges nearest to the viewer, and the names of their variables. */
    void label(LabelPlacer labels, Locality locality) {
        Vector3 far = view.far();
        double x = view.eye().x() > 0 ? far.x() + Axonometry.RIM : -Axonometry.RIM;
        double y = view.eye().y() > 0 ? far.y() + Axonometry.RIM : -Axonometry.RIM;
        axis(0, view.onFloor(0, y), new Vector3(1, 0, 0), new Vector3(0, Math.signum(y), 0), labels, locality);
        axis(1, view.onFloor(x, 0), new Vector3(0, 1, 0), new Vector3(Math.signum(x), 0, 0), labels, locality);
    }

    private void axis(
            int index, Vector3 start, Vector3 along, Vector3 outwards, LabelPlacer labels, Locality locality) {
        Variable variable = solid.axes().get(index);
        int length = solid.sides().get(index);
        RichText name = RichText.of(Printer.WRITTEN.capped(16).text(variable), locality);
        labels.plain(outside(start.plus(along, length / 2.0), outwards, 1.7 * em + name.width(em) / 2), name, em);
        double unit = view.place(start).distance(view.place(start.plus(along, 1)));
        Axis scale = new Axis(solid.corner().value(variable), 0, length, 0, Math.max(1e-3, unit) * length);
        for (BigInteger tick : scale.ticks(scale.numeralWidth(0.8 * em) + 0.8 * em)) {
            Vector3 at = start.plus(along, tick.subtract(scale.origin()).doubleValue());
            labels.plain(outside(at, outwards, 0.85 * em), RichText.of(Axis.numeral(tick), Ink.MUTED), 0.8 * em);
        }
    }

    /** So many pixels from a point of the floor's edge. */
    private Point outside(Vector3 point, Vector3 outwards, double pixels) {
        Point from = view.place(point);
        Point to = view.place(point.plus(outwards, 1));
        return from.towards(to, pixels / Math.max(1e-6, from.distance(to)));
    }
}
