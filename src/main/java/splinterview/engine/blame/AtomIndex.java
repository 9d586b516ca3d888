package splinterview.engine.blame;

import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import splinterview.interpolation.simplify.Simplifier;
import splinterview.limits.Budget;
import splinterview.logic.Constraint;
import splinterview.logic.Formula;
import splinterview.logic.Term;
import splinterview.logic.Variables;

/** Finds the items whose literals are most like a given one. Literals are compared in the simplifier's normal form. */
final class AtomIndex<T> {
    /** From the closest to the loosest. */
    enum Likeness {
        EQUAL,
        /** They have a bound in common, as x ≤ 2 and x = 2 do. */
        SAME_BOUND,
        /** They bound the same term from the same side. */
        SAME_DIRECTION,
        SAME_VARIABLES,
        COMMON_VARIABLE
    }

    private record Key(Likeness likeness, Object value) {}

    private final Map<Key, Set<T>> items = new HashMap<>();

    void add(Formula literal, T item, Budget budget) {
        Formula normal = Simplifier.normal(literal, budget);
        for (Likeness likeness : Likeness.values()) {
            for (Object value : values(normal, likeness)) {
                items.computeIfAbsent(new Key(likeness, value), key -> new LinkedHashSet<>())
                        .add(item);
            }
        }
    }

    /** The wanted items of the closest likeness that has any, as far as the loosest that is allowed. */
    List<T> closest(Formula literal, Likeness loosest, Predicate<T> wanted, Budget budget) {
        Formula normal = Simplifier.normal(literal, budget);
        Set<T> found = new LinkedHashSet<>();
        for (Likeness likeness : Likeness.values()) {
            if (found.isEmpty() && likeness.compareTo(loosest) <= 0) {
                for (Object value : values(normal, likeness)) {
                    items.getOrDefault(new Key(likeness, value), Set.of()).stream()
                            .filter(wanted)
                            .forEach(found::add);
                }
            }
        }
        return List.copyOf(found);
    }

    private static Collection<?> values(Formula literal, Likeness likeness) {
        return switch (likeness) {
            case EQUAL -> List.of(literal);
            case SAME_BOUND -> bounds(literal);
            case SAME_DIRECTION -> bounds(literal).stream().map(Term::linear).toList();
            case SAME_VARIABLES -> literal instanceof Formula.Truth ? List.of() : List.of(Variables.of(literal));
            case COMMON_VARIABLE -> Variables.of(literal);
        };
    }

    static boolean haveCommonBound(Formula one, Formula other) {
        return !Collections.disjoint(bounds(one), bounds(other));
    }

    /** The terms t of the bounds t ≤ 0 that a literal is made of. */
    private static List<Term> bounds(Formula literal) {
        if (literal instanceof Formula.Not not) {
            return bounds(not.body()).stream().map(t -> t.plus(1)).toList();
        }
        if (literal instanceof Constraint constraint) {
            Term t = constraint.term();
            return constraint.isEquality() ? List.of(t, t.negate()) : List.of(t);
        }
        return List.of();
    }
}
