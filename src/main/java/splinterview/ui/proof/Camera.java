package splinterview.ui.proof;

import java.util.Optional;
import splinterview.explain.figure.Rect;
import splinterview.explain.figure.proof.Room;
import splinterview.explain.figure.proof.TreeLayout;
import splinterview.ui.canvas.Viewport;

/**
 * How a pane looks at a tree. The tree is laid out for the pane's width, so it is always centred and moves only up and
 * down; a zoom changes the room, as in a browser.
 *
 * @param width of the pane, in screen pixels
 * @param textScale the window's factor on all text
 * @param zoom the user's factor on the tree alone
 */
record Camera(double width, double height, double textScale, double zoom) {
    /** Below this zoom, the type could not be read. */
    static final double LEAST_ZOOM = 0.6;

    static final double MOST_ZOOM = 2.5;

    /** At this scale, a conclusion has the size of the window's text. */
    private static final double PLAIN = 13.0 / 14;

    /** Without a zoom, a tree shrinks or grows between these factors if it then just fills the pane. */
    private static final double LEAST_FIT = 0.85;

    private static final double MOST_FIT = 1.25;

    /** So much of what lies above and below the selection is kept in view, where there is room. */
    private static final double CONTEXT = 70;

    /** The room is rounded down to this, so that not every pixel of a resize makes a new layout. */
    private static final double GRAIN = 10;

    Room room() {
        return new Room(inner(width), inner(height));
    }

    private double inner(double length) {
        return GRAIN * Math.floor((length / plainScale() - 2 * TreeLayout.MARGIN) / GRAIN);
    }

    private double plainScale() {
        return PLAIN * textScale * zoom;
    }

    Camera zoomedTo(double wanted) {
        return new Camera(width, height, textScale, Math.max(LEAST_ZOOM, Math.min(MOST_ZOOM, wanted)));
    }

    /** The zoom to try next so that the whole tree fits. A wider room makes it lower, hence the square root. */
    Camera fitting(Rect tree) {
        return zoomedTo(zoom * 0.93 * Math.sqrt(height / (tree.height() * plainScale())));
    }

    boolean showsAll(Rect tree) {
        return tree.height() * scale(tree) <= height + 1;
    }

    double scale(Rect tree) {
        double fit = Math.min(width / tree.width(), height / tree.height());
        return zoom == 1 && fit >= LEAST_FIT * textScale
                ? Math.min(fit, MOST_FIT * textScale)
                : Math.min(plainScale(), width / tree.width());
    }

    /** The height on screen of an inset, which covers the bottom of the pane. */
    double covered(TreeLayout inset) {
        return inset.bounds().height() * plainScale();
    }

    /** The view of an inset, in a canvas that is {@link #covered} high. */
    Viewport on(TreeLayout inset) {
        return Viewport.centred(inset.bounds().centre(), plainScale(), width, covered(inset));
    }

    /** The view whose top is nearest to {@code top}, and that shows no space beyond the tree. */
    Viewport at(Rect tree, double top, double covered) {
        double scale = scale(tree);
        double down = (height - covered) / scale;
        double y = tree.height() <= down
                ? tree.centre().y() - down / 2
                : Math.max(tree.y(), Math.min(top, tree.bottom() - down));
        return new Viewport(tree.centre().x() - width / scale / 2, y, scale);
    }

    /** The same, among the views that show the step's inference; of one that is too high, they show the bottom. */
    Viewport following(TreeLayout layout, int step, double top, double covered) {
        Rect tree = layout.bounds();
        double down = (height - covered) / scale(tree);
        Optional<Rect> wanted = covered > 0 ? layout.inference(step) : layout.withFacts(step);
        return at(
                tree,
                wanted.map(rect -> {
                            double margin = Math.min(CONTEXT, Math.max(0, (down - rect.height()) / 2));
                            return Math.max(rect.bottom() + margin - down, Math.min(top, rect.y() - margin));
                        })
                        .orElse(top),
                covered);
    }
}
