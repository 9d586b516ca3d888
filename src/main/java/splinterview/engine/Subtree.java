package splinterview.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import splinterview.engine.Assumption.Kind;
import splinterview.engine.guide.GuidedQuery;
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

    private final GuidedQuery guided;
    private final Query query;
    /** Ascending, so the root is last. */
    private final int[] parts;

    private Subtree(GuidedQuery guided, int[] parts) {
        this.guided = guided;
        this.query = guided.query();
        this.parts = parts;
    }

    /** What is left of the whole query when the cuts before this one have their interpolants. */
    static Subtree from(GuidedQuery guided, int cut) {
        return new Subtree(
                guided, IntStream.range(cut, guided.query().parts().size()).toArray());
    }

    /** One part alone. Its pair says that the part and its children's interpolants imply its candidate. */
    static Subtree of(GuidedQuery guided, int part) {
        return new Subtree(guided, new int[] {part});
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
                guided,
                IntStream.range(0, parts.length)
                        .filter(i -> below[i] == (side == Side.A))
                        .map(i -> parts[i])
                        .toArray());
    }

    /** The pair for a cut inside, given the interpolants of the cuts around the subtree. */
    CutPair pair(int cut, IntFunction<Assertion> interpolants) {
        boolean[] below = below(cut);
        List<Assertion> a = new ArrayList<>(query.background());
        List<Assertion> b = new ArrayList<>(query.background());
        List<Assumption> assumptions = new ArrayList<>();
        for (int i = 0; i < parts.length; i++) {
            Side side = below[i] ? Side.A : Side.B;
            List<Assertion> assertions = below[i] ? a : b;
            for (int child : children(parts[i])) {
                if (position(child) < 0) {
                    Assertion interpolant = interpolants.apply(child);
                    assumptions.add(new Assumption(Kind.INTERPOLANT, child, side, interpolant));
                    assertions.add(interpolant);
                }
            }
            assertions.addAll(query.parts().get(parts[i]).assertions());
            for (Map.Entry<Assertion, Integer> term :
                    guided.definitions(parts[i]).entrySet()) {
                assumptions.add(new Assumption(Kind.GUIDE_TERM, term.getValue(), side, term.getKey()));
            }
        }
        int root = parts[cuts()];
        if (root < query.cuts()) {
            Assertion above = interpolants.apply(root);
            Assertion negation = new Assertion(Formula.not(above.formula()), above.variables(), 0);
            assumptions.add(new Assumption(
                    root == cut ? Kind.NEGATED_CANDIDATE : Kind.NEGATED_INTERPOLANT, root, Side.B, negation));
            b.add(negation);
        }
        return new CutPair(guided, cut, new Problem(a, b), List.copyOf(assumptions));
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
