package splinterview.explain.narration;

import java.util.List;
import java.util.stream.Stream;
import splinterview.syntax.MathText;

/**
 * The words for one step.
 *
 * @param what what was done, and why
 * @param interpolation how the partial interpolant arises; empty where the step has no bearing on it. It stands apart
 *     so that a lecturer can hide it.
 */
public record Explanation(MathText title, List<Line> what, List<Line> interpolation) {
    /** How a line is set. */
    public enum Kind {
        PROSE,
        /** Mathematics on a line of its own. */
        FORMULA,
        /** The formula that the step arrives at. */
        RESULT,
        /** An aside, which a slide may leave out. */
        REMARK
    }

    /** A paragraph, or a displayed formula. */
    public record Line(Kind kind, MathText text) {
        public boolean isDisplayed() {
            return kind == Kind.FORMULA || kind == Kind.RESULT;
        }
    }

    public Explanation {
        what = List.copyOf(what);
        interpolation = List.copyOf(interpolation);
    }

    /** Both parts, in order. */
    public List<Line> lines() {
        return Stream.concat(what.stream(), interpolation.stream()).toList();
    }

    /** Plain text: the title, and then each line, the formulas indented. */
    @Override
    public String toString() {
        StringBuilder text = new StringBuilder(title.toString());
        lines().forEach(line ->
                text.append(line.isDisplayed() ? "\n    " : "\n").append(line.text()));
        return text.toString();
    }
}
