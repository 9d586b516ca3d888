package splinterview.explain.outline;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import splinterview.logic.Constraint;
import splinterview.logic.Formula;
import splinterview.logic.Junction;

/** Lists the atoms that matter to a formula: those with a variable, outside any part that constants alone decide. */
final class Atoms {
    private final Map<Formula, Formula> folded = new HashMap<>();

    /** From left to right, each with the negation that stands directly on it. */
    Set<Formula> of(Formula formula) {
        Set<Formula> atoms = new LinkedHashSet<>();
        collect(fold(formula), atoms, new HashSet<>());
        return atoms;
    }

    static Formula unsigned(Formula atom) {
        return atom instanceof Formula.Not not ? not.body() : atom;
    }

    private static void collect(Formula formula, Set<Formula> atoms, Set<Formula> seen) {
        Formula body = unsigned(formula);
        if (body instanceof Formula.Truth || !seen.add(formula)) {
            return;
        }
        if (body instanceof Junction junction) {
            junction.parts().forEach(part -> collect(part, atoms, seen));
        } else if (body instanceof Formula.Exists exists) {
            collect(exists.body(), atoms, seen);
        } else {
            atoms.add(formula);
        }
    }

    /** The formula with its constant constraints evaluated. */
    private Formula fold(Formula formula) {
        if (formula instanceof Constraint constraint && constraint.term().isConstant()) {
            return Formula.of(!constraint.isContradiction());
        } else if (formula instanceof Formula.Not not) {
            return Formula.not(fold(not.body()));
        } else if (formula instanceof Formula.Exists exists) {
            return new Formula.Exists(exists.index(), exists.from(), exists.to(), fold(exists.body()));
        } else if (formula instanceof Junction junction) {
            Formula known = folded.get(junction);
            if (known == null) {
                known = Junction.of(
                        junction.connective(),
                        junction.parts().stream().map(this::fold).toList());
                folded.put(junction, known);
            }
            return known;
        }
        return formula;
    }
}
