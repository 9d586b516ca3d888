package splinterview.explain.figure.plot;

import java.util.List;
import splinterview.explain.figure.Ink;
import splinterview.explain.figure.Point;
import splinterview.explain.figure.Rect;
import splinterview.explain.figure.Shape;
import splinterview.explain.figure.Style;
import splinterview.explain.geometry.Layer;
import splinterview.explain.geometry.Part;
import splinterview.explain.geometry.Scene;

/** How each part is drawn: a colour, and a dash or a marker that tells it apart without the colour. */
final class PlotStyles {
    /** For the interpolants of one scene, in turn. */
    private static final List<Ink> SERIES = List.of(Ink.INTERPOLANT, Ink.THIN, Ink.GOOD, Ink.SPLINTER, Ink.TEXT);

    private PlotStyles() {}

    static Ink ink(Part part) {
        return switch (part) {
            case A -> Ink.A;
            case B -> Ink.B;
            case BOTH -> Ink.SHARED;
            case RESULT, FEASIBLE, REAL_SHADOW, DARK_SHADOW -> Ink.TEXT;
            case CONTEXT -> Ink.BORDER;
            case THIN -> Ink.THIN;
            case SPLINTER -> Ink.SPLINTER;
            case HOLE -> Ink.BAD;
            case INTERPOLANT -> Ink.INTERPOLANT;
        };
    }

    /** The ink for words about a part; a faint line's own is too pale to read. */
    static Ink textInk(Part part) {
        return part == Part.CONTEXT ? Ink.MUTED : ink(part);
    }

    static Ink ink(Scene scene, Layer.Points points) {
        return points.part() == Part.INTERPOLANT ? SERIES.get(rank(scene, points) % SERIES.size()) : ink(points.part());
    }

    static Style outline(Scene scene, Layer.Points points, double em) {
        return Style.stroked(ink(scene, points), 0.16 * em).dashed(0.3 * em * rank(scene, points));
    }

    private static int rank(Scene scene, Layer.Points points) {
        return scene.layers(Layer.Points.class).stream()
                .filter(other -> other.part() == points.part())
                .toList()
                .indexOf(points);
    }

    static Style line(Part part, double em) {
        return switch (part) {
            case CONTEXT -> Style.stroked(ink(part), 0.09 * em);
            case SPLINTER -> Style.stroked(ink(part), 0.28 * em);
            case DARK_SHADOW -> Style.stroked(ink(part), 0.13 * em).dashed(0.4 * em);
            case REAL_SHADOW -> Style.stroked(ink(part), 0.13 * em);
            case INTERPOLANT -> Style.stroked(ink(part), 0.26 * em);
            default -> Style.stroked(ink(part), 0.18 * em);
        };
    }

    static Style family(double em) {
        return Style.stroked(Ink.SPLINTER, 0.13 * em).dashed(0.38 * em);
    }

    static Style area(Part part) {
        return part == Part.THIN ? Style.tinted(Ink.BAND, 0.36) : Style.tinted(Ink.MUTED, 0.14);
    }

    static Shape marker(Layer.Marker marker, Point at, double radius, Ink ink) {
        Style hollow = Style.filled(Ink.BACKGROUND);
        return switch (marker) {
            case DOT, CELL -> new Shape.Dot(at, radius, Style.filled(ink));
            case SMALL_DOT -> new Shape.Dot(at, 0.62 * radius, Style.filled(Ink.MUTED));
            case RING -> new Shape.Dot(at, 1.35 * radius, hollow.outlined(ink, 0.65 * radius));
            case SMALL_RING -> new Shape.Dot(at, 0.7 * radius, hollow.outlined(ink, 0.25 * radius));
            case SQUARE ->
                new Shape.Box(
                        new Rect(at.x(), at.y(), 0, 0).grown(1.15 * radius),
                        0,
                        Style.tinted(ink, 0.3).outlined(ink, 0.4 * radius));
        };
    }

    static Shape diamond(Point at, double radius, Ink ink) {
        return Shape.polygon(
                List.of(at.plus(-radius, 0), at.plus(0, -radius), at.plus(radius, 0), at.plus(0, radius)),
                Style.tinted(ink, 0.2).outlined(ink, 0.28 * radius));
    }
}
