package splinterview.interpolation.simplify;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import splinterview.logic.Formula;
import splinterview.logic.Junction;

/** How the junctions of a formula are shared. Everything else counts as a leaf. */
final class JunctionSharing {
    private static final long HUGE = 1L << 40;

    private final Map<Formula, Long> leaves = new HashMap<>();
    private final Set<Formula> shared = new HashSet<>();
    private final long total;
    private long edges;

    JunctionSharing(Formula formula) {
        total = count(formula);
    }

    private long count(Formula formula) {
        if (!(formula instanceof Junction junction)) {
            return 1;
        }
        Long known = leaves.get(formula);
        if (known != null) {
            shared.add(formula);
            return known;
        }
        long sum = 0;
        for (Formula part : junction.parts()) {
            sum = Math.min(HUGE, sum + count(part));
            edges++;
        }
        leaves.put(formula, sum);
        return sum;
    }

    /** The number of leaves if the formula were written out as a tree. */
    long leaves() {
        return total;
    }

    long edges() {
        return edges;
    }

    /** The junctions that occur more than once. */
    Set<Formula> shared() {
        return shared;
    }
}
