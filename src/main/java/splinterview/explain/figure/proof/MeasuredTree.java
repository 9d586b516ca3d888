package splinterview.explain.figure.proof;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import splinterview.explain.figure.Rect;
import splinterview.explain.figure.RichText;

/**
 * A measured tree that has no place yet. Its origin is the bottom left corner of its conclusion.
 *
 * @param outline rectangles that cover it, lowest first; they play the part of Reingold and Tilford's contours
 * @param size the number of its boxes
 */
record MeasuredTree(
        NodeText text, Optional<NodeBox.Bar> bar, PremiseRows premises, List<Rect> outline, Rect extent, int size) {
    /** The upper part of a larger outline is merged into one rectangle, which keeps the layout linear. */
    private static final int MOST_OUTLINED = 12;

    /** A box with no bar. */
    static MeasuredTree of(NodeText text) {
        Rect body = new Rect(0, -text.height(), text.width(), text.height());
        return new MeasuredTree(text, Optional.empty(), PremiseRows.NONE, List.of(body), body, 1);
    }

    /** Centres a conclusion and its bar under the premises, as far as the tree then stays within the width. */
    static MeasuredTree infer(NodeText text, RichText rule, PremiseRows premises, double width) {
        Rect row = premises.conclusions();
        double least = premises.extent().right() - width;
        double most = premises.extent().x() + width;
        double x = Math.max(least, Math.min(most - text.width(), row.centre().x() - text.width() / 2));
        double left = Math.min(x, row.x());
        double limit = Math.min(most, left + width) - NodeBox.Bar.nameWidth(rule);
        double right = Math.max(left, Math.min(limit, Math.max(x + text.width(), row.right())));
        NodeBox.Bar bar = new NodeBox.Bar(left - x, right - x, rule);
        PremiseRows above = premises.moved(-x, -text.height() - 2 * NodeBox.LEADING);

        List<Rect> outline = new ArrayList<>(of(text).outline());
        outline.add(bar.over(-text.height()));
        outline.addAll(above.outline());
        outline.sort(Comparator.comparingDouble(rect -> -rect.bottom()));
        Rect extent = outline.stream().reduce(Rect::union).orElseThrow();
        while (outline.size() > MOST_OUTLINED) {
            Rect top = outline.remove(outline.size() - 1);
            outline.set(outline.size() - 1, top.union(outline.get(outline.size() - 1)));
        }
        return new MeasuredTree(text, Optional.of(bar), above, outline, extent, 1 + premises.size());
    }

    /** The same tree with other words in its conclusion. */
    MeasuredTree with(NodeText other, double width) {
        return bar.map(line -> infer(other, line.rule(), premises.grounded(), width))
                .orElseGet(() -> of(other));
    }

    /** Puts the origin at (x, y), adds every box to the list, and returns that of the conclusion. */
    NodeBox place(double x, double y, int user, List<NodeBox> boxes) {
        List<NodeBox> above = new ArrayList<>();
        for (PremiseRows.Item premise : premises.items()) {
            above.add(premise.tree().place(x + premise.x(), y + premise.y(), text.step(), boxes));
        }
        Rect body = new Rect(x, y - text.height(), text.width(), text.height());
        NodeBox box = new NodeBox(text, body, bar.map(line -> line.moved(x)), user, above);
        boxes.add(box);
        return box;
    }
}
