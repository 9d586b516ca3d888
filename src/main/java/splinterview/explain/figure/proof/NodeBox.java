package splinterview.explain.figure.proof;

import java.util.List;
import java.util.Optional;
import splinterview.explain.figure.Rect;
import splinterview.explain.figure.RichText;

/**
 * A node, a stub or a fold in its final place.
 *
 * <pre>
 *   premise   premise
 *   ────────────────── rule
 *         body
 * </pre>
 */
final class NodeBox {
    /** Between a bar and the text above or below it. The rule's name fits in the two together. */
    static final double LEADING = 7;

    static final double RULE_GAP = 5;

    /** The line over a conclusion, from x = left to x = right, and the rule's name after it. */
    record Bar(double left, double right, RichText rule) {
        Bar moved(double dx) {
            return new Bar(left + dx, right + dx, rule);
        }

        /** The bar and its name over a body whose top is at this height. */
        Rect over(double top) {
            return new Rect(left, top - 2 * LEADING, right - left + nameWidth(rule), 2 * LEADING);
        }

        static double nameWidth(RichText rule) {
            return rule.spans().isEmpty() ? 0 : RULE_GAP + rule.width(NodeText.SMALL_TYPE);
        }
    }

    final NodeText text;
    final Rect body;
    final Optional<Bar> bar;
    /** The step that this box is a premise of, or else its own. */
    final int user;

    final List<NodeBox> above;

    NodeBox(NodeText text, Rect body, Optional<Bar> bar, int user, List<NodeBox> above) {
        this.text = text;
        this.body = body;
        this.bar = bar;
        this.user = user;
        this.above = above;
    }

    int step() {
        return text.step();
    }

    boolean is(NodeText.Kind kind) {
        return text.kind() == kind;
    }

    Rect bounds() {
        return bar.map(line -> line.over(body.y()).union(body)).orElse(body);
    }

    /** The box with its bar and the conclusions of its premises. */
    Rect inference() {
        return above.stream().map(premise -> premise.body).reduce(bounds(), Rect::union);
    }
}
