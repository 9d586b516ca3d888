package splinterview.interpolation.simplify;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import splinterview.limits.Budget;
import splinterview.logic.Formula;
import splinterview.logic.Junction;
import splinterview.logic.Junction.Connective;
import splinterview.logic.Rewriter;

/** (G ∧ I₁) ∨ (G ∧ I₂) becomes G ∧ (I₁ ∨ I₂), and dually: every branch of a split repeats the guards above it. */
final class Factoring extends Rewriter {
    Factoring(Budget budget) {
        super(budget);
    }

    @Override
    protected Formula rewrite(Formula formula) {
        return factor(super.rewrite(formula));
    }

    private Formula factor(Formula formula) {
        if (!(formula instanceof Junction junction)) {
            return formula;
        }
        Connective inner = junction.connective().dual();
        Optional<Formula> common = mostCommon(junction.parts(), inner);
        if (common.isEmpty()) {
            return formula;
        }
        List<Formula> remainders = new ArrayList<>();
        List<Formula> parts = new ArrayList<>();
        for (Formula part : junction.parts()) {
            List<Formula> factors = new ArrayList<>(factors(part, inner));
            if (factors.remove(common.get())) {
                remainders.add(Junction.of(inner, factors));
            } else {
                parts.add(part);
            }
        }
        List<Formula> product = new ArrayList<>(List.of(common.get()));
        product.addAll(factors(factor(Junction.of(junction.connective(), remainders)), inner));
        parts.add(0, Junction.of(inner, product));
        return parts.size() == 1 ? parts.get(0) : factor(Junction.of(junction.connective(), parts));
    }

    private Optional<Formula> mostCommon(List<Formula> parts, Connective inner) {
        Map<Formula, Integer> uses = new LinkedHashMap<>();
        for (Formula part : parts) {
            List<Formula> factors = factors(part, inner);
            budget.tick(factors.size());
            factors.forEach(factor -> uses.merge(factor, 1, Integer::sum));
        }
        return uses.entrySet().stream()
                .filter(use -> use.getValue() > 1)
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey);
    }

    private static List<Formula> factors(Formula part, Connective inner) {
        return part instanceof Junction junction && junction.connective() == inner ? junction.parts() : List.of(part);
    }
}
