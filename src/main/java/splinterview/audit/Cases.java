package splinterview.audit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import splinterview.limits.Budget;
import splinterview.limits.LimitReached;
import splinterview.logic.Constraint;
import splinterview.logic.Formula;
import splinterview.logic.Junction;
import splinterview.logic.Model;
import splinterview.logic.Problem;
import splinterview.logic.Substitution;
import splinterview.omega.Omega;
import splinterview.proof.Conjunction;
import splinterview.search.Verdict;

/** Decides a formula by splitting, one at a time, the disjunctions that a solution of its atoms violates. */
final class Cases {
    private Cases() {}

    static Optional<Model> model(Formula formula, Budget budget) {
        return search(List.of(), List.of(), Substitution.expandQuantifiers(formula, budget), budget);
    }

    private static Optional<Model> search(List<Formula> known, List<Junction> pending, Formula next, Budget budget) {
        List<Formula> atoms = new ArrayList<>(known);
        List<Junction> open = new ArrayList<>(pending);
        sort(next, atoms, open);
        Conjunction conjunction = Conjunction.of(Problem.of(Formula.and(atoms), Formula.TRUE))
                .orElseThrow(() -> new LimitReached("the formula has Boolean variables or conditionals"));
        if (!(Omega.UNATTENDED.decide(conjunction, budget) instanceof Verdict.Satisfied found)) {
            return Optional.empty();
        }
        for (Junction choice : List.copyOf(open)) {
            if (!found.model().satisfies(choice, budget)) {
                open.remove(choice);
                return choice.parts().stream()
                        .flatMap(part -> search(atoms, open, part, budget).stream())
                        .findFirst();
            }
        }
        return Optional.of(found.model());
    }

    private static void sort(Formula formula, List<Formula> atoms, List<Junction> open) {
        if (formula instanceof Junction junction) {
            if (junction.isAnd()) {
                junction.parts().forEach(part -> sort(part, atoms, open));
            } else {
                open.add(junction);
            }
        } else if (formula instanceof Formula.Not not && not.body() instanceof Junction junction) {
            List<Formula> negated = junction.parts().stream().map(Formula::not).toList();
            sort(Junction.of(junction.connective().dual(), negated), atoms, open);
        } else if (formula instanceof Formula.Not not && not.body() instanceof Constraint equality) {
            Formula below = Constraint.atMostZero(equality.term().plus(1));
            sort(Formula.or(below, Formula.not(Constraint.atMostZero(equality.term()))), atoms, open);
        } else if (formula instanceof Formula.Not not && not.body() instanceof Formula.Stride stride) {
            atoms.add(
                    Formula.not(Constraint.atMostZero(splinterview.logic.Ceiling.mod(stride.term(), stride.period()))));
        } else {
            atoms.add(formula);
        }
    }
}
