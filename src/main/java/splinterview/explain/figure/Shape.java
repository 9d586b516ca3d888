package splinterview.explain.figure;

import java.util.List;

/** One thing to draw. */
public sealed interface Shape {
    /** A rectangle that holds all of its ink. */
    Rect bounds();

    static Shape line(double x1, double y1, double x2, double y2, Style style) {
        return new Polyline(List.of(new Point(x1, y1), new Point(x2, y2)), false, style);
    }

    static Shape polygon(List<Point> corners, Style style) {
        return new Polyline(corners, true, style);
    }

    /** The shapes at an opacity; at 1 they are as they were. */
    static List<Shape> faded(List<Shape> shapes, double opacity) {
        if (opacity >= 1) {
            return shapes;
        }
        return opacity > 0 && !shapes.isEmpty() ? List.of(new Faded(shapes, opacity)) : List.of();
    }

    /** A solid triangle with its tip at {@code tip}, pointing away from {@code from}. */
    static Shape arrowhead(Point from, Point tip, double length, Ink ink) {
        double angle = Math.atan2(tip.y() - from.y(), tip.x() - from.x());
        return polygon(
                List.of(
                        tip,
                        tip.plus(-length * Math.cos(angle - 0.45), -length * Math.sin(angle - 0.45)),
                        tip.plus(-length * Math.cos(angle + 0.45), -length * Math.sin(angle + 0.45))),
                Style.filled(ink));
    }

    /** Straight lines through one or more points. */
    record Polyline(List<Point> points, boolean closed, Style style) implements Shape {
        @Override
        public Rect bounds() {
            return Rect.around(points).grown(style.width());
        }
    }

    /** A rectangle whose corners have a radius. */
    record Box(Rect rect, double radius, Style style) implements Shape {
        @Override
        public Rect bounds() {
            return rect.grown(style.width());
        }
    }

    /** A circle. */
    record Dot(Point centre, double radius, Style style) implements Shape {
        @Override
        public Rect bounds() {
            return new Rect(centre.x(), centre.y(), 0, 0).grown(radius + style.width());
        }
    }

    /** A line of text whose baseline starts at (x, y). */
    record Text(double x, double y, RichText text, double size) implements Shape {
        /** From the baseline up to the middle of a digit, as a fraction of the size. */
        private static final double MIDDLE = 0.36;

        /** Text that starts at x, and whose digits are centred on the height {@code middle}. */
        public static Text starting(double x, double middle, RichText text, double size) {
            return new Text(x, middle + MIDDLE * size, text, size);
        }

        public static Text centred(double x, double middle, RichText text, double size) {
            return starting(x - text.width(size) / 2, middle, text, size);
        }

        public static Text ending(double x, double middle, RichText text, double size) {
            return starting(x - text.width(size), middle, text, size);
        }

        @Override
        public Rect bounds() {
            return new Rect(x, y - Face.ASCENT * size, text.width(size), (Face.ASCENT + Face.DESCENT) * size);
        }
    }

    /** Shapes drawn in order and faded, each by itself, to an opacity. */
    record Faded(List<Shape> shapes, double opacity) implements Shape {
        @Override
        public Rect bounds() {
            return Rect.around(shapes.stream().map(Shape::bounds));
        }
    }
}
