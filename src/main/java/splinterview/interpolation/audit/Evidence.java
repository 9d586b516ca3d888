package splinterview.interpolation.audit;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import splinterview.limits.Budget;
import splinterview.limits.DeepStack;
import splinterview.limits.LimitReached;
import splinterview.logic.Formula;
import splinterview.logic.Model;
import splinterview.logic.Variable;
import splinterview.logic.Variables;
import splinterview.solver.Satisfiability;

/** What the prover found out about a claim. */
public sealed interface Evidence {
    /** The claim is true. */
    record Proved() implements Evidence {}

    /** The claim is false at these values. */
    record CounterModel(Model model) implements Evidence {}

    /** The formula has these variables, which are not allowed in it. */
    record Strays(List<Variable> variables) implements Evidence {}

    /** The prover reached a limit. */
    record Undecided(String reason) implements Evidence {}

    /** Decides premise ⊨ conclusion. A counter-model leaves out auxiliary variables that the conclusion lacks. */
    static Evidence of(Formula premise, Formula conclusion, Budget budget) {
        try {
            return DeepStack.call(() -> {
                budget.check();
                Formula counterexample = Formula.and(premise, Formula.not(conclusion));
                Optional<Model> model = Satisfiability.model(counterexample, budget);
                if (model.isEmpty()) {
                    return new Proved();
                }
                Set<Variable> listed = Variables.of(premise);
                listed.removeIf(variable -> variable.kind() == Variable.Kind.AUXILIARY);
                listed.addAll(Variables.of(conclusion));
                return new CounterModel(model.get().over(listed));
            });
        } catch (LimitReached limit) {
            return new Undecided(limit.reason());
        }
    }

    default Status status() {
        return this instanceof Proved ? Status.HOLDS : this instanceof Undecided ? Status.UNDECIDED : Status.FAILS;
    }

    default Optional<Model> counterModel() {
        return this instanceof CounterModel found ? Optional.of(found.model()) : Optional.empty();
    }
}
