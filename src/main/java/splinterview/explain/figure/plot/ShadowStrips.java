package splinterview.explain.figure.plot;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import splinterview.explain.figure.Axis;
import splinterview.explain.figure.Face;
import splinterview.explain.figure.Ink;
import splinterview.explain.figure.Point;
import splinterview.explain.figure.Rect;
import splinterview.explain.figure.RichText;
import splinterview.explain.figure.Shape;
import splinterview.explain.figure.Style;
import splinterview.explain.geometry.Elimination;
import splinterview.explain.geometry.Layer;
import splinterview.explain.geometry.Scene;
import splinterview.explain.geometry.Slice;
import splinterview.logic.Constraint;
import splinterview.logic.Locality;
import splinterview.syntax.Printer;

/** The real, dark and integer shadows under a plane, and the holes, each with the gap above it that causes it. */
final class ShadowStrips {
    static final List<String> NAMES = List.of("real", "dark", "integer");

    /** The height of a strip, in em. */
    static final double HEIGHT = 1.45;

    static final Style FALLING = Style.tinted(Ink.MUTED, 0.35);

    /** With more holes in view than this, a lit column for each would drown the picture. */
    private static final int MOST_COLUMNS = 6;

    private final Elimination projection;
    private final Grid grid;
    private final Strips strips;
    private final double em;
    private final List<BigInteger> holes = new ArrayList<>();

    ShadowStrips(Elimination projection, Grid grid, LatticeSampler sampler) {
        this.projection = projection;
        this.grid = grid;
        this.strips = new Strips(grid, sampler);
        this.em = grid.em();
        if (grid.isFine()) {
            LatticeSampler.State[] states = sampler.line(projection.holes());
            List<BigInteger> columns = grid.columns();
            IntStream.range(0, states.length)
                    .filter(i -> states[i] == LatticeSampler.State.IN)
                    .forEach(i -> holes.add(columns.get(i)));
            BigInteger start = grid.slice().point().value(grid.slice().across());
            holes.sort(Comparator.comparing(hole -> hole.subtract(start).abs()));
        }
    }

    /** The projection whose shadows fall on the slice's horizontal axis, if there is one. */
    static Optional<Elimination> cast(Scene scene, Slice slice) {
        return scene.layers(Layer.Shadow.class).stream()
                .map(Layer.Shadow::projection)
                .filter(projection -> slice.up().equals(Optional.of(projection.variable())))
                .findFirst();
    }

    private double middle(int strip) {
        return grid.area().bottom() + (strip + 0.6) * HEIGHT * em;
    }

    private List<BigInteger> litHoles() {
        return holes.subList(0, holes.size() <= MOST_COLUMNS ? holes.size() : 1);
    }

    /** A lit column for each hole, to go under everything else. */
    List<Shape> columns() {
        double half = Math.min(0.75 * em, 0.3 * grid.across().unit());
        double height = middle(2) + HEIGHT * em / 2 - grid.area().y();
        return litHoles().stream()
                .<Shape>map(hole -> new Shape.Box(
                        new Rect(grid.across().pixel(hole) - half, grid.area().y(), 2 * half, height),
                        0,
                        Style.tinted(Ink.BAD, 0.11)))
                .toList();
    }

    /** The strips, and until the progress is 1 a copy of the region that falls onto the first. */
    List<Shape> shapes(double progress) {
        List<Shape> shapes = new ArrayList<>();
        for (int i = 0; i < NAMES.size(); i++) {
            shapes.add(strips.rail(middle(i)));
            shapes.add(Shape.Text.ending(grid.area().x() - 0.4 * em, middle(i), RichText.of(NAMES.get(i)), 0.85 * em));
        }
        List<Point> region = grid.region(projection.between());
        if (region.size() >= 3 && progress < 1) {
            double middle = Rect.around(region).centre().y();
            List<Point> fallen = region.stream()
                    .map(corner -> corner.towards(
                            new Point(corner.x(), middle(0) + 0.3 * em * Math.signum(corner.y() - middle)),
                            Motion.fall(progress)))
                    .toList();
            Motion.vanish(List.of(Shape.polygon(fallen, FALLING)), progress, shapes);
        }
        Motion.reveal(shadows(), progress, shapes);
        return shapes;
    }

    private List<Shape> shadows() {
        List<Shape> shapes = new ArrayList<>(strips.bar(projection.real(), middle(0), Ink.MUTED, 0.4));
        shapes.addAll(strips.bar(projection.dark(), middle(1), Ink.TEXT, 0.75));
        shapes.addAll(
                holes.isEmpty()
                        ? strips.pointsOrNone(projection.integer(), middle(2), Layer.Marker.DOT, Ink.TEXT)
                        : strips.points(projection.integer(), middle(2), Layer.Marker.DOT, Ink.TEXT));
        double radius = Math.min(0.36 * em, 0.24 * grid.across().unit());
        for (BigInteger hole : holes) {
            double x = grid.across().pixel(hole);
            shapes.add(PlotStyles.marker(Layer.Marker.RING, new Point(x, middle(0)), radius, Ink.BAD));
            shapes.add(PlotStyles.marker(Layer.Marker.RING, new Point(x, middle(2)), radius, Ink.BAD));
        }
        for (BigInteger hole : litHoles()) {
            gap(hole).ifPresent(gap -> shapes.add(new Shape.Box(gap, 0.1 * em, Style.filled(Ink.BAD))));
        }
        return shapes;
    }

    /** Calls out the hole that the picture is centred on. */
    void label(LabelPlacer labels, Locality locality, double progress) {
        litHoles().forEach(hole -> gap(hole).ifPresent(gap -> labels.reserve(gap.grown(0.3 * em))));
        if (!holes.isEmpty() && progress >= 1) {
            BigInteger hole = holes.get(0);
            Point at = gap(hole)
                    .map(Rect::centre)
                    .orElse(new Point(grid.across().pixel(hole), grid.area().bottom()));
            RichText text = RichText.of("hole at ", Ink.BAD, Face.BOLD)
                    .plus(RichText.of(Printer.WRITTEN.text(grid.slice().across()), locality))
                    .plus(RichText.of(" = " + Axis.numeral(hole), Ink.BAD, Face.BOLD));
            labels.callout(at, text, Ink.BAD);
        }
    }

    /** The stretch between the bounds over a hole, in which there is no lattice point. */
    private Optional<Rect> gap(BigInteger hole) {
        double x = grid.across().pixel(hole);
        double top = grid.area().y();
        double bottom = grid.area().bottom();
        for (Constraint bound : projection.between()) {
            HalfPlane edge = grid.edge(bound.term());
            double y = -(edge.a() * x + edge.c()) / edge.b();
            top = edge.b() < 0 ? Math.max(top, y) : top;
            bottom = edge.b() > 0 ? Math.min(bottom, y) : bottom;
        }
        return top <= bottom + 0.5
                ? Optional.of(new Rect(x, top, 0, Math.max(0, bottom - top)).grown(0.17 * em))
                : Optional.empty();
    }
}
