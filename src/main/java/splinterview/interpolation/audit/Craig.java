package splinterview.interpolation.audit;

import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;
import splinterview.limits.Budget;
import splinterview.limits.DeepStack;
import splinterview.limits.LimitReached;
import splinterview.logic.Formula;
import splinterview.logic.Problem;
import splinterview.logic.Side;
import splinterview.logic.Variable;
import splinterview.logic.Variables;

/** The three conditions on a Craig interpolant, which are the paper's Definition 1. */
public final class Craig {
    private Craig() {}

    /** Whether the candidate is an interpolant. A limit never escapes from here: it leaves a condition undecided. */
    public static Report check(Problem problem, Formula candidate, Budget budget) {
        return undecidedAtLimit(() -> {
            Formula a = problem.formula(Side.A);
            Formula b = problem.formula(Side.B);
            return check(a, b, candidate, problem.locality()::isShared, false, budget);
        });
    }

    /** Runs a check of Definition 1 that may reach a limit before it has a formula to check. */
    static Report undecidedAtLimit(Supplier<Report> check) {
        try {
            return DeepStack.call(check);
        } catch (LimitReached limit) {
            Evidence undecided = new Evidence.Undecided(limit.reason());
            return report(Formula.TRUE, undecided, undecided, undecided, false);
        }
    }

    static Report check(
            Formula a, Formula b, Formula candidate, Predicate<Variable> allowed, boolean assuming, Budget budget) {
        // Condition 2 goes first: it has no negation to expand, and it is the one that the paper's rules break.
        Evidence contradictsB = Evidence.of(b, Formula.not(candidate), budget);
        return report(
                candidate, Evidence.of(a, candidate, budget), contradictsB, onlyOver(candidate, allowed), assuming);
    }

    static Report report(
            Formula candidate, Evidence coversA, Evidence contradictsB, Evidence shared, boolean assuming) {
        List<Finding> findings = List.of(
                new Finding(Condition.COVERS_A, candidate, coversA),
                new Finding(Condition.CONTRADICTS_B, candidate, contradictsB),
                new Finding(Condition.SHARED_VARIABLES, candidate, shared));
        return new Report(1, findings, assuming);
    }

    /** Whether all variables of the candidate are allowed. */
    static Evidence onlyOver(Formula candidate, Predicate<Variable> allowed) {
        return absent(Variables.of(candidate).stream().filter(allowed.negate()).toList());
    }

    static Evidence absent(List<Variable> strays) {
        return strays.isEmpty() ? new Evidence.Proved() : new Evidence.Strays(strays);
    }
}
