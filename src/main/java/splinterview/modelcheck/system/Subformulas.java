package splinterview.modelcheck.system;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import splinterview.limits.Budget;
import splinterview.logic.Constraint;
import splinterview.logic.Formula;
import splinterview.logic.Junction;
import splinterview.logic.Rewriter;

/** The conjuncts, disjuncts and atoms of a formula. */
public final class Subformulas {
    private Subformulas() {}

    /** With nested conjunctions and negated disjunctions opened; none for ⊤. */
    public static List<Formula> conjuncts(Formula formula) {
        Set<Formula> conjuncts = new LinkedHashSet<>();
        open(formula, conjuncts, new HashSet<>());
        return List.copyOf(conjuncts);
    }

    /** The conjunction of the conjuncts of both, each once. */
    public static Formula flatAnd(Formula first, Formula second) {
        return Formula.and(conjuncts(Formula.and(first, second)));
    }

    public static List<Formula> disjuncts(Formula formula) {
        return conjuncts(Formula.not(formula)).stream().map(Formula::not).toList();
    }

    private static void open(Formula formula, Set<Formula> conjuncts, Set<Formula> seen) {
        if (!seen.add(formula) || formula.equals(Formula.TRUE)) {
            return;
        }
        if (formula instanceof Junction and && and.isAnd()) {
            and.parts().forEach(part -> open(part, conjuncts, seen));
        } else if (formula instanceof Formula.Not not && not.body() instanceof Junction or && !or.isAnd()) {
            or.parts().forEach(part -> open(Formula.not(part), conjuncts, seen));
        } else {
            conjuncts.add(formula);
        }
    }

    /** The constraints, strides and propositions, those inside conditional terms included, each once. */
    public static List<Formula> atoms(Formula formula, Budget budget) {
        List<Formula> atoms = new ArrayList<>();
        new Rewriter(budget) {
            @Override
            protected Formula rewrite(Formula part) {
                if (part instanceof Constraint
                        || part instanceof Formula.Stride
                        || part instanceof Formula.Proposition) {
                    atoms.add(part);
                }
                return part instanceof Formula.Exists ? part : super.rewrite(part);
            }
        }.apply(formula);
        return atoms;
    }
}
