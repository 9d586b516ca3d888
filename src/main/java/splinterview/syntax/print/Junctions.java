package splinterview.syntax.print;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import splinterview.logic.Constraint;
import splinterview.logic.Formula;
import splinterview.logic.Junction;
import splinterview.logic.Term;

/** Recognises the patterns in a junction that have a notation: a flat list, a range, an ite or an equivalence. */
public final class Junctions {
    /** What {@link Formula#ite} was given. */
    public record Choice(Formula condition, Formula then, Formula otherwise) {
        boolean isEquivalence() {
            return otherwise.equals(Formula.not(then));
        }
    }

    /**
     * A part of a junction.
     *
     * @param opposite if the formula is s ≤ 0, the term of a later part t ≤ 0 with s + t constant
     */
    record Part(Formula formula, @Nullable Term opposite) {}

    private Junctions() {}

    /** Null unless the junction is (¬c ∨ t) ∧ (c ∨ e). */
    public static @Nullable Choice choice(Junction and) {
        if (and.isAnd()
                && and.parts().size() == 2
                && and.parts().get(0) instanceof Junction first
                && and.parts().get(1) instanceof Junction second
                && !first.isAnd()
                && !second.isAnd()
                && first.parts().size() == 2
                && second.parts().size() == 2
                && first.parts().get(0).equals(Formula.not(second.parts().get(0)))) {
            return new Choice(
                    second.parts().get(0), first.parts().get(1), second.parts().get(1));
        }
        return null;
    }

    /** The parts, with each two opposite bounds on one term merged into a range if both pass the test. */
    static List<Part> paired(List<Formula> parts, Predicate<Formula> open) {
        List<Part> paired = new ArrayList<>();
        Map<Term, Integer> unpaired = new HashMap<>();
        for (Formula part : parts) {
            if (part instanceof Constraint bound
                    && !bound.isEquality()
                    && !bound.term().isConstant()
                    && open.test(part)) {
                Integer first = unpaired.remove(bound.term().linear().negate());
                if (first != null) {
                    paired.set(first, new Part(paired.get(first).formula(), bound.term()));
                    continue;
                }
                unpaired.put(bound.term().linear(), paired.size());
            }
            paired.add(new Part(part, null));
        }
        return paired;
    }

    /** The different parts in order, up to a number, with the nested junctions that pass the test opened. */
    public static List<Formula> parts(Junction junction, Predicate<Formula> open, int most) {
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
