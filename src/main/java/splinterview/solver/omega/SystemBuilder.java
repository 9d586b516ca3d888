package splinterview.solver.omega;

import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import splinterview.logic.Constraint;
import splinterview.logic.Term;
import splinterview.proof.Fact;

/** Gathers the next system: each fact tight and scaled, and only the strongest bound in each direction. */
final class SystemBuilder {
    private final Map<Constraint, Fact> facts = new LinkedHashMap<>();
    private final Consumer<Fact> derived;
    private Optional<Fact> contradiction = Optional.empty();

    /** The consumer is told of each fact that normalising derives. */
    SystemBuilder(Consumer<Fact> derived) {
        this.derived = derived;
    }

    /** Takes over a fact of an earlier system. */
    void keep(Fact fact) {
        facts.put(fact.shown().direction(), fact);
    }

    /** Adds a new fact, and returns its normal form. */
    Fact add(Fact fact) {
        if (fact.shown().isContradiction()) {
            contradiction = Optional.of(fact);
            return fact;
        }
        if (fact.term().isConstant()) {
            return fact;
        }
        Fact tight = report(fact, fact.tightened());
        Fact normal = report(tight, tight.scaled());
        Fact kept = facts.merge(
                normal.shown().direction(),
                normal,
                (old, next) -> next.term().constant().compareTo(old.term().constant()) > 0 ? next : old);
        if (kept.equals(normal) && !normal.isEquality()) {
            meetOpposite(normal);
        }
        return kept;
    }

    private void meetOpposite(Fact bound) {
        Term term = bound.term();
        Fact opposite = facts.get(Constraint.atMostZero(term.linear().negate()));
        if (opposite != null && term.constant().add(opposite.term().constant()).signum() > 0) {
            boolean upper = term.coefficient(0).signum() > 0;
            Fact sum = Fact.sum(
                    BigInteger.ONE,
                    upper ? bound : opposite,
                    BigInteger.ONE,
                    upper ? opposite : bound,
                    Optional.of(term.variable(0)));
            contradiction = Optional.of(report(bound, sum));
        }
    }

    private Fact report(Fact premise, Fact conclusion) {
        if (!conclusion.equals(premise)) {
            derived.accept(conclusion);
        }
        return conclusion;
    }

    Optional<Fact> contradiction() {
        return contradiction;
    }

    List<Fact> system() {
        return List.copyOf(facts.values());
    }
}
