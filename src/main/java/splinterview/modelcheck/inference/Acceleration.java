package splinterview.modelcheck.inference;

import java.math.BigInteger;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import splinterview.logic.Constraint;
import splinterview.logic.Formula;
import splinterview.logic.Integers;
import splinterview.logic.Model;
import splinterview.logic.Term;
import splinterview.logic.Terms;
import splinterview.logic.Variable;
import splinterview.logic.Variables;
import splinterview.modelcheck.system.GuardedCommand;
import splinterview.modelcheck.system.State;
import splinterview.modelcheck.system.Subformulas;

/** Takes many turns of a loop at once, where each turn adds the same vector to the state. */
final class Acceleration {
    private Acceleration() {}

    /**
     * The last state of the run that repeats the command with the same inputs, or the one after {@code most} turns.
     * Empty unless the run follows a straight line for more than one turn.
     *
     * @param before values of the variables and inputs that satisfy the guard
     */
    static Optional<State> lastState(GuardedCommand loop, Model before, BigInteger most) {
        if (!loop.isLoop()) {
            return Optional.empty();
        }
        Map<Variable, BigInteger> step = new HashMap<>();
        Model next = loop.apply(before).values();
        next.values().forEach((variable, value) -> step.put(variable, value.subtract(before.value(variable))));
        step.values().removeIf(change -> change.signum() == 0);
        for (int i = 0; i < loop.update().size(); i++) {
            BigInteger change = step.getOrDefault(loop.to().variables().get(i), BigInteger.ZERO);
            if (!slope(loop.update().get(i), step).equals(Optional.of(change))) {
                return Optional.empty();
            }
        }
        BigInteger turns = most;
        for (Formula conjunct : Subformulas.conjuncts(loop.guard())) {
            turns = turns.min(turns(conjunct, before, step, most));
        }
        if (step.isEmpty() || turns.compareTo(BigInteger.ONE) <= 0) {
            return Optional.empty();
        }
        Map<Variable, BigInteger> last = new HashMap<>(next.values());
        for (Map.Entry<Variable, BigInteger> change : step.entrySet()) {
            last.put(change.getKey(), before.value(change.getKey()).add(turns.multiply(change.getValue())));
        }
        return Optional.of(new State(loop.to(), new Model(last)));
    }

    /** How much a term changes in each turn; empty if it is not linear in what moves. */
    private static Optional<BigInteger> slope(Term term, Map<Variable, BigInteger> step) {
        if (Terms.isLinear(term)) {
            return Optional.of(term.linear().value(step));
        }
        return Collections.disjoint(Variables.of(term), step.keySet())
                ? Optional.of(BigInteger.ZERO)
                : Optional.empty();
    }

    /** For how many turns in a row a conjunct of the guard is known to hold. */
    private static BigInteger turns(Formula conjunct, Model before, Map<Variable, BigInteger> step, BigInteger most) {
        boolean negated = conjunct instanceof Formula.Not;
        Formula atom = conjunct instanceof Formula.Not not ? not.body() : conjunct;
        if (!(atom instanceof Constraint constraint) || !Terms.isLinear(constraint.term())) {
            return Collections.disjoint(Variables.of(conjunct), step.keySet()) ? most : BigInteger.ONE;
        }
        BigInteger slope = constraint.term().linear().value(step);
        BigInteger gap = constraint.term().value(before.values()).negate();
        if (slope.signum() == 0) {
            return most;
        }
        if (negated) {
            return gap.signum() == slope.signum() && Integers.divides(slope.abs(), gap) ? gap.divide(slope) : most;
        }
        if (constraint.isEquality()) {
            return BigInteger.ONE;
        }
        return slope.signum() > 0 ? gap.divide(slope).add(BigInteger.ONE) : most;
    }
}
