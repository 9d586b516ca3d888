package splinterview.explain.figure.plot;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import splinterview.explain.figure.Face;
import splinterview.explain.figure.Ink;
import splinterview.explain.figure.Rect;
import splinterview.explain.figure.RichText;
import splinterview.explain.figure.Shape;
import splinterview.explain.figure.Style;
import splinterview.explain.geometry.Layer;
import splinterview.explain.geometry.Part;
import splinterview.explain.geometry.PointSet;
import splinterview.explain.geometry.Scene;
import splinterview.logic.Constraint;
import splinterview.logic.Locality;

/** Draws a scene on one variable: a labelled row for each constraint and each set. */
final class NumberLine {
    /** The least and the greatest height of a row, in em. */
    private static final double TIGHT = 2.3;

    private static final double ROOMY = 4;

    private final Scene scene;
    private final Grid grid;
    private final LatticeSampler sampler;
    private final Strips strips;
    private final double room;
    private final List<Layer> rows;
    private final int omitted;

    NumberLine(Scene scene, Grid grid, LatticeSampler sampler) {
        this.scene = scene;
        this.grid = grid;
        this.sampler = sampler;
        this.strips = new Strips(grid, sampler);
        List<Layer> all = rows(scene);
        this.room = grid.area().height() - headroom(scene) * grid.em();
        this.rows = all.subList(0, Math.min(all.size(), Math.max(1, (int) (room / grid.em() / TIGHT))));
        this.omitted = all.size() - rows.size();
    }

    /** For the caption of a marked point, in em. */
    private static double headroom(Scene scene) {
        return scene.layers(Layer.Spot.class).isEmpty() ? 0 : 1.7;
    }

    /** How many rows found no room. */
    int omitted() {
        return omitted;
    }

    /** The height that the rows would like. */
    static double height(Scene scene, double em) {
        return (rows(scene).size() * ROOMY + headroom(scene)) * em;
    }

    /** The most important first, as the last may find no room. */
    private static List<Layer> rows(Scene scene) {
        List<Layer.Line> lines = scene.layers(Layer.Line.class);
        List<Layer> rows = new ArrayList<>();
        lines.stream().filter(line -> line.part() != Part.CONTEXT).forEach(rows::add);
        rows.addAll(scene.layers(Layer.Path.class));
        // Each line's row shows its own solutions. The common ones get a row only if no conclusion's row shows them.
        boolean common = rows.stream().filter(Layer.Line.class::isInstance).count() > 1
                && lines.stream().noneMatch(line -> line.part() == Part.RESULT);
        scene.layers(Layer.Points.class).stream()
                .filter(points -> !points.name().isEmpty() && (common || points.part() != Part.FEASIBLE))
                .forEach(rows::add);
        lines.stream().filter(line -> line.part() == Part.CONTEXT).forEach(rows::add);
        return rows;
    }

    /** The height at which a layer's row lies, if it has one. */
    Optional<Double> level(Layer layer) {
        int index = rows.indexOf(layer);
        double pitch = Math.min(ROOMY * grid.em(), room / Math.max(1, rows.size()));
        return index < 0
                ? Optional.empty()
                : Optional.of(grid.area().bottom() - (rows.size() - 1 - index) * pitch - 0.27 * pitch);
    }

    List<Shape> shapes(Locality locality, Function<Layer.Line, HalfPlane> edges, LabelPlacer labels) {
        List<Shape> shapes = new ArrayList<>();
        for (Layer row : rows) {
            double y = level(row).orElseThrow();
            shapes.add(strips.rail(y));
            RichText caption;
            if (row instanceof Layer.Line line) {
                shapes.addAll(line(line, edges.apply(line), y));
                caption = RichText.of(line.label(), locality, PlotStyles.textInk(line.part()));
            } else if (row instanceof Layer.Path path) {
                shapes.addAll(Paths.draw(path, grid, Optional.of(y), labels));
                caption = RichText.of(path.name(), PlotStyles.textInk(path.part()), Face.BOLD);
            } else {
                Layer.Points points = (Layer.Points) row;
                Ink ink = PlotStyles.ink(scene, points);
                shapes.addAll(points(points, y, ink));
                caption =
                        RichText.of(points.name() + "  ", ink, Face.BOLD).plus(RichText.of(points.detail(), locality));
            }
            double size = 0.92 * grid.em();
            Shape text = Shape.Text.starting(
                    grid.area().x(),
                    y - 1.15 * grid.em(),
                    caption.elided(grid.area().width(), size),
                    size);
            labels.reserve(text.bounds());
            labels.reserve(new Rect(grid.area().x(), y - size / 2, grid.area().width(), size));
            shapes.add(new Shape.Box(text.bounds(), 0, Style.tinted(Ink.BACKGROUND, 0.85)));
            shapes.add(text);
        }
        return shapes;
    }

    private List<Shape> line(Layer.Line line, HalfPlane edge, double y) {
        Constraint constraint = line.constraint();
        List<Constraint> bounds = new ArrayList<>(List.of(Constraint.atMostZero(constraint.term())));
        List<HalfPlane> edges = new ArrayList<>(List.of(edge));
        if (constraint.isEquality()) {
            bounds.add(Constraint.atMostZero(constraint.term().negate()));
            edges.add(grid.edge(constraint.term().negate()));
        }
        Ink ink = PlotStyles.ink(line.part());
        List<Shape> shapes = new ArrayList<>(strips.bar(bounds, edges, y, ink, 0.25));
        if (grid.isFine()) {
            shapes.addAll(strips.points(PointSet.of(constraint), y, Layer.Marker.DOT, ink));
        }
        return shapes;
    }

    private List<Shape> points(Layer.Points points, double y, Ink ink) {

        Optional<List<Constraint>> convex = sampler.convex(points.set());
        if (convex.isEmpty()) {
            return strips.pointsOrNone(points.set(), y, points.marker(), ink);
        }
        List<Shape> shapes = new ArrayList<>(strips.bar(convex.get(), y, ink, 0.25));
        if (grid.isFine()) {
            shapes.addAll(strips.points(points.set(), y, points.marker(), ink));
        }
        return shapes;
    }
}
