package splinterview.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import splinterview.engine.SolvedQuery.Assumption;
import splinterview.logic.Assertion;
import splinterview.logic.Formula;
import splinterview.logic.Problem;
import splinterview.logic.Query;
import splinterview.logic.Side;

/**
 * Connected parts of a query that are inconsistent together with the interpolants around them: those of the children
 * outside, and the negation of the one above the root. An interpolant for a cut inside divides it into two such
 * subtrees. A subtree of one part says that the interpolants around that part are inductive.
 */
final class Subtree {
    /** The pair for one cut, and those of its assertions that are interpolants. */
    record Pair(Problem problem, List<Assumption> assumptions) {}

    private final Query query;
    /** Ascending, so the root is last. */
    private final int[] parts;

    private Subtree(Query query, int[] parts) {
        this.query = query;
        this.parts = parts;
    }

    static Subtree whole(Query query) {
        return from(query, 0);
    }

    /** What is left of the whole query when the cuts before this one have their interpolants. */
    static Subtree from(Query query, int cut) {
        return new Subtree(query, IntStream.range(cut, query.parts().size()).toArray());
    }

    /** The pair that says that one cut is inductive. At the last cut, B is the root. */
    static Pair step(Query query, int cut, IntFunction<Formula> interpolants) {
        return cut == query.cuts() - 1
                ? from(query, cut).pair(cut, interpolants)
                : new Subtree(query, new int[] {cut}).pair(cut, interpolants);
    }

    int cuts() {
        return parts.length - 1;
    }

    int firstCut() {
        return parts[0];
    }

    /** The cut that divides the parts most evenly. */
    int middleCut() {
        int[] sizes = new int[parts.length];
        int best = 0;
        for (int i = 0; i < cuts(); i++) {
            sizes[i] = 1;
            for (int child : children(parts[i])) {
                sizes[i] += position(child) < 0 ? 0 : sizes[position(child)];
            }
            best = Math.abs(2 * sizes[i] - parts.length) < Math.abs(2 * sizes[best] - parts.length) ? i : best;
        }
        return parts[best];
    }

    /** The parts on one side of a cut: A is below it. */
    Subtree side(int cut, Side side) {
        boolean[] below = below(cut);
        return new Subtree(
                query,
                IntStream.range(0, parts.length)
                        .filter(i -> below[i] == (side == Side.A))
                        .map(i -> parts[i])
                        .toArray());
    }

    /** The pair for a cut inside, given the interpolants of the cuts around the subtree. */
    Pair pair(int cut, IntFunction<Formula> interpolants) {
        boolean[] below = below(cut);
        List<Assertion> a = new ArrayList<>(query.background());
        List<Assertion> b = new ArrayList<>(query.background());
        List<Assumption> assumptions = new ArrayList<>();
        for (int i = 0; i < parts.length; i++) {
            List<Assertion> assertions = below[i] ? a : b;
            for (int child : children(parts[i])) {
                if (position(child) < 0) {
                    assumptions.add(
                            new Assumption(child, below[i] ? Side.A : Side.B, interpolants.apply(child), false));
                    assertions.add(Assertion.of(interpolants.apply(child)));
                }
            }
            assertions.addAll(query.parts().get(parts[i]).assertions());
        }
        int root = parts[cuts()];
        if (root < query.cuts()) {
            Formula negation = Formula.not(interpolants.apply(root));
            assumptions.add(new Assumption(root, Side.B, negation, true));
            b.add(Assertion.of(negation));
        }
        return new Pair(new Problem(a, b), List.copyOf(assumptions));
    }

    private boolean[] below(int cut) {
        boolean[] below = new boolean[parts.length];
        below[position(cut)] = true;
        for (int i = position(cut); i >= 0; i--) {
            for (int child : children(parts[i])) {
                if (below[i] && position(child) >= 0) {
                    below[position(child)] = true;
                }
            }
        }
        return below;
    }

    private List<Integer> children(int part) {
        return query.parts().get(part).children();
    }

    /** Negative for a part outside. */
    private int position(int part) {
        return Arrays.binarySearch(parts, part);
    }
}
