package splinterview.explain.figure.proof;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import splinterview.explain.exploration.Origin;
import splinterview.explain.figure.Drawing;
import splinterview.explain.figure.Face;
import splinterview.explain.figure.Ink;
import splinterview.explain.figure.Point;
import splinterview.explain.figure.Rect;
import splinterview.explain.figure.RichText;
import splinterview.explain.figure.Shape;
import splinterview.explain.figure.Style;
import splinterview.explain.figure.proof.NodeText.Kind;

/** A layout at one step. Shapes are made only for the boxes in view. */
public final class TreeDrawing implements Drawing {
    static final double HANDLE_RADIUS = 6;

    /** The opacity of later steps, and of dead ends that the search has left. */
    private static final double FUTURE = 0.42;

    private static final double DEAD_END = 0.65;

    /**
     * What a screen adds to the proof.
     *
     * @param hovered the step under the pointer, which shows its fold mark and lights all its stubs; −1 for none
     * @param badges a small sign, such as the audit's ✓, for under a step's tag
     * @param blamed the nodes to highlight, as having made an atom of the interpolant
     */
    public record Marks(int hovered, IntFunction<Optional<RichText>> badges, IntPredicate blamed) {
        static final Marks NONE = new Marks(ForestNode.NONE, step -> Optional.empty(), step -> false);
    }

    private final TreeLayout layout;
    private final ProofTree forest;
    private final int current;
    /** Later steps are faint. */
    private final int reached;
    /** A dead end is dimmed only once the search has gone on to something that ⊥ needs. */
    private final int lastNeeded;

    private final BitSet ancestors;
    private final List<NodeBox> focus;
    private final Marks marks;

    TreeDrawing(TreeLayout layout, int current, int reached, BitSet ancestors, List<NodeBox> focus, Marks marks) {
        this.layout = layout;
        this.forest = layout.forest();
        this.current = current;
        this.reached = reached;
        this.lastNeeded = forest.lastNeeded(reached);
        this.ancestors = ancestors;
        this.focus = focus;
        this.marks = marks;
    }

    public TreeDrawing with(Marks other) {
        return new TreeDrawing(layout, current, reached, ancestors, focus, other);
    }

    @Override
    public Rect bounds() {
        return layout.bounds();
    }

    @Override
    public List<Shape> within(Rect area) {
        List<Shape> shapes = new ArrayList<>();
        for (NodeBox box : layout.within(area)) {
            if (box.is(Kind.HEADING)) {
                shapes.add(Shape.line(
                        box.body.x(),
                        box.body.y() - 3,
                        box.body.right(),
                        box.body.y() - 3,
                        Style.stroked(Ink.BORDER, 1).dashed(4)));
                shapes.addAll(words(box));
                continue;
            }
            box.bar.ifPresent(bar ->
                    shapes.addAll(Shape.faded(bar(box, bar), opacity(box.step(), begins(box.step())))));
            boolean lit = focus.contains(box) || isBlamed(box);
            double opacity =
                    lit ? 1 : box.is(Kind.NODE) ? opacity(box.step(), box.step()) : opacity(box.user, begins(box.user));
            shapes.addAll(Shape.faded(body(box), opacity));
            if (box.step() == marks.hovered() && layout.canFold(box)) {
                shapes.addAll(foldMark(box));
            }
        }
        return shapes;
    }

    private int begins(int step) {
        return forest.isDrawn(step) ? forest.node(step).begins() : step;
    }

    private double opacity(int owner, int appears) {
        if (appears > reached) {
            return FUTURE;
        }
        return ancestors.get(owner) || owner > lastNeeded || forest.node(owner).needed() ? 1 : DEAD_END;
    }

    private boolean isBlamed(NodeBox box) {
        return !box.is(Kind.MORE) && marks.blamed().test(box.step());
    }

    private List<Shape> bar(NodeBox box, NodeBox.Bar bar) {
        boolean lit = ancestors.get(box.step());
        double weight = lit ? 2 : 1;
        double y = box.body.y() - NodeBox.LEADING;
        Rect line = new Rect(bar.left(), y - weight / 2, bar.right() - bar.left(), weight);
        Shape shape = new Shape.Box(line, 0, Style.filled(lit ? Ink.ACCENT : Ink.MUTED));
        return bar.rule().spans().isEmpty()
                ? List.of(shape)
                : List.of(
                        shape, Shape.Text.starting(bar.right() + NodeBox.RULE_GAP, y, bar.rule(), NodeText.SMALL_TYPE));
    }

    private List<Shape> body(NodeBox box) {
        List<Shape> shapes = new ArrayList<>();
        if (isBlamed(box)) {
            shapes.add(new Shape.Box(box.body, 5, Style.tinted(Ink.BAND, 0.3)));
        }
        frame(box).ifPresent(style -> shapes.add(new Shape.Box(box.body, 5, style)));
        double x = box.body.x() + NodeText.PADDING + NodeText.TAG_WIDTH / 2;
        shapes.addAll(tag(box.text.origin(), x, middle(box, 0)));
        shapes.addAll(words(box));
        if (box.step() <= reached && box.text.indent() > 0 && box.body.height() > 2 * NodeText.LINE) {
            marks.badges()
                    .apply(box.step())
                    .ifPresent(sign -> shapes.add(Shape.Text.centred(x, middle(box, 1), sign, NodeText.SMALL_TYPE)));
        }
        return shapes;
    }

    /** A partial interpolant appears when its step is reached. */
    private List<Shape> words(NodeBox box) {
        NodeText text = box.text;
        double left = box.body.x() + NodeText.PADDING + text.indent();
        List<Shape> shapes = new ArrayList<>();
        int line = 0;
        for (RichText words : text.conclusion()) {
            shapes.add(Shape.Text.starting(left, middle(box, line++), words, NodeText.TYPE));
        }
        for (RichText words : box.step() <= reached || box.is(Kind.FOLD) ? text.partial() : List.<RichText>of()) {
            shapes.add(Shape.Text.starting(left, middle(box, line++), words, NodeText.PARTIAL_TYPE));
        }
        if (!text.mark().spans().isEmpty()) {
            shapes.add(Shape.Text.ending(
                    box.body.right() - NodeText.PADDING, middle(box, 0), text.mark(), NodeText.SMALL_TYPE));
        }
        return shapes;
    }

    private static double middle(NodeBox box, int line) {
        return box.body.y() + 2 + (line + 0.5) * NodeText.LINE;
    }

    /** A solid frame is the selection, and a dashed one marks what a choice works on. */
    private Optional<Style> frame(NodeBox box) {
        if (focus.contains(box)) {
            Style selected = Style.tinted(Ink.ACCENT, 0.09).outlined(Ink.ACCENT, 1.5);
            return Optional.of(forest.isDrawn(current) || box.step() == current ? selected : selected.dashed(4));
        }
        if (box.step() == marks.hovered()) {
            return Optional.of(Style.tinted(Ink.ACCENT, 0.06).outlined(Ink.BORDER, 1));
        }
        if (box.bar.isPresent()) {
            return Optional.empty();
        }
        return Optional.of(box.is(Kind.NODE) ? Style.stroked(Ink.BORDER, 0.7) : Style.tinted(Ink.MUTED, 0.09));
    }

    private static List<Shape> tag(Origin origin, double x, double y) {
        if (origin == Origin.NEITHER) {
            return List.of();
        }
        RichText name = RichText.of(origin == Origin.BOTH ? "AB" : origin.name(), Ink.of(origin), Face.BOLD);
        Rect rect = new Rect(x - NodeText.TAG_WIDTH / 2, y - 7, NodeText.TAG_WIDTH, 14);
        return List.of(new Shape.Box(rect, 4, Style.tinted(Ink.of(origin), 0.14)), Shape.Text.centred(x, y, name, 10));
    }

    /** Where the fold mark is: on the bar. */
    static Point handle(NodeBox box) {
        return new Point(
                box.bar.map(bar -> (bar.left() + bar.right()) / 2).orElse(box.body.x()),
                box.body.y() - NodeBox.LEADING);
    }

    private List<Shape> foldMark(NodeBox box) {
        Point centre = handle(box);
        RichText sign = RichText.of(layout.isFolded(box.step()) ? "+" : "−", Ink.ACCENT);
        return List.of(
                new Shape.Dot(
                        centre, HANDLE_RADIUS, Style.filled(Ink.BACKGROUND).outlined(Ink.ACCENT, 1)),
                Shape.Text.centred(centre.x(), centre.y() - 0.5, sign, NodeText.SMALL_TYPE));
    }
}
