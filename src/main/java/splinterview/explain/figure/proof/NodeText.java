package splinterview.explain.figure.proof;

import java.util.List;
import splinterview.explain.exploration.Origin;
import splinterview.explain.figure.RichText;

/**
 * The words of a box, broken into lines.
 *
 * <pre>
 *   tag  conclusion   mark
 *        [partial]
 * </pre>
 *
 * @param mark small words at the right, such as the step's number
 */
record NodeText(
        Kind kind,
        int step,
        Origin origin,
        List<RichText> conclusion,
        List<RichText> partial,
        RichText mark,
        double width) {
    static final double TYPE = 14;
    static final double PARTIAL_TYPE = 13;
    static final double SMALL_TYPE = 11.5;
    static final double LINE = 18;
    static final double PADDING = 5;
    static final double TAG_WIDTH = 22;

    /** Kept free for a step's number, so that adding one changes no line break. */
    private static final double NUMBER_WIDTH = 56;

    /** What a box stands for. */
    enum Kind {
        /** The step itself. */
        NODE,
        /** A mention of a step, which leads to it. */
        STUB,
        /** The premises of a folded step. */
        FOLD,
        /** Those premises of a step that found no room. */
        MORE,
        /** The title of a section. */
        HEADING
    }

    /** How much of a premise is written. An inference uses the first form in which its premises fit. */
    enum Form {
        FULL,
        NO_PARTIAL,
        ONE_LINE
    }

    static NodeText of(Kind kind, int step, Inference words, RichText mark, Form form, Room room) {
        double limit = room.width() - 2 * PADDING - indent(words.origin());
        double beside = Math.max(NUMBER_WIDTH, mark.width(SMALL_TYPE) + PADDING);
        int lines = form == Form.ONE_LINE ? 1 : room.linesPerNode();
        List<RichText> partial = form != Form.FULL || words.partial().spans().isEmpty()
                ? List.of()
                : words.partial().wrapped(limit, PARTIAL_TYPE, Math.max(1, lines / 3));
        List<RichText> conclusion = words.conclusion().wrapped(limit - beside, TYPE, lines - partial.size());
        return new NodeText(kind, step, words.origin(), conclusion, partial, RichText.EMPTY, 0).marked(mark);
    }

    /** With another mark, and just wide enough. */
    NodeText marked(RichText other) {
        double first =
                conclusion.get(0).width(TYPE) + (other.spans().isEmpty() ? 0 : other.width(SMALL_TYPE) + PADDING);
        double widest = Math.max(first, Math.max(widest(conclusion, TYPE), widest(partial, PARTIAL_TYPE)));
        return new NodeText(kind, step, origin, conclusion, partial, other, 2 * PADDING + indent() + widest);
    }

    private static double widest(List<RichText> lines, double size) {
        double widest = 0;
        for (RichText line : lines) {
            widest = Math.max(widest, line.width(size));
        }
        return widest;
    }

    NodeText widened(double to) {
        return new NodeText(kind, step, origin, conclusion, partial, mark, to);
    }

    double height() {
        return (conclusion.size() + partial.size()) * LINE + 4;
    }

    /** The room for the tag. */
    double indent() {
        return indent(origin);
    }

    private static double indent(Origin origin) {
        return origin == Origin.NEITHER ? 0 : TAG_WIDTH + PADDING;
    }
}
