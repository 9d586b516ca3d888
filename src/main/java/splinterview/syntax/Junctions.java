package splinterview.syntax;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import splinterview.logic.Formula;
import splinterview.logic.Junction;

/** Undoes the nesting of a junction for a reader. */
final class Junctions {
    private Junctions() {}

    /** The different parts in order, up to a number, with the nested junctions that pass the test opened. */
    static List<Formula> parts(Junction junction, Predicate<Formula> open, int most) {
        List<Formula> parts = new ArrayList<>();
        Set<Formula> seen = new HashSet<>();
        Deque<Formula> pending = new ArrayDeque<>(junction.parts());
        while (!pending.isEmpty() && parts.size() < most) {
            Formula part = pending.pop();
            if (!seen.add(part)) {
                continue;
            }
            if (part instanceof Junction inner && inner.connective() == junction.connective() && open.test(inner)) {
                for (int i = inner.parts().size() - 1; i >= 0; i--) {
                    pending.push(inner.parts().get(i));
                }
            } else {
                parts.add(part);
            }
        }
        return parts;
    }
}
