package splinterview.logic;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedSet;
import java.util.TreeSet;

/**
 * A tree of partitions; a sequence is a tree without forks, and a pair is a sequence of two. Each part but the root
 * is a cut, and gets an interpolant. Parts and cuts are numbered alike, from 0.
 *
 * <p>{@link #sequence} and {@link #tree} work out the indices of the children.
 *
 * @param parts in post-order, so the root is last
 * @param background holds on both sides of every cut, so its variables are shared
 */
public record Query(List<Part> parts, List<Assertion> background) {
    /** A node of the tree, with the indices of its children. */
    public record Part(String name, List<Assertion> assertions, List<Integer> children) {
        public Part {
            assertions = List.copyOf(assertions);
            children = List.copyOf(children);
        }
    }

    /** A formula with the subtrees below it, for {@link #tree}. */
    public record Node(String name, Formula formula, List<Node> children) {
        public Node {
            children = List.copyOf(children);
        }

        /** A node with these subtrees; a leaf if there are none. */
        public static Node of(String name, Formula formula, Node... children) {
            return new Node(name, formula, List.of(children));
        }
    }

    /**
     * Checks that the parts form one tree. Two parts can only be a pair, so the second need not list the first.
     *
     * @throws IllegalArgumentException unless each part but the last is the child of exactly one later part
     */
    public Query {
        if (parts.size() == 2 && parts.get(1).children().isEmpty()) {
            Part root = parts.get(1);
            parts = List.of(parts.get(0), new Part(root.name(), root.assertions(), List.of(0)));
        }
        parts = List.copyOf(parts);
        background = List.copyOf(background);
        requireTree(parts);
    }

    private static void requireTree(List<Part> parts) {
        BitSet listed = new BitSet();
        for (int i = 0; i < parts.size(); i++) {
            for (int child : parts.get(i).children()) {
                if (child < 0 || child >= i) {
                    throw new IllegalArgumentException(
                            describe(parts, i) + " has the child " + child + ", which is not an earlier part");
                }
                if (listed.get(child)) {
                    throw new IllegalArgumentException(describe(parts, child) + " is listed as a child twice");
                }
                listed.set(child);
            }
        }
        int orphan = listed.nextClearBit(0);
        if (orphan < parts.size() - 1) {
            throw new IllegalArgumentException(describe(parts, orphan)
                    + " is no part's child, and only the last part is the root; use Query.sequence or Query.tree");
        }
    }

    private static String describe(List<Part> parts, int index) {
        return "part " + index + " (" + parts.get(index).name() + ")";
    }

    /** The sequence of two parts, named A and B. */
    public static Query of(Problem pair) {
        return new Query(List.of(new Part("A", pair.a(), List.of()), new Part("B", pair.b(), List.of(0))), List.of());
    }

    /** The sequence with one formula in each part. The parts are named #1, #2 and so on. */
    public static Query sequence(List<? extends Formula> formulas) {
        List<Part> parts = new ArrayList<>();
        for (Formula formula : formulas) {
            int index = parts.size();
            parts.add(new Part(
                    "#" + (index + 1), List.of(Assertion.of(formula)), index == 0 ? List.of() : List.of(index - 1)));
        }
        return new Query(parts, List.of());
    }

    /** The tree under a root. Its parts, and so its interpolants, are in post-order. */
    public static Query tree(Node root) {
        Deque<Node> postOrder = new ArrayDeque<>();
        for (Deque<Node> open = new ArrayDeque<>(List.of(root)); !open.isEmpty(); ) {
            postOrder.push(open.pop());
            postOrder.element().children().forEach(open::push);
        }
        List<Part> parts = new ArrayList<>();
        List<Integer> roots = new ArrayList<>();
        for (Node node : postOrder) {
            List<Integer> children =
                    roots.subList(roots.size() - node.children().size(), roots.size());
            parts.add(new Part(node.name(), List.of(Assertion.of(node.formula())), children));
            children.clear();
            roots.add(parts.size() - 1);
        }
        return new Query(parts, List.of());
    }

    /** The number of interpolants: one for each part but the root. */
    public int cuts() {
        return parts.size() - 1;
    }

    /** The index of the part that has this one as a child. */
    public int parent(int cut) {
        int parent = Objects.checkIndex(cut, cuts()) + 1;
        while (!parts.get(parent).children().contains(cut)) {
            parent++;
        }
        return parent;
    }

    /** The indices of a part and of all parts below it. */
    public BitSet subtree(int part) {
        BitSet below = new BitSet();
        below.set(Objects.checkIndex(part, parts.size()));
        for (int i = part; i >= 0; i = below.previousSetBit(i - 1)) {
            parts.get(i).children().forEach(below::set);
        }
        return below;
    }

    /** The pair at a cut: A is all parts of its subtree, and B the rest. Both start with the background. */
    public Problem pair(int cut) {
        BitSet below = subtree(Objects.checkIndex(cut, cuts()));
        List<Assertion> a = new ArrayList<>(background);
        List<Assertion> b = new ArrayList<>(background);
        for (int i = 0; i < parts.size(); i++) {
            (below.get(i) ? a : b).addAll(parts.get(i).assertions());
        }
        return new Problem(a, b);
    }

    /**
     * The pair for the cut after those already interpolated. A is that part with its children's interpolants. B is the
     * later parts with the interpolants of their finished children.
     */
    public Problem nextCut(List<Formula> interpolants) {
        int cut = interpolants.size();
        List<Assertion> a = new ArrayList<>(background);
        List<Assertion> b = new ArrayList<>(background);
        for (int i = cut; i < parts.size(); i++) {
            List<Assertion> side = i == cut ? a : b;
            parts.get(i).children().stream()
                    .filter(child -> child < cut)
                    .forEach(child -> side.add(Assertion.of(interpolants.get(child))));
            side.addAll(parts.get(i).assertions());
        }
        return new Problem(a, b);
    }

    /** The background, and then the assertions of each part. */
    public List<Assertion> assertions() {
        List<Assertion> all = new ArrayList<>(background);
        for (Part part : parts) {
            all.addAll(part.assertions());
        }
        return List.copyOf(all);
    }

    /** The conjunction of all assertions. */
    public Formula formula() {
        return Formula.and(assertions().stream().map(Assertion::formula).toList());
    }

    /** The variables of all assertions. */
    public SortedSet<Variable> variables() {
        return variables(assertions());
    }

    private static SortedSet<Variable> variables(List<Assertion> assertions) {
        SortedSet<Variable> all = new TreeSet<>();
        assertions.forEach(assertion -> all.addAll(assertion.variables()));
        return all;
    }

    /** For each cut, the variables that both sides of its {@link #pair} have. It takes one pass over the parts. */
    public List<SortedSet<Variable>> shared() {
        List<SortedSet<Variable>> own =
                parts.stream().map(part -> variables(part.assertions())).toList();
        Map<Variable, Integer> total = new HashMap<>();
        own.forEach(variables -> variables.forEach(variable -> total.merge(variable, 1, Integer::sum)));
        SortedSet<Variable> everywhere = variables(background);
        // For each subtree, the variables that also occur outside it, with the number of its parts that have them.
        Map<Integer, Map<Variable, Integer>> open = new HashMap<>();
        List<SortedSet<Variable>> shared = new ArrayList<>();
        for (int cut = 0; cut < cuts(); cut++) {
            Map<Variable, Integer> below = new HashMap<>();
            own.get(cut).forEach(variable -> below.put(variable, 1));
            for (int child : parts.get(cut).children()) {
                Objects.requireNonNull(open.remove(child))
                        .forEach((variable, count) -> below.merge(variable, count, Integer::sum));
            }
            below.entrySet().removeIf(entry -> entry.getValue().equals(total.get(entry.getKey())));
            open.put(cut, below);
            shared.add(new TreeSet<>(everywhere));
            shared.get(cut).addAll(below.keySet());
        }
        return shared;
    }
}
