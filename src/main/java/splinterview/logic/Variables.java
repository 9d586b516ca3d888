package splinterview.logic;

import java.util.HashSet;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;

/** The paper's 𝒱: the free variables of a formula or a term. */
public final class Variables {
    private final SortedSet<Variable> found = new TreeSet<>();
    private final Set<Object> seen = new HashSet<>();

    private Variables() {}

    public static SortedSet<Variable> of(Formula formula) {
        Variables variables = new Variables();
        variables.visit(formula);
        return variables.found;
    }

    public static SortedSet<Variable> of(Term term) {
        Variables variables = new Variables();
        variables.visit(term);
        return variables.found;
    }

    private void visit(Formula formula) {
        if (formula instanceof Constraint constraint) {
            visit(constraint.term());
        } else if (formula instanceof Formula.Stride stride) {
            visit(stride.term());
        } else if (formula instanceof Formula.Proposition proposition) {
            found.add(proposition.variable());
        } else if (formula instanceof Formula.Not not) {
            visit(not.body());
        } else if (formula instanceof Junction junction && seen.add(junction)) {
            for (Formula part : junction.parts()) {
                visit(part);
            }
        } else if (formula instanceof Formula.Exists exists && seen.add(exists)) {
            Set<Variable> inside = of(exists.body());
            inside.remove(exists.index());
            found.addAll(inside);
        }
    }

    private void visit(Term term) {
        for (int i = 0; i < term.size(); i++) {
            Symbol symbol = term.symbol(i);
            if (symbol instanceof Variable variable) {
                found.add(variable);
            } else if (symbol instanceof Ceiling ceiling && seen.add(ceiling)) {
                visit(ceiling.numerator());
            } else if (symbol instanceof Conditional conditional && seen.add(conditional)) {
                visit(conditional.condition());
                visit(conditional.then());
                visit(conditional.otherwise());
            }
        }
    }
}
