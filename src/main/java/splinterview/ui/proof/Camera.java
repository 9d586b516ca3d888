package splinterview.ui.proof;

import splinterview.explain.figure.Rect;
import splinterview.ui.canvas.Viewport;

/** Where to look, so that the selection is in sight and the picture moves no more than it must. */
final class Camera {
    /** Screen pixels kept around the selection. */
    private static final double MARGIN = 18;

    private Camera() {}

    /**
     * The viewport nearest to {@code from} that shows the node, as much as fits of what surrounds it, and no empty space
     * beyond the tree. Along an axis on which the whole tree fits, it is centred.
     */
    static Viewport following(Viewport from, double width, double height, Rect tree, Rect surroundings, Rect node) {
        double scale = from.scale();
        Rect wide = surroundings.grown(MARGIN / scale);
        Rect near = node.grown(MARGIN / scale);
        double across = width / scale;
        double down = height / scale;
        double x = showing(showing(from.x(), across, wide.x(), wide.right()), across, near.x(), near.right());
        double y = showing(showing(from.y(), down, wide.y(), wide.bottom()), down, near.y(), near.bottom());
        if (near.width() > across) {
            // A formula is read from its beginning.
            x = near.x();
        }
        return new Viewport(inside(x, across, tree.x(), tree.right()), inside(y, down, tree.y(), tree.bottom()), scale);
    }

    /** The start of a window of this length that holds an interval, or is centred on it if it cannot. */
    private static double showing(double start, double length, double from, double to) {
        return to - from > length ? (from + to - length) / 2 : Math.min(from, Math.max(start, to - length));
    }

    private static double inside(double start, double length, double from, double to) {
        return to - from <= length ? (from + to - length) / 2 : Math.max(from, Math.min(start, to - length));
    }
}
