package splinterview.interpolation.simplify;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import splinterview.logic.Formula;
import splinterview.logic.Junction;

/** A formula as if its negations stood on its atoms. */
public final class NegationNormalForm {
    private NegationNormalForm() {}

    /** The literals of a formula's negation normal form, each once, in the order of writing. */
    public static List<Formula> literals(Formula formula) {
        List<Formula> literals = new ArrayList<>();
        collect(formula, true, new HashSet<>(), literals);
        return literals;
    }

    private static void collect(Formula formula, boolean positive, Set<Formula> seen, List<Formula> literals) {
        Formula signed = positive ? formula : Formula.not(formula);
        if (formula instanceof Formula.Not not) {
            collect(not.body(), !positive, seen, literals);
        } else if (seen.add(signed)) {
            if (formula instanceof Junction junction) {
                junction.parts().forEach(part -> collect(part, positive, seen, literals));
            } else {
                literals.add(signed);
            }
        }
    }
}
