package splinterview.explain.figure.proof;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import splinterview.explain.figure.Rect;
import splinterview.explain.figure.RichText;
import splinterview.explain.figure.proof.NodeText.Form;
import splinterview.limits.Budget;

/**
 * Makes one layout, as a column of trees that are no wider than the room.
 *
 * <p>Premises stand side by side where they fit. Where they do not, the smaller trees among them are cut off and set
 * apart, and a stub takes the place of each. If the row is still too wide, the premises fill several rows, under the
 * largest tree. If those are too high, they are written more briefly, and at last only counted.
 */
final class TreePlacer {
    private static final double TREE_GAP = 22;

    /** More premises than this are never tried in one row. */
    private static final int MOST_BESIDE = 8;

    private static final double LONGEST_RULE = 260;

    private final ProofTree forest;
    private final Folding folding;
    private final IntPredicate listsAll;
    private final Room room;
    private final Budget budget;
    private final NodeTexts texts;
    private final List<MeasuredTree> trees = new ArrayList<>();

    /** The steps in {@code listsAll} keep every premise, however high that makes them. */
    TreePlacer(ProofTree forest, Folding folding, IntPredicate listsAll, Room room, Budget budget) {
        this.forest = forest;
        this.folding = folding;
        this.listsAll = listsAll;
        this.room = room;
        this.budget = budget;
        this.texts = new NodeTexts(forest, room);
    }

    /** The proof, and under it the dead ends. */
    TreeLayout place() {
        for (int root : folding.roots()) {
            MeasuredTree tree = measure(root);
            trees.add(tree);
        }
        trees.sort(Comparator.comparingInt(tree -> tree.text().step()));
        Map<Boolean, List<MeasuredTree>> needed = trees.stream()
                .collect(Collectors.partitioningBy(
                        tree -> forest.node(tree.text().step()).needed()));
        List<NodeBox> boxes = new ArrayList<>();
        double bottom = stack(needed.getOrDefault(true, List.of()), 0, boxes);
        List<MeasuredTree> deadEnds = needed.getOrDefault(false, List.of());
        if (!deadEnds.isEmpty()) {
            double width = Math.max(
                    Rect.around(boxes.stream().map(NodeBox::bounds)).width(),
                    deadEnds.stream()
                            .mapToDouble(tree -> tree.extent().width())
                            .max()
                            .orElseThrow());
            NodeText heading = texts.heading("Dead ends", "⊥ does not need these");
            heading = heading.widened(Math.max(width, heading.width()));
            bottom = stack(List.of(MeasuredTree.of(heading)), bottom + TREE_GAP / 2, boxes);
            stack(deadEnds, bottom - TREE_GAP / 2, boxes);
        }
        return new TreeLayout(forest, folding, room, boxes, texts.deferred());
    }

    /** One step alone, under stubs of the facts that it works on. */
    TreeLayout placeAlone(int step, List<Integer> facts) {
        NodeText text = texts.node(step, false);
        PremiseRows stubs = fitted(step, facts, texts::stub, room.height() - text.height() - 2 * NodeBox.LEADING)
                .rows();
        MeasuredTree tree =
                facts.isEmpty() ? MeasuredTree.of(text) : MeasuredTree.infer(text, RichText.EMPTY, stubs, room.width());
        List<NodeBox> boxes = new ArrayList<>();
        stack(List.of(tree), 0, boxes);
        return new TreeLayout(forest, folding, room, boxes, texts.deferred());
    }

    /** Fills centred lines from {@code top} down, and returns where the next would start. The last tree stands alone. */
    private double stack(List<MeasuredTree> section, double top, List<NodeBox> boxes) {
        int from = 0;
        while (from < section.size()) {
            int to = from + 1;
            double width = section.get(from).extent().width();
            while (to < section.size() - 1
                    && width + TREE_GAP + section.get(to).extent().width() <= room.width()) {
                width += TREE_GAP + section.get(to++).extent().width();
            }
            List<MeasuredTree> line = section.subList(from, to);
            top += line.stream()
                    .mapToDouble(tree -> tree.extent().height())
                    .max()
                    .orElseThrow();
            double left = -width / 2;
            for (MeasuredTree tree : line) {
                tree.place(left - tree.extent().x(), top, tree.text().step(), boxes);
                left += tree.extent().width() + TREE_GAP;
            }
            top += TREE_GAP;
            from = to;
        }
        return top;
    }

    private MeasuredTree measure(int step) {
        budget.tick();
        NodeText text = texts.node(step, folding.isMentioned(step));
        if (folding.isFolded(step)) {
            // A bar under a fold stands for many rules, so it names none.
            MeasuredTree fold = MeasuredTree.of(texts.fold(step, folding.hiddenBy(step)));
            return MeasuredTree.infer(text, RichText.EMPTY, PremiseRows.beside(List.of(fold)), room.width());
        }
        if (forest.isRemark(step)) {
            return MeasuredTree.of(text);
        }
        RichText rule = forest.rule(step).elided(Math.min(LONGEST_RULE, 0.6 * room.width()), NodeText.SMALL_TYPE);
        return MeasuredTree.infer(
                text, rule, premises(step, room.height() - text.height() - 2 * NodeBox.LEADING), room.width());
    }

    private PremiseRows premises(int step, double height) {
        List<Integer> premises =
                forest.node(step).premises().stream().distinct().toList();
        Map<Integer, MeasuredTree> derived = new HashMap<>();
        for (int premise : premises) {
            if (forest.node(premise).parent() == step && forest.canFold(premise) && !isFoldedBranch(premise)) {
                derived.put(premise, measure(premise));
            }
        }
        List<Integer> smallestFirst = premises.stream()
                .filter(derived::containsKey)
                .sorted(Comparator.comparingInt(
                        premise -> Objects.requireNonNull(derived.get(premise)).size()))
                .toList();
        Optional<MeasuredTree> largest =
                smallestFirst.stream().reduce((smaller, larger) -> larger).map(derived::get);
        for (int cuts = 0; premises.size() <= MOST_BESIDE && cuts < Math.max(1, derived.size()); cuts++) {
            List<Integer> cut = smallestFirst.subList(0, cuts);
            PremiseRows row = PremiseRows.beside(premises.stream()
                    .map(premise ->
                            cut.contains(premise) || forest.node(premise).parent() != step
                                    ? MeasuredTree.of(texts.stub(premise, Form.FULL))
                                    : Objects.requireNonNullElseGet(derived.get(premise), () -> measure(premise)))
                    .toList());
            if (row.extent().width() <= room.width()) {
                cut.stream().map(derived::get).forEach(this::setApart);
                return row;
            }
        }
        smallestFirst.stream()
                .limit(Math.max(0, derived.size() - 1))
                .map(derived::get)
                .forEach(this::setApart);
        List<Integer> rest = new ArrayList<>(premises);
        largest.ifPresent(tree -> rest.remove((Integer) tree.text().step()));
        PremiseRows rows = rows(
                step,
                rest,
                height
                        - largest.map(tree -> tree.text().height() + NodeBox.LEADING)
                                .orElse(0.0));
        return largest.map(tree -> rows.under(tree, room.width())).orElse(rows);
    }

    /** Premises as boxes with no bars. One that is given here, but is not written in full, is set apart as well. */
    private PremiseRows rows(int step, List<Integer> premises, double height) {
        IntPredicate given = premise -> forest.node(premise).parent() == step && !forest.canFold(premise);
        Fitted fitted = fitted(
                step,
                premises,
                (premise, form) -> form == Form.FULL && given.test(premise)
                        ? texts.given(premise, folding.isMentioned(premise))
                        : texts.stub(premise, form),
                height);
        if (fitted.form() != Form.FULL) {
            premises.stream().filter(given::test).map(this::measure).forEach(this::setApart);
        }
        return fitted.rows();
    }

    private record Fitted(PremiseRows rows, Form form) {}

    /** Rows in the fullest form that is no higher than this. */
    private Fitted fitted(int step, List<Integer> premises, BiFunction<Integer, Form, NodeText> write, double height) {
        boolean all = listsAll.test(step) || premises.size() == 1;
        // Every box is at least one line high and one tag wide, which bounds how many can fit.
        double most = all ? premises.size() : height / NodeText.LINE * room.width() / (3 * NodeText.TAG_WIDTH);
        List<NodeText> boxes = new ArrayList<>();
        for (Form form : premises.size() <= most ? List.of(Form.values()) : List.of(Form.ONE_LINE)) {
            boxes.clear();
            premises.stream().limit((long) Math.max(1, most)).forEach(premise -> boxes.add(write.apply(premise, form)));
            for (PremiseRows rows :
                    List.of(PremiseRows.tabulated(boxes, room.width()), PremiseRows.flowed(boxes, room.width()))) {
                if (boxes.size() == premises.size() && (all || rows.extent().height() <= height)) {
                    return new Fitted(rows, form);
                }
            }
        }
        PremiseRows rows = PremiseRows.flowed(boxes, room.width());
        double limit = rows.extent().y() + height - 1.5 * NodeText.LINE;
        int kept = (int) rows.items().stream().filter(item -> item.y() <= limit).count();
        List<NodeText> first = new ArrayList<>(boxes.subList(0, kept));
        first.add(texts.more(step, premises.size() - kept));
        return new Fitted(PremiseRows.flowed(first, room.width()), Form.ONE_LINE);
    }

    /** Such a branch needs no tree of its own: its stub says all that the tree would. */
    private boolean isFoldedBranch(int step) {
        return folding.isFolded(step) && forest.node(step).closes().isPresent();
    }

    private void setApart(MeasuredTree tree) {
        trees.add(tree.with(tree.text().marked(NodeTexts.number(tree.text().step())), room.width()));
    }
}
