package splinterview.interpolation.projection;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import splinterview.limits.Budget;
import splinterview.logic.Formula;
import splinterview.logic.Model;
import splinterview.logic.Substitution;
import splinterview.logic.Variable;
import splinterview.logic.Variables;
import splinterview.solver.Satisfiability;

/**
 * Quantifier elimination by model-based projection: a disjunction of projected implicants, one for each model that the
 * earlier ones miss.
 */
public final class Projection {
    private Projection() {}

    /** A formula without the hidden variables that holds just where some values of them satisfy the given one. */
    public static Formula exists(Collection<Variable> hidden, Formula formula, Budget budget) {
        Set<Variable> present = Variables.of(formula);
        present.retainAll(Set.copyOf(hidden));
        if (present.isEmpty()) {
            return formula;
        }
        Formula whole = Substitution.expandQuantifiers(formula, budget);
        List<Formula> shadows = new ArrayList<>();
        Optional<Model> missing = Satisfiability.model(whole, budget);
        while (missing.isPresent()) {
            ArithmeticImplicant implicant = ArithmeticImplicant.of(whole, present, missing.get(), budget);
            shadows.add(implicant.shadow());
            missing = implicant.isWhole()
                    ? Optional.empty()
                    : Satisfiability.model(Formula.and(whole, Formula.not(Formula.or(shadows))), budget);
        }
        return Formula.or(shadows);
    }
}
