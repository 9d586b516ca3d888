package splinterview.explain.figure;

import java.util.List;
import java.util.stream.Stream;

/** A rectangle, by its top left corner. */
public record Rect(double x, double y, double width, double height) {
    /** The smallest rectangle around others; for none, an empty one at the origin. */
    public static Rect around(Stream<Rect> rects) {
        return rects.reduce(Rect::union).orElse(new Rect(0, 0, 0, 0));
    }

    /** The smallest rectangle around one or more points. */
    public static Rect around(List<Point> points) {
        double left = points.get(0).x();
        double top = points.get(0).y();
        double right = left;
        double bottom = top;
        for (Point point : points) {
            left = Math.min(left, point.x());
            top = Math.min(top, point.y());
            right = Math.max(right, point.x());
            bottom = Math.max(bottom, point.y());
        }
        return new Rect(left, top, right - left, bottom - top);
    }

    public double right() {
        return x + width;
    }

    public double bottom() {
        return y + height;
    }

    public Point centre() {
        return new Point(x + width / 2, y + height / 2);
    }

    public boolean contains(Point point) {
        return x <= point.x() && point.x() <= right() && y <= point.y() && point.y() <= bottom();
    }

    public boolean contains(Rect other) {
        return x <= other.x && other.right() <= right() && y <= other.y && other.bottom() <= bottom();
    }

    public boolean intersects(Rect other) {
        return x <= other.right() && other.x <= right() && y <= other.bottom() && other.y <= bottom();
    }

    public Rect union(Rect other) {
        double left = Math.min(x, other.x);
        double top = Math.min(y, other.y);
        return new Rect(left, top, Math.max(right(), other.right()) - left, Math.max(bottom(), other.bottom()) - top);
    }

    /** With a margin on every side. */
    public Rect grown(double margin) {
        return new Rect(x - margin, y - margin, width + 2 * margin, height + 2 * margin);
    }

    public Rect moved(double dx, double dy) {
        return new Rect(x + dx, y + dy, width, height);
    }
}
