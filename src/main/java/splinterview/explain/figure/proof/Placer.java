package splinterview.explain.figure.proof;

import static splinterview.explain.figure.proof.ForestNode.NONE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import splinterview.explain.Phrase;
import splinterview.explain.exploration.Origin;
import splinterview.explain.figure.Ink;
import splinterview.explain.figure.RichText;
import splinterview.limits.Budget;

/** Makes one layout: it packs each tree by its contours, and sets the side trees in lines above the last. */
final class Placer {
    private static final double PREMISE_GAP = 10;
    private static final double TREE_GAP = 28;
    private static final int LEAST_STACKED = 3;
    private static final int COLUMN_HEIGHT = 6;

    /** The side trees may make a line at least this wide. */
    private static final double LINE_WIDTH = 760;

    /** The work that all interpolants of one layout may take. Those nearest ⊥ are written first. */
    private static final long SPARE_TICKS = 400_000;

    private record Measured(Box root, Contour contour) {}

    private record Tree(Box root, double left, double width, int rows) {}

    private final ProofTree forest;
    private final BitSet folded;
    private final Budget budget;
    private final Budget spare;
    private final BitSet mentioned = new BitSet();
    private final List<Box> boxes = new ArrayList<>();

    /** For each step, the fold that hides it. */
    private final int[] hiders;

    private final int[] hiddenCounts;

    Placer(ProofTree forest, BitSet folded, Budget budget) {
        this.forest = forest;
        this.folded = folded;
        this.budget = budget;
        // Not a part of the budget: a cancelled layout must not leave blanks among the words that the next one reuses.
        this.spare = Budget.unlimited().part(SPARE_TICKS);
        hiders = new int[forest.size()];
        hiddenCounts = new int[forest.size()];
        Arrays.fill(hiders, NONE);
    }

    TreeLayout place() {
        List<Integer> roots = survey();
        List<Tree> trees = new ArrayList<>();
        for (int root : roots) {
            Measured measured = measure(root);
            Contour contour = measured.contour();
            double left = contour.leftmost();
            trees.add(new Tree(measured.root(), left, contour.rightmost() - left, contour.rows()));
        }
        Collections.reverse(trees);
        arrange(trees);
        return new TreeLayout(forest, folded, boxes, hiders);
    }

    /** Finds what is hidden and what is referred to. Returns the roots that show, the last first. */
    private List<Integer> survey() {
        List<Integer> roots = new ArrayList<>();
        for (int step = forest.size() - 1; step >= 0; step--) {
            if (!forest.isDrawn(step)) {
                continue;
            }
            ForestNode node = forest.node(step);
            int below = node.parent() != NONE ? node.parent() : node.host();
            if (below != NONE) {
                hiders[step] = hiders[below] != NONE ? hiders[below] : folded.get(below) ? below : NONE;
            }
            if (hiders[step] != NONE) {
                hiddenCounts[hiders[step]]++;
                continue;
            }
            if (node.parent() == NONE) {
                roots.add(step);
            }
            for (int premise : folded.get(step) ? List.<Integer>of() : node.premises()) {
                if (forest.node(premise).parent() != step) {
                    mentioned.set(premise);
                }
            }
        }
        return roots;
    }

    private Measured measure(int step) {
        budget.tick();
        Box box = box(Box.Kind.NODE, step, mentioned.get(step) ? number(step) : "");
        List<Measured> premises = new ArrayList<>();
        if (folded.get(step)) {
            premises.add(leaf(fold(step)));
            box.ruled = false;
        } else {
            for (int premise : forest.node(step).premises()) {
                premises.add(
                        forest.node(premise).parent() == step
                                ? measure(premise)
                                : leaf(box(Box.Kind.REFERENCE, premise, number(premise))));
            }
        }
        return premises.isEmpty() ? leaf(box) : infer(box, stacked(premises, step));
    }

    /** A folded branch still says what it assumes. */
    private Box fold(int step) {
        Inference words = forest.node(step)
                .closes()
                .map(branch -> {
                    Inference assumed = forest.inference(branch.assumption(), spare);
                    RichText count = RichText.of("+" + (step - branch.assumption() + 1), Ink.MUTED);
                    return Inference.remark(
                            assumed.conclusion(), assumed.rule().plus("  ").plus(count));
                })
                .orElseGet(() -> Inference.remark(
                        RichText.of("⋮", Ink.MUTED),
                        more(hiddenCounts[step] == 0 ? "premises" : Phrase.count(hiddenCounts[step], "node"))));
        return new Box(Box.Kind.FOLD, step, words, "");
    }

    private static RichText more(String hidden) {
        return RichText.of("+ " + hidden, Ink.MUTED);
    }

    private Box box(Box.Kind kind, int step, String mark) {
        return new Box(kind, step, forest.inference(step, spare), mark);
    }

    /** As the timeline counts. */
    private static String number(int step) {
        return "(" + (step + 1) + ")";
    }

    private static Measured leaf(Box box) {
        Contour contour = new Contour();
        contour.addBelow(box.barLeft, box.reach());
        return new Measured(box, contour);
    }

    /** Many given or referred-to premises, as a chain of resolutions has, stand in columns after the others. */
    private static List<Measured> stacked(List<Measured> premises, int user) {
        List<Box> plain = premises.stream()
                .map(Measured::root)
                .filter(Placer::isPlainLeaf)
                .toList();
        if (premises.size() < LEAST_STACKED || plain.size() < 2) {
            return premises;
        }
        List<Measured> row = new ArrayList<>(premises.stream()
                .filter(premise -> !isPlainLeaf(premise.root()))
                .toList());
        int height = Math.max(COLUMN_HEIGHT, (int) Math.sqrt(plain.size()));
        for (int from = 0; from < plain.size(); from += height) {
            row.add(column(plain.subList(from, Math.min(plain.size(), from + height)), user));
        }
        return row;
    }

    private static boolean isPlainLeaf(Box box) {
        return box.kind == Box.Kind.REFERENCE || (box.above.isEmpty() && box.inference.origin() != Origin.NEITHER);
    }

    private static Measured column(List<Box> boxes, int user) {
        double width = boxes.stream().mapToDouble(box -> box.width).max().orElseThrow();
        Contour contour = new Contour();
        for (int i = 0; i < boxes.size(); i++) {
            Box box = boxes.get(i);
            box.stack(width, user, i == 0 ? List.of() : List.of(boxes.get(i - 1)));
            contour.addBelow(box.barLeft, box.reach());
        }
        return new Measured(boxes.get(boxes.size() - 1), contour);
    }

    /** Sets the premises side by side, and centres the box and its bar under their conclusions. */
    private static Measured infer(Box box, List<Measured> premises) {
        Contour contour = premises.get(0).contour();
        for (Measured premise : premises.subList(1, premises.size())) {
            premise.root().x = contour.clearance(premise.contour()) + PREMISE_GAP;
            premise.contour().move(premise.root().x);
            contour = contour.join(premise.contour());
        }
        box.above = premises.stream().map(Measured::root).toList();
        Box last = box.above.get(box.above.size() - 1);
        double left = -box.above.get(0).width / 2;
        double right = last.x + last.width / 2;
        double centre = (left + right) / 2;
        for (Box premise : box.above) {
            premise.x -= centre;
            premise.user = box.step;
        }
        box.barRight = Math.max(box.barRight, right - centre);
        box.barLeft = -box.barRight;
        contour.move(-centre);
        contour.addBelow(box.barLeft, box.reach());
        return new Measured(box, contour);
    }

    /** Fills lines from the top, in the order of the search. The last tree has a line to itself. */
    private void arrange(List<Tree> trees) {
        double area = trees.stream()
                .mapToDouble(tree -> tree.width() * tree.rows() * Box.ROW)
                .sum();
        double lineWidth = Math.max(LINE_WIDTH, Math.sqrt(2 * area));
        double top = 0;
        int from = 0;
        while (from < trees.size()) {
            int to = from + 1;
            double width = trees.get(from).width();
            while (to < trees.size() - 1 && width + TREE_GAP + trees.get(to).width() <= lineWidth) {
                width += TREE_GAP + trees.get(to++).width();
            }
            List<Tree> line = trees.subList(from, to);
            top += line.stream().mapToInt(Tree::rows).max().orElseThrow() * Box.ROW;
            double left = -width / 2;
            for (Tree tree : line) {
                fix(tree.root(), left - tree.left(), top - Box.ROW);
                left += tree.width() + TREE_GAP;
            }
            top += TREE_GAP;
            from = to;
        }
    }

    private void fix(Box box, double x, double y) {
        box.x = x;
        box.y = y;
        boxes.add(box);
        box.above.forEach(premise -> fix(premise, x + premise.x, y - Box.ROW));
    }
}
