package splinterview.modelcheck.inference;

import java.math.BigInteger;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import splinterview.engine.versions.Drift;
import splinterview.limits.Budget;
import splinterview.logic.Constraint;
import splinterview.logic.Formula;
import splinterview.logic.Term;
import splinterview.logic.Terms;
import splinterview.logic.Variable;
import splinterview.logic.Variables;
import splinterview.modelcheck.system.Assignment;
import splinterview.modelcheck.system.GuardedCommand;

/** Collects the terms to be bounded at one location, each with both signs and in lowest terms. */
final class Templates {
    private static final int MOST = 400;

    private final List<Variable> variables;
    private final Map<Term, InductiveFact.Origin> terms = new LinkedHashMap<>();

    Templates(List<Variable> variables) {
        this.variables = variables;
    }

    Map<Term, InductiveFact.Origin> terms() {
        return terms;
    }

    private void add(Term term, InductiveFact.Origin origin) {
        if (!term.isConstant()
                && terms.size() < MOST
                && Terms.isLinear(term)
                && variables.containsAll(Variables.of(term))) {
            Term lowest = term.linear().divide(term.gcd());
            terms.putIfAbsent(lowest, origin);
            terms.putIfAbsent(lowest.negate(), origin);
        }
    }

    void addIntervals() {
        variables.forEach(variable -> add(Term.of(variable), InductiveFact.Origin.BOUND));
    }

    /** The terms that the atoms compare with a constant. */
    void addTermsOf(Collection<Formula> atoms) {
        for (Formula atom : atoms) {
            if (atom instanceof Constraint constraint) {
                add(constraint.term(), InductiveFact.Origin.BOUND);
            }
        }
    }

    void addOctagons() {
        Terms.octagons(variables).forEach(term -> add(term, InductiveFact.Origin.BOUND));
    }

    /**
     * Eliminates the number of turns between each term so far and each counter. If a turn adds 1 to i and 2 to j, then
     * i ≤ k and j ≥ 2k drift with k, but 2i − j does not.
     */
    void addDriftFree(List<GuardedCommand> loops, Budget budget) {
        List<Term> given = terms.keySet().stream()
                .filter(term -> term.coefficient(0).signum() > 0)
                .toList();
        for (GuardedCommand loop : loops) {
            Assignment backward = loop.backward(budget);
            Map<Term, BigInteger> speeds = new LinkedHashMap<>();
            for (Term term : given) {
                Term change = backward.apply(term).minus(term);
                if (change.isConstant() && change.constant().signum() != 0) {
                    speeds.put(term, change.constant());
                }
            }
            addCombinations(speeds, term -> term.size() == 1);
        }
    }

    /** Eliminates the moving constant between each two atoms that drift in a sequence of interpolants. */
    void addDriftFree(List<Drift> drifts) {
        Map<Term, BigInteger> speeds = new LinkedHashMap<>();
        for (Drift drift : drifts) {
            Term first = drift.atoms().get(0).term();
            speeds.put(
                    first.linear(),
                    first.constant().subtract(drift.atoms().get(1).term().constant()));
        }
        addCombinations(speeds, term -> true);
    }

    private void addCombinations(Map<Term, BigInteger> speeds, Predicate<Term> isCounter) {
        speeds.forEach((term, speed) -> speeds.forEach((counter, counterSpeed) -> {
            if (isCounter.test(counter)) {
                add(Term.sum(counterSpeed, term, speed.negate(), counter), InductiveFact.Origin.DRIFT);
            }
        }));
    }
}
