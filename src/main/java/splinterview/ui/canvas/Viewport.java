package splinterview.ui.canvas;

import splinterview.explain.figure.Point;

/** Where a canvas looks: (x, y) is the drawing's point at its top left corner, and the scale is its zoom. */
public record Viewport(double x, double y, double scale) {
    public static final Viewport HOME = new Viewport(0, 0, 1);

    /** The viewport that has a point of the drawing in the middle of a canvas of this size. */
    public static Viewport centred(Point centre, double scale, double width, double height) {
        return new Viewport(centre.x() - width / 2 / scale, centre.y() - height / 2 / scale, scale);
    }

    public Point toDrawing(Point screen) {
        return new Point(x + screen.x() / scale, y + screen.y() / scale);
    }

    /** With the drawing dragged by so many pixels. */
    public Viewport panned(double dx, double dy) {
        return new Viewport(x - dx / scale, y - dy / scale, scale);
    }

    /** At another scale, with the same thing under one point of the screen. */
    public Viewport scaled(double to, Point screen) {
        Point fixed = toDrawing(screen);
        return new Viewport(fixed.x() - screen.x() / to, fixed.y() - screen.y() / to, to);
    }

    /** Part of the way to another viewport. */
    public Viewport towards(Viewport other, double fraction) {
        Point corner = new Point(x, y).towards(new Point(other.x, other.y), fraction);
        return new Viewport(corner.x(), corner.y(), 1 / ((1 - fraction) / scale + fraction / other.scale));
    }
}
