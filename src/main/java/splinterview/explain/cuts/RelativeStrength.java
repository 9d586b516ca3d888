package splinterview.explain.cuts;

import java.util.Locale;
import splinterview.interpolation.audit.Evidence;
import splinterview.interpolation.audit.Status;
import splinterview.limits.Budget;
import splinterview.logic.Formula;

/** How one formula stands to another under implication. */
public enum RelativeStrength {
    EQUIVALENT,
    STRONGER,
    WEAKER,
    INCOMPARABLE,
    UNDECIDED;

    private static final long TICKS_PER_IMPLICATION = 300_000;

    static RelativeStrength of(Formula formula, Formula other, Budget budget) {
        if (formula.equals(other)) {
            return EQUIVALENT;
        }
        Status forward =
                Evidence.of(formula, other, budget.part(TICKS_PER_IMPLICATION)).status();
        Status backward =
                Evidence.of(other, formula, budget.part(TICKS_PER_IMPLICATION)).status();
        if (forward == Status.UNDECIDED || backward == Status.UNDECIDED) {
            return UNDECIDED;
        }
        if (forward == Status.HOLDS) {
            return backward == Status.HOLDS ? EQUIVALENT : STRONGER;
        }
        return backward == Status.HOLDS ? WEAKER : INCOMPARABLE;
    }

    public String word() {
        return this == UNDECIDED ? "not compared" : name().toLowerCase(Locale.ROOT);
    }
}
