package splinterview.interpolation.simplify;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import splinterview.limits.Budget;
import splinterview.logic.Formula;
import splinterview.logic.Junction;
import splinterview.logic.Model;

/** The literals that make a formula true in one model. */
public final class BooleanImplicant {
    private final Model model;
    private final Budget budget;
    private final Map<Formula, Boolean> truths = new HashMap<>();
    private final Set<Formula> seen = new HashSet<>();
    private final List<Formula> literals = new ArrayList<>();

    private BooleanImplicant(Model model, Budget budget) {
        this.model = model;
        this.budget = budget;
    }

    /** The formula holds in the model. The longest literals come first, so that a caller drops them first. */
    public static List<Formula> of(Formula formula, Model model, Budget budget) {
        BooleanImplicant implicant = new BooleanImplicant(model, budget);
        implicant.explain(formula);
        implicant.literals.sort(Comparator.comparingLong(FormulaLength::of).reversed());
        return implicant.literals;
    }

    private void explain(Formula formula) {
        if (!seen.add(formula)) {
            return;
        }
        if (formula instanceof Formula.Not not) {
            explain(not.body());
        } else if (!(formula instanceof Junction junction)) {
            literals.add(holds(formula) ? formula : Formula.not(formula));
        } else if (holds(junction) == junction.isAnd()) {
            junction.parts().forEach(this::explain);
        } else {
            explain(decisive(junction).orElseThrow());
        }
    }

    /** A part that settles the junction alone. */
    private Optional<Formula> decisive(Junction junction) {
        return junction.parts().stream()
                .filter(part -> holds(part) != junction.isAnd())
                .findFirst();
    }

    private boolean holds(Formula formula) {
        Boolean truth = truths.get(formula);
        if (truth == null) {
            truth = formula instanceof Junction junction
                    ? decisive(junction).isEmpty() == junction.isAnd()
                    : model.satisfies(formula, budget);
            truths.put(formula, truth);
        }
        return truth;
    }
}
