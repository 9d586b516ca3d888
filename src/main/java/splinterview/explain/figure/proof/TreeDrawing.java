package splinterview.explain.figure.proof;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import splinterview.explain.exploration.Origin;
import splinterview.explain.figure.Drawing;
import splinterview.explain.figure.Face;
import splinterview.explain.figure.Ink;
import splinterview.explain.figure.Point;
import splinterview.explain.figure.Rect;
import splinterview.explain.figure.RichText;
import splinterview.explain.figure.Shape;
import splinterview.explain.figure.Style;

/** A layout at one step. Shapes are made only for the boxes in view. */
public final class TreeDrawing implements Drawing {
    static final double HANDLE_RADIUS = 6;

    private static final double FUTURE = 0.22;
    private static final double DEAD_END = 0.55;

    /** The middles of a box's two lines, from its top. */
    private static final double FIRST_LINE = 11;

    private static final double SECOND_LINE = 30;

    /** With more than so many in view, none can be read. */
    private static final int MOST_DETAILED_BOXES = 400;

    private static final int SPOTS_ACROSS = 200;

    private final TreeLayout layout;
    private final int current;

    /** A dead end is dimmed only once the search has gone on to something that ⊥ needs. */
    private final int lastNeeded;

    private final BitSet ancestors;
    private final List<Box> focus;
    private final int hovered;
    private final IntFunction<Optional<RichText>> badges;

    TreeDrawing(
            TreeLayout layout,
            int current,
            BitSet ancestors,
            List<Box> focus,
            int hovered,
            IntFunction<Optional<RichText>> badges) {
        this.layout = layout;
        this.current = current;
        this.lastNeeded = layout.forest().lastNeeded(current);
        this.ancestors = ancestors;
        this.focus = focus;
        this.hovered = hovered;
        this.badges = badges;
    }

    /** With a step under the pointer, which shows its fold mark and lights all mentions of it; −1 for none. */
    public TreeDrawing hovering(int step) {
        return new TreeDrawing(layout, current, ancestors, focus, step, badges);
    }

    /** With a small sign, such as the audit's ✓, under the tag of each step that has one. */
    public TreeDrawing badged(IntFunction<Optional<RichText>> signs) {
        return new TreeDrawing(layout, current, ancestors, focus, hovered, signs);
    }

    /** The same with one rectangle for each node wherever many are in view, for a screen that must keep up. */
    public Drawing sketchedWhenCrowded() {
        return new Drawing() {
            @Override
            public Rect bounds() {
                return layout.bounds();
            }

            @Override
            public List<Shape> within(Rect area) {
                List<Box> boxes = layout.within(area);
                return boxes.size() <= MOST_DETAILED_BOXES ? shapes(boxes, area) : sketch(boxes, area);
            }
        };
    }

    @Override
    public Rect bounds() {
        return layout.bounds();
    }

    @Override
    public List<Shape> within(Rect area) {
        return shapes(layout.within(area), area);
    }

    /** Of the boxes that fall on one spot of the view, only the first is drawn. */
    private List<Shape> sketch(List<Box> boxes, Rect area) {
        double spot = area.width() / SPOTS_ACROSS;
        Set<Long> taken = new HashSet<>();
        List<Shape> shapes = new ArrayList<>();
        for (Box box : boxes) {
            long row = (long) (box.y / Math.max(spot, Box.ROW));
            if (taken.add(row * Integer.MAX_VALUE + (long) Math.floor(box.x / spot)) || focus.contains(box)) {
                shapes.add(sketch(box, spot));
            }
        }
        return shapes;
    }

    private Shape sketch(Box box, double least) {
        Ink ink = focus.contains(box) ? Ink.ACCENT : Ink.of(box.inference.origin());
        Rect body = box.body();
        Rect rect = new Rect(body.x(), body.y(), Math.max(least, body.width()), Math.max(least, body.height()));
        return new Shape.Box(rect, 0, Style.tinted(ink, focus.contains(box) ? 1 : 0.45 * opacity(box, box.user)));
    }

    private List<Shape> shapes(List<Box> boxes, Rect area) {
        List<Shape> shapes = new ArrayList<>();
        for (Box box : boxes) {
            if (box.hasBar()) {
                add(
                        shapes,
                        bar(box, area),
                        opacity(box, layout.forest().node(box.step).begins()));
            }
            int appears = box.kind == Box.Kind.NODE
                    ? box.step
                    : layout.forest().node(box.user).begins();
            add(shapes, body(box), focus.contains(box) ? 1 : opacity(box, appears));
            if (box.kind == Box.Kind.NODE
                    && box.step == hovered
                    && layout.forest().canFold(box.step)) {
                shapes.addAll(foldMark(box));
            }
        }
        return shapes;
    }

    private static void add(List<Shape> shapes, List<Shape> more, double opacity) {
        if (opacity < 1) {
            shapes.add(new Shape.Faded(more, opacity));
        } else {
            shapes.addAll(more);
        }
    }

    private double opacity(Box box, int appears) {
        int owner = box.kind == Box.Kind.NODE ? box.step : box.user;
        if (appears > current) {
            return FUTURE;
        }
        return layout.forest().node(owner).needed() || ancestors.get(owner) || owner > lastNeeded ? 1 : DEAD_END;
    }

    /** A bar can be far wider than the view, so it is cut to the area, and its rule stays in sight. */
    private List<Shape> bar(Box box, Rect area) {
        boolean lit = ancestors.get(box.step);
        double ruleWidth = box.reach() - box.barRight;
        double left = Math.max(box.x + box.barLeft, area.x());
        double right = Math.min(
                box.x + box.barRight, Math.max(area.right() - ruleWidth - Box.RULE_GAP, box.x + box.width / 2));
        double weight = lit ? 2 : 1;
        Rect line = new Rect(Math.min(left, right), box.y - weight / 2, Math.max(0, right - left), weight);
        Shape bar = new Shape.Box(line, 0, Style.filled(lit ? Ink.ACCENT : Ink.MUTED));
        return box.ruled
                ? List.of(bar, Shape.Text.starting(right + Box.RULE_GAP, box.y, box.inference.rule(), Box.SMALL_TYPE))
                : List.of(bar);
    }

    private List<Shape> body(Box box) {
        Rect rect = box.body();
        List<Shape> shapes = new ArrayList<>();
        frame(box).ifPresent(style -> shapes.add(new Shape.Box(rect, 5, style)));
        RichText mark = RichText.of(box.mark, Ink.MUTED);
        double left = rect.x() + Box.PADDING;
        double first = rect.y() + FIRST_LINE;
        double second = rect.y() + SECOND_LINE;
        shapes.addAll(tag(box.inference.origin(), left + Box.TAG_WIDTH / 2, first));
        shapes.add(Shape.Text.starting(left + box.indent(), first, box.inference.conclusion(), Box.TYPE));
        if (!box.mark.isEmpty()) {
            shapes.add(Shape.Text.ending(rect.right() - Box.PADDING, first, mark, Box.SMALL_TYPE));
        }
        boolean reached = box.step <= current;
        if ((reached || box.kind == Box.Kind.FOLD)
                && !box.inference.partial().spans().isEmpty()) {
            shapes.add(Shape.Text.starting(left + box.indent(), second, box.inference.partial(), box.secondType()));
        }
        if (reached && box.indent() > 0) {
            badges.apply(box.step)
                    .ifPresent(sign ->
                            shapes.add(Shape.Text.centred(left + Box.TAG_WIDTH / 2, second, sign, Box.SMALL_TYPE)));
        }
        return shapes;
    }

    /** A solid frame is the selection, and a dashed one marks what a choice works on. */
    private Optional<Style> frame(Box box) {
        if (focus.contains(box)) {
            Style selected = Style.tinted(Ink.ACCENT, 0.09).outlined(Ink.ACCENT, 1.5);
            return Optional.of(layout.forest().isDrawn(current) ? selected : selected.dashed(4));
        }
        if (box.step == hovered) {
            return Optional.of(Style.tinted(Ink.ACCENT, 0.06).outlined(Ink.BORDER, 1));
        }
        return box.hasBar() ? Optional.empty() : Optional.of(Style.tinted(Ink.MUTED, 0.09));
    }

    private static List<Shape> tag(Origin origin, double x, double y) {
        if (origin == Origin.NEITHER) {
            return List.of();
        }
        RichText name = RichText.of(origin == Origin.BOTH ? "AB" : origin.name(), Ink.of(origin), Face.BOLD);
        return List.of(
                new Shape.Box(
                        new Rect(x - Box.TAG_WIDTH / 2, y - 7, Box.TAG_WIDTH, 14),
                        4,
                        Style.tinted(Ink.of(origin), 0.14)),
                Shape.Text.centred(x, y, name, 10));
    }

    static Point handle(Box box) {
        return new Point(box.x, box.y);
    }

    private List<Shape> foldMark(Box box) {
        Point centre = handle(box);
        RichText sign = RichText.of(layout.isFolded(box.step) ? "+" : "−", Ink.ACCENT);
        return List.of(
                new Shape.Dot(
                        centre, HANDLE_RADIUS, Style.filled(Ink.BACKGROUND).outlined(Ink.ACCENT, 1)),
                Shape.Text.centred(centre.x(), centre.y() - 0.5, sign, Box.SMALL_TYPE));
    }
}
