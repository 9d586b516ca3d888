package splinterview.simplify;

import java.util.Map;
import splinterview.limits.Budget;
import splinterview.logic.Formula;
import splinterview.logic.Substitution;

/** Shorter formulas with the same meaning. */
public final class Simplifier {
    private Simplifier() {}

    public static Formula simplify(Formula formula, Budget budget) {
        return new Substitution(Map.of(), budget).apply(formula);
    }
}
