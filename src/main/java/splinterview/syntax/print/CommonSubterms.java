package splinterview.syntax.print;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import splinterview.limits.Budget;
import splinterview.logic.Ceiling;
import splinterview.logic.Conditional;
import splinterview.logic.Constraint;
import splinterview.logic.Formula;
import splinterview.logic.Junction;
import splinterview.logic.Term;
import splinterview.logic.Variable;
import splinterview.syntax.notation.Names;

/** Finds the formulas and symbols that are both repeated and long. With those named, the text is linear in the graph. */
final class CommonSubterms {
    /** The most symbols that a repeated part may have and still be written out each time. */
    private static final int SHORT = 8;

    private final Budget budget;
    private final Map<Object, Integer> uses = new HashMap<>();
    private final Map<Object, Long> sizes = new HashMap<>();
    private final Set<Object> named = new HashSet<>();
    private final Set<String> spellings = new HashSet<>();

    /** For a formula or a term. */
    CommonSubterms(Object root, Budget budget) {
        this.budget = budget;
        count(root);
        size(root);
    }

    boolean isNamed(Object part) {
        return named.contains(part);
    }

    /** Whether a variable other than a bound index is spelt so. */
    boolean isTaken(String spelling) {
        return spellings.contains(spelling);
    }

    private void count(Object part) {
        budget.tick();
        if (uses.merge(part, 1, Integer::sum) > 1) {
            return;
        }
        if (part instanceof Variable variable && variable.kind() != Variable.Kind.INDEX) {
            spellings.add(Names.shown(variable));
        }
        for (Object child : children(part)) {
            count(child);
        }
    }

    private long size(Object part) {
        Long known = sizes.get(part);
        if (known != null) {
            return known;
        }
        budget.tick();
        long size = 1;
        for (Object child : children(part)) {
            size += size(child);
        }
        if (size > SHORT && uses.getOrDefault(part, 0) > 1) {
            named.add(part);
            size = 1;
        }
        sizes.put(part, size);
        return size;
    }

    private static List<?> children(Object part) {
        if (part instanceof Term term) {
            List<Object> symbols = new ArrayList<>(term.size());
            for (int i = 0; i < term.size(); i++) {
                symbols.add(term.symbol(i));
            }
            return symbols;
        }
        if (part instanceof Conditional conditional) {
            List<Object> all = new ArrayList<>(children(conditional.then()));
            all.addAll(children(conditional.otherwise()));
            all.add(conditional.condition());
            return all;
        }
        if (part instanceof Ceiling ceiling) {
            return children(ceiling.numerator());
        }
        if (part instanceof Constraint constraint) {
            return children(constraint.term());
        }
        if (part instanceof Formula.Stride stride) {
            return children(stride.term());
        }
        if (part instanceof Formula.Proposition proposition) {
            return List.of(proposition.variable());
        }
        if (part instanceof Formula.Not not) {
            return List.of(not.body());
        }
        if (part instanceof Formula.Exists exists) {
            return List.of(exists.body());
        }
        return part instanceof Junction junction ? junction.parts() : List.of();
    }
}
