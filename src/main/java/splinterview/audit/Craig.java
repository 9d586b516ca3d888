package splinterview.audit;

import java.util.List;
import java.util.function.Predicate;
import splinterview.limits.Budget;
import splinterview.limits.DeepStack;
import splinterview.logic.Formula;
import splinterview.logic.Locality;
import splinterview.logic.Problem;
import splinterview.logic.Side;
import splinterview.logic.Variable;
import splinterview.logic.Variables;

/** Definition 1. */
public final class Craig {
    private Craig() {}

    /** Whether the candidate is an interpolant. A limit never escapes from here: it leaves a condition undecided. */
    public static Report check(Problem problem, Formula candidate, Budget budget) {
        Locality locality = problem.locality();
        List<Finding> findings = DeepStack.call(() -> findings(
                problem.formula(Side.A),
                problem.formula(Side.B),
                candidate,
                variable -> isShared(variable, locality),
                budget));
        return new Report(1, findings, false);
    }

    static boolean isShared(Variable variable, Locality locality) {
        return locality.in(Side.A).contains(variable) && locality.in(Side.B).contains(variable);
    }

    static List<Finding> findings(Formula a, Formula b, Formula candidate, Predicate<Variable> allowed, Budget budget) {
        List<Variable> strays =
                Variables.of(candidate).stream().filter(allowed.negate()).toList();
        // Condition 2 goes first: it has no negation to expand, and it is the one that the paper's rules break.
        Evidence contradictsB = Evidence.of(b, Formula.not(candidate), budget);
        return List.of(
                new Finding(Condition.COVERS_A, candidate, Evidence.of(a, candidate, budget)),
                new Finding(Condition.CONTRADICTS_B, candidate, contradictsB),
                new Finding(Condition.SHARED_VARIABLES, candidate, absent(strays)));
    }

    static Evidence absent(List<Variable> strays) {
        return strays.isEmpty() ? new Evidence.Proved() : new Evidence.Strays(strays);
    }
}
