package splinterview.logic;

import java.util.ArrayList;
import java.util.List;

/**
 * A tree of partitions; a sequence is a tree without forks, and a pair is a sequence of two. Each part but the root
 * is a cut, and gets an interpolant.
 *
 * @param parts in post-order, so the root is last
 * @param background holds on both sides of every cut, so its variables are shared
 */
public record Query(List<Part> parts, List<Assertion> background) {
    /** A node of the tree, with the indices of its children. */
    public record Part(String name, List<Assertion> assertions, List<Integer> children) {}

    public Query {
        parts = List.copyOf(parts);
        background = List.copyOf(background);
    }

    public static Query of(Problem pair) {
        return new Query(List.of(new Part("A", pair.a(), List.of()), new Part("B", pair.b(), List.of(0))), List.of());
    }

    public int cuts() {
        return parts.size() - 1;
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
}
