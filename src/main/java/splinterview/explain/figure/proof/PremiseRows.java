package splinterview.explain.figure.proof;

import java.util.ArrayList;
import java.util.List;
import splinterview.explain.figure.Rect;

/** The premises of one inference, in one row or several. As built, the lowest row stands on y = 0. */
record PremiseRows(List<Item> items) {
    static final PremiseRows NONE = new PremiseRows(List.of());

    /** Between trees side by side. */
    private static final double TREE_GAP = 12;

    /** Between the boxes of rows. */
    private static final double GAP = 5;

    /** A premise, and where its origin is. */
    record Item(MeasuredTree tree, double x, double y) {
        Rect conclusion() {
            return tree.outline().get(0).moved(x, y);
        }
    }

    /** One row, with each tree as close to those before it as their outlines allow. */
    static PremiseRows beside(List<MeasuredTree> trees) {
        List<Item> items = new ArrayList<>();
        for (MeasuredTree tree : trees) {
            double x = 0;
            for (Rect taken : new PremiseRows(items).outline()) {
                for (Rect own : tree.outline()) {
                    if (own.y() < taken.bottom() && taken.y() < own.bottom()) {
                        x = Math.max(x, taken.right() + TREE_GAP - own.x());
                    }
                }
            }
            items.add(new Item(tree, x, 0));
        }
        return new PremiseRows(items);
    }

    /** Boxes in reading order, in as many rows as they need. */
    static PremiseRows flowed(List<NodeText> texts, double width) {
        List<Item> items = new ArrayList<>();
        double x = 0;
        double top = 0;
        double bottom = 0;
        for (NodeText text : texts) {
            if (x > 0 && x + text.width() > width) {
                x = 0;
                top = bottom + GAP;
            }
            items.add(new Item(MeasuredTree.of(text), x, top + text.height()));
            x += text.width() + GAP;
            bottom = Math.max(bottom, top + text.height());
        }
        return new PremiseRows(items).grounded();
    }

    /** The same in columns, all as wide as the widest box. */
    static PremiseRows tabulated(List<NodeText> texts, double width) {
        double widest = texts.stream().mapToDouble(NodeText::width).max().orElse(0);
        return flowed(texts.stream().map(text -> text.widened(widest)).toList(), width);
    }

    /** With one more row on top, which holds a tree: centred, as far as all then stays within the width. */
    PremiseRows under(MeasuredTree tree, double width) {
        Rect rows = extent();
        double least = rows.right() - width - tree.extent().x();
        double most = rows.x() + width - tree.extent().right();
        double x =
                Math.max(least, Math.min(most, rows.centre().x() - tree.text().width() / 2));
        List<Item> all = new ArrayList<>(List.of(new Item(tree, x, rows.y() - GAP)));
        all.addAll(items);
        return new PremiseRows(all);
    }

    PremiseRows moved(double dx, double dy) {
        return new PremiseRows(items.stream()
                .map(item -> new Item(item.tree(), item.x() + dx, item.y() + dy))
                .toList());
    }

    /** Moved so that the lowest row stands on y = 0. */
    PremiseRows grounded() {
        return moved(0, -conclusions().bottom());
    }

    /** Around the premises' own boxes, without the trees over them. */
    Rect conclusions() {
        return Rect.around(items.stream().map(Item::conclusion));
    }

    Rect extent() {
        return Rect.around(items.stream().map(item -> item.tree().extent().moved(item.x(), item.y())));
    }

    List<Rect> outline() {
        List<Rect> outline = new ArrayList<>();
        items.forEach(item -> item.tree().outline().forEach(rect -> outline.add(rect.moved(item.x(), item.y()))));
        return outline;
    }

    int size() {
        return items.stream().mapToInt(item -> item.tree().size()).sum();
    }
}
