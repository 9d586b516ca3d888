package splinterview.ui.bars;

import java.util.ArrayList;
import java.util.List;
import splinterview.limits.Budget;
import splinterview.syntax.MathText;

/** Breaks a long printed formula into lines, at its outermost connectives first, indented by its brackets. */
final class FormulaIndenter {
    private static final int WIDTH = 76;
    private static final int DEEPEST = 8;

    record Line(int depth, MathText text) {}

    private final String plain;
    private final List<MathText.Span> spans;
    private final Budget budget;
    private final List<Line> lines = new ArrayList<>();

    /** The span that holds the next character to be set, and where that span starts. */
    private int span;

    private int spanStart;

    private FormulaIndenter(MathText text, Budget budget) {
        this.plain = text.toString();
        this.spans = text.spans();
        this.budget = budget;
    }

    static List<Line> of(MathText text, Budget budget) {
        FormulaIndenter outline = new FormulaIndenter(text, budget);
        outline.set(0, outline.plain.length(), 0);
        return outline.lines;
    }

    private void set(int from, int to, int depth) {
        List<Integer> breaks = to - from <= WIDTH ? List.of() : loosestBreaks(from, to);
        if (breaks.isEmpty()) {
            for (int start = from; start < to; start += 2 * WIDTH) {
                lines.add(new Line(depth, part(start, Math.min(to, start + 2 * WIDTH))));
            }
            return;
        }
        int start = from;
        int level = depth;
        for (int i = 0; i <= breaks.size(); i++) {
            int end = i < breaks.size() ? breaks.get(i) : to;
            // The terms of a sum or of a list fill their line; the parts of a junction get a line each.
            if (i < breaks.size() && !isConnective(end + 1) && next(breaks, i, to) - start <= WIDTH) {
                continue;
            }
            set(start, end, level);
            start = end + 1;
            level = from == 0 && to == plain.length() ? depth : Math.min(DEEPEST, depth + 1);
        }
    }

    private static int next(List<Integer> breaks, int index, int to) {
        return index + 1 < breaks.size() ? breaks.get(index + 1) : to;
    }

    /** The spaces that lie in the fewest brackets and, among those, before the loosest operator. */
    private List<Integer> loosestBreaks(int from, int to) {
        budget.tick(1 + (to - from) / 64);
        List<Integer> breaks = new ArrayList<>();
        int loosest = Integer.MAX_VALUE;
        int brackets = 0;
        for (int i = from; i < to - 1; i++) {
            char c = plain.charAt(i);
            brackets += "(⌈⌊{".indexOf(c) >= 0 ? 1 : ")⌉⌋}".indexOf(c) >= 0 ? -1 : 0;
            int binding = c == ' ' && i > from ? binding(i) : -1;
            if (binding >= 0 && 8 * brackets + binding <= loosest) {
                if (8 * brackets + binding < loosest) {
                    loosest = 8 * brackets + binding;
                    breaks.clear();
                }
                breaks.add(i);
            }
        }
        return breaks;
    }

    /** How tightly the text holds together at a space; −1 after an operator, where no line should end. */
    private int binding(int space) {
        if ("∨∧+−≤≥=".indexOf(plain.charAt(space - 1)) >= 0) {
            return -1;
        }
        if (plain.charAt(space - 1) == ',' || plain.charAt(space - 1) == ';' || plain.startsWith("where ", space + 1)) {
            return 0;
        }
        return isConnective(space + 1) ? (plain.charAt(space + 1) == '∨' ? 1 : 2) : 3;
    }

    private boolean isConnective(int at) {
        return plain.charAt(at) == '∨' || plain.charAt(at) == '∧';
    }

    /** Parts must be asked for from left to right. */
    private MathText part(int from, int to) {
        MathText.Builder part = new MathText.Builder();
        while (span < spans.size()) {
            MathText.Span current = spans.get(span);
            int spanEnd = spanStart + current.text().length();
            if (Math.max(from, spanStart) < Math.min(to, spanEnd)) {
                part.add(new MathText.Span(
                        plain.substring(Math.max(from, spanStart), Math.min(to, spanEnd)), current.variable()));
            }
            if (spanEnd > to) {
                break;
            }
            span++;
            spanStart = spanEnd;
        }
        return part.build();
    }
}
