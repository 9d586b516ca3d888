package splinterview.explain.figure.proof;

import java.util.List;
import splinterview.explain.exploration.Origin;
import splinterview.explain.figure.Face;
import splinterview.explain.figure.Rect;

/**
 * One thing in a row of a tree. While the tree is being measured, x is relative to the box below; it is absolute, and
 * the box never changes again, once {@link Placer} has placed it.
 *
 * <pre>
 *   ────────────────── rule      the bar, from barLeft to barRight of the centre x, at height y
 *   tag  conclusion  (number)
 *        [partial]
 * </pre>
 */
final class Box {
    static final double TYPE = 14;
    static final double PARTIAL_TYPE = 13;
    static final double SMALL_TYPE = 11;

    /** From one bar to the next. */
    static final double ROW = 52;

    /** Between a bar and the text above or below it. */
    static final double LEADING = 6;

    static final double HEIGHT = ROW - 2 * LEADING;
    static final double PADDING = 5;
    static final double TAG_WIDTH = 22;
    static final double RULE_GAP = 5;

    /** What a box stands for. */
    enum Kind {
        /** The step itself. */
        NODE,
        /** A mention of a step that is drawn elsewhere. */
        REFERENCE,
        /** The premises of a folded step. */
        FOLD
    }

    final Kind kind;
    final int step;
    final Inference inference;

    /** The step's number, if anything refers to it. */
    final String mark;

    double width;

    /** The step that this box is a premise of, or else its own. */
    int user;

    /** A bar under a fold stands for many rules, so it names none. */
    boolean ruled = true;

    /** In a column of premises, where a bar would read as an inference. */
    boolean stacked;

    List<Box> above = List.of();
    double x;
    double y;
    double barLeft;
    double barRight;

    Box(Kind kind, int step, Inference inference, String mark) {
        this.kind = kind;
        this.step = step;
        this.inference = inference;
        this.mark = mark;
        this.user = step;
        double markWidth = mark.isEmpty() ? 0 : Face.REGULAR.width(mark, SMALL_TYPE) + PADDING;
        double textWidth = Math.max(
                inference.conclusion().width(TYPE) + markWidth,
                inference.partial().width(secondType()));
        width = 2 * PADDING + indent() + textWidth;
        barLeft = -width / 2;
        barRight = width / 2;
    }

    void stack(double columnWidth, int premiseOf, List<Box> under) {
        stacked = true;
        width = columnWidth;
        barLeft = -width / 2;
        barRight = width / 2;
        user = premiseOf;
        above = under;
    }

    /** The text, with that of the column above it. */
    Rect column() {
        return stacked && !above.isEmpty() ? body().union(above.get(0).column()) : body();
    }

    double secondType() {
        return kind == Kind.FOLD ? SMALL_TYPE : PARTIAL_TYPE;
    }

    /** The room for the tag. */
    double indent() {
        return inference.origin() == Origin.NEITHER ? 0 : TAG_WIDTH + PADDING;
    }

    boolean hasBar() {
        return kind == Kind.NODE && !inference.isRemark() && !stacked;
    }

    /** The right edge of the bar with its rule, relative to the centre. */
    double reach() {
        return barRight + (hasBar() && ruled ? RULE_GAP + inference.rule().width(SMALL_TYPE) : 0);
    }

    /** The text, without the bar. */
    Rect body() {
        return new Rect(x - width / 2, y + LEADING, width, HEIGHT);
    }

    Rect bounds() {
        return new Rect(x + barLeft, y - 2 * LEADING, reach() - barLeft, ROW + 2 * LEADING);
    }
}
