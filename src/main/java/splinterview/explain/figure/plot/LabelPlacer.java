package splinterview.explain.figure.plot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import splinterview.explain.figure.Ink;
import splinterview.explain.figure.Point;
import splinterview.explain.figure.Rect;
import splinterview.explain.figure.RichText;
import splinterview.explain.figure.Shape;
import splinterview.explain.figure.Style;

/** Places labels in a plot, first come first served, so that none overlaps another. One with no room is left out. */
final class LabelPlacer {
    private static final double[] ALONG = {0.88, 0.12, 0.75, 0.25, 0.62, 0.38, 0.5, 0.82, 0.18, 0.68, 0.32, 0.95, 0.05};

    private final Rect area;
    private final double em;
    private final List<HalfPlane> lines = new ArrayList<>();
    private final List<Rect> markers = new ArrayList<>();
    private final List<Rect> taken = new ArrayList<>();
    private final List<Shape> shapes = new ArrayList<>();

    LabelPlacer(Rect area, double em) {
        this.area = area;
        this.em = em;
    }

    List<Shape> shapes() {
        return shapes;
    }

    /** A line that labels should keep off if they can. */
    void avoid(HalfPlane line) {
        lines.add(line);
    }

    /** Marked points, which labels should not hide if they can help it. */
    void keepVisible(List<Shape> marks) {
        marks.forEach(mark -> markers.add(mark.bounds().grown(0.25 * em)));
    }

    void reserve(Rect rect) {
        taken.add(rect);
    }

    /** Beside a line, between its two ends. */
    void beside(HalfPlane line, List<Point> ends, RichText full, double size) {
        RichText text = full.elided(0.8 * area.width(), size);
        double distance = Math.abs(line.a()) * (text.width(size) / 2 + 0.3 * size) + Math.abs(line.b()) * 0.7 * size;
        List<Point> centres = new ArrayList<>();
        for (double reach : new double[] {distance + 0.4 * em, -distance - 0.2 * em}) {
            for (double fraction : ALONG) {
                centres.add(ends.get(0).towards(ends.get(1), fraction).plus(reach * line.a(), reach * line.b()));
            }
        }
        // Slid into the area, a label stays beside a line that only clips a corner.
        for (Point centre : List.copyOf(centres)) {
            Point inside = new Point(inside(centre.x(), text, size), centre.y());
            if (Math.abs(line.at(inside) - line.at(centre)) < em) {
                centres.add(inside);
            }
        }
        place(centres, text, size, Style.tinted(Ink.BACKGROUND, 0.88));
    }

    /** On a line, which tells it from its close parallels better than a place beside it would. */
    void upon(List<Point> ends, RichText text, double size) {
        List<Point> centres = Arrays.stream(ALONG)
                .mapToObj(fraction -> ends.get(0).towards(ends.get(1), fraction))
                .toList();
        place(centres, text, size, Style.tinted(Ink.BACKGROUND, 0.88));
    }

    /** Just past one end of a line, or else on it. */
    void beyond(List<Point> ends, RichText full, double size) {
        RichText text = full.elided(0.6 * area.width(), size);
        List<Point> centres = new ArrayList<>();
        for (double rise : new double[] {-0.9, 0.9, -2, 2.2}) {
            for (Point end : ends) {
                for (double side : new double[] {0, 0.6, -0.6}) {
                    centres.add(
                            new Point(inside(end.x() + side * text.width(size), text, size), end.y() + rise * size));
                }
            }
        }
        place(centres, text, size, Style.tinted(Ink.BACKGROUND, 0.8));
    }

    /** At one place and with no backing, as a number on an axis is. */
    void plain(Point centre, RichText text, double size) {
        Shape label = Shape.Text.centred(centre.x(), centre.y(), text, size);
        if (area.contains(label.bounds()) && taken.stream().noneMatch(label.bounds()::intersects)) {
            taken.add(label.bounds());
            shapes.add(label);
        }
    }

    /** A framed remark that must be seen, near a point and joined to it. */
    void callout(Point point, RichText full, Ink ink) {
        double size = fitting(full);
        RichText text = full.elided(area.width() - 1.2 * em, size);
        double half = text.width(size) / 2 + 0.4 * size;
        double x = inside(point.x(), text, size);
        List<Point> centres = new ArrayList<>();
        for (double rise : new double[] {-2.6, 2.6, -4, 4, -5.5, 5.5, -1.7, 1.7, 0}) {
            for (double across : new double[] {x, point.x() + half + em, point.x() - half - em}) {
                centres.add(new Point(across, point.y() + rise * em));
            }
        }
        centres.add(new Point(x, area.y() + 0.75 * size));
        int below = shapes.size();
        place(centres, text, size, frame(ink)).ifPresent(box -> {
            Point near = new Point(
                    Math.max(box.x(), Math.min(box.right(), point.x())),
                    box.centre().y());
            Point start = point.towards(near, 0.7 * em / Math.max(em, point.distance(near)));
            shapes.add(below, Shape.line(start.x(), start.y(), near.x(), near.y(), Style.stroked(ink, 0.11 * em)));
        });
    }

    /** A framed remark at the top of the area, over a column that it speaks of. */
    void banner(double x, RichText text, Ink ink) {
        double size = fitting(text);
        RichText shown = text.elided(area.width() - 1.2 * em, size);
        place(List.of(new Point(inside(x, shown, size), area.y() + 0.75 * size)), shown, size, frame(ink));
    }

    /** A little smaller than usual, if the text then fits. */
    private double fitting(RichText text) {
        return Math.max(0.75 * em, Math.min(em, em * (area.width() - 1.2 * em) / text.width(em)));
    }

    private double inside(double x, RichText text, double size) {
        double half = text.width(size) / 2 + 0.4 * size;
        return Math.max(area.x() + half, Math.min(area.right() - half, x));
    }

    private Style frame(Ink ink) {
        return Style.filled(Ink.BACKGROUND).outlined(ink, 0.11 * em);
    }

    /** In a corner; the first is the top left, the others follow clockwise. */
    void corner(int first, RichText full, double size) {
        RichText text = full.elided(area.width() - em, size);
        double half = text.width(size) / 2 + 0.4 * size;
        Rect inner =
                new Rect(area.x() + half, area.y() + 0.8 * size, area.width() - 2 * half, area.height() - 1.6 * size);
        for (int i = 0; i < 4; i++) {
            List<Point> centre = List.of(HalfPlane.corners(inner).get((first + i) % 4));
            if (place(centre, text, size, Style.tinted(Ink.BACKGROUND, 0.88)).isPresent()) {
                return;
            }
        }
    }

    private Optional<Rect> place(List<Point> centres, RichText text, double size, Style backing) {
        double width = text.width(size) + 0.6 * size;
        Optional<Rect> best = centres.stream()
                .map(centre -> new Rect(centre.x() - width / 2, centre.y() - 0.7 * size, width, 1.4 * size))
                .filter(box -> area.contains(box) && taken.stream().noneMatch(box::intersects))
                .min(Comparator.comparingLong(
                        box -> lines.stream().filter(line -> line.crosses(box)).count()
                                + markers.stream().filter(box::intersects).count()));
        best.ifPresent(box -> {
            taken.add(box);
            shapes.add(new Shape.Box(box, 0.25 * size, backing));
            shapes.add(Shape.Text.centred(box.centre().x(), box.centre().y(), text, size));
        });
        return best;
    }
}
