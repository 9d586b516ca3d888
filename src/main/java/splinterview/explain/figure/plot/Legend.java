package splinterview.explain.figure.plot;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import splinterview.explain.figure.Figure;
import splinterview.explain.figure.Ink;
import splinterview.explain.figure.Point;
import splinterview.explain.figure.Rect;
import splinterview.explain.figure.RichText;
import splinterview.explain.figure.Shape;
import splinterview.explain.figure.Style;
import splinterview.explain.geometry.Layer;
import splinterview.explain.geometry.Part;
import splinterview.explain.geometry.Scene;
import splinterview.explain.geometry.Slice;
import splinterview.logic.Locality;

/** What the colours and markers of a plane mean, flowed into lines. A number line labels its rows instead. */
final class Legend {
    private static final double SWATCH = 1.3;
    private static final double LINE = 1.45;

    private record Entry(RichText text, Function<Point, Shape> swatch) {}

    private final Map<String, Entry> entries = new LinkedHashMap<>();
    private final double size;

    private Legend(double em) {
        this.size = 0.85 * em;
    }

    /** For a scene in three variables, whose splinters have this style. */
    static Legend ofSpace(Scene scene, Style splinter, double em) {
        Legend legend = new Legend(em);
        legend.add("lattice point", at -> PlotStyles.marker(Layer.Marker.DOT, at, 0.2 * em, Ink.TEXT));
        legend.add("dark shadow", at -> legend.patch(at, Floor.DARK));
        if (scene.solid()
                .filter(solid -> !solid.bounds().real().equals(solid.bounds().dark()))
                .isPresent()) {
            legend.add("real, not dark", at -> legend.patch(at, Floor.REAL));
            legend.add("hole", at -> PlotStyles.marker(Layer.Marker.RING, at, 0.23 * em, Ink.BAD));
        }
        scene.layers(Layer.Family.class).forEach(family -> legend.add(family.name(), at -> legend.patch(at, splinter)));
        return legend;
    }

    Legend(Scene scene, Slice slice, Locality locality, double em) {
        this(em);
        boolean plane = slice.up().isPresent();
        List<Layer> layers = new ArrayList<>(scene.layers());
        layers.sort(Comparator.comparing(layer -> layer instanceof Layer.Line line && line.part() == Part.CONTEXT));
        for (Layer layer : layers) {
            if (layer instanceof Layer.Area area) {
                add(area.name(), at -> patch(at, PlotStyles.area(area.part())));
            } else if (layer instanceof Layer.Family family) {
                add(
                        family.name(),
                        at -> stroke(
                                at,
                                family.last().isPresent()
                                        ? PlotStyles.family(size)
                                        : Style.stroked(Ink.SPLINTER, 0.8)));
            } else if (plane && layer instanceof Layer.Line line) {
                add(meaning(line.part()), at -> stroke(at, PlotStyles.line(line.part(), size)));
            } else if (plane && layer instanceof Layer.Path path) {
                add(
                        path.name(),
                        at -> Shape.arrowhead(
                                at.plus(-size, 0), at.plus(0.4 * size, 0), 0.8 * size, PlotStyles.ink(path.part())));
            } else if (plane && layer instanceof Layer.Points points) {
                add(scene, points, locality);
            }
        }
        ShadowStrips.cast(scene, slice)
                .filter(projection -> !projection.real().equals(projection.dark()))
                .ifPresent(
                        inexact -> add("hole", at -> PlotStyles.marker(Layer.Marker.RING, at, 0.27 * size, Ink.BAD)));
    }

    private static String meaning(Part part) {
        return switch (part) {
            case A -> "from A";
            case B -> "from B";
            case BOTH -> "from both";
            case CONTEXT -> "other constraint";
            case REAL_SHADOW -> "real shadow";
            case DARK_SHADOW -> "dark shadow";
            case INTERPOLANT -> "strongest convex projection";
            case RESULT, FEASIBLE, THIN, SPLINTER, HOLE -> "";
        };
    }

    private void add(Scene scene, Layer.Points points, Locality locality) {
        Ink ink = PlotStyles.ink(scene, points);
        RichText text = RichText.of(points.name());
        if (points.detail().length() > 0) {
            text = text.plus(": ").plus(RichText.of(points.detail(), locality));
        }
        if (!points.name().isEmpty()) {
            entries.put(
                    points.name(),
                    new Entry(
                            text,
                            at -> points.marker() == Layer.Marker.CELL
                                    ? patch(
                                            at,
                                            Style.tinted(ink, 0.16)
                                                    .outlined(ink, 0.1 * size)
                                                    .dashed(PlotStyles.outline(scene, points, size)
                                                            .dash()))
                                    : PlotStyles.marker(points.marker(), at, 0.3 * size, ink)));
        }
    }

    private void add(String name, Function<Point, Shape> swatch) {
        if (!name.isEmpty()) {
            entries.putIfAbsent(name, new Entry(RichText.of(name), swatch));
        }
    }

    private Shape patch(Point at, Style style) {
        return new Shape.Box(new Rect(at.x() - 0.5 * size, at.y() - 0.4 * size, size, 0.8 * size), 0, style);
    }

    private Shape stroke(Point at, Style style) {
        return Shape.line(at.x() - 0.55 * size, at.y(), at.x() + 0.55 * size, at.y(), style);
    }

    /** The legend, from (x, y) down, in a rectangle just high enough for it. */
    Figure flow(double x, double y, double width) {
        List<Shape> shapes = new ArrayList<>();
        double used = 0;
        int lines = entries.isEmpty() ? 0 : 1;
        for (Entry entry : entries.values()) {
            RichText text = entry.text().elided(width - (SWATCH + 0.2) * size, size);
            double needed = (SWATCH + 0.2) * size + text.width(size);
            if (used > 0 && used + needed > width) {
                used = 0;
                lines++;
            }
            double middle = y + (lines - 0.5) * LINE * size;
            shapes.add(entry.swatch().apply(new Point(x + used + SWATCH * size / 2, middle)));
            shapes.add(Shape.Text.starting(x + used + (SWATCH + 0.2) * size, middle, text, size));
            used += needed + 0.8 * size;
        }
        return new Figure(new Rect(x, y, width, lines * LINE * size), shapes);
    }
}
