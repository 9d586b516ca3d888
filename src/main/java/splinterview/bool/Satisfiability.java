package splinterview.bool;

import java.util.List;
import java.util.Optional;
import splinterview.fast.Fast;
import splinterview.limits.Budget;
import splinterview.limits.DeepStack;
import splinterview.logic.Assertion;
import splinterview.logic.Formula;
import splinterview.logic.Model;
import splinterview.logic.Problem;
import splinterview.proof.InvalidProof;

/** Decides any formula, and keeps no proof. Each method throws {@code LimitReached} when the budget is spent. */
public final class Satisfiability {
    private Satisfiability() {}

    /** A model that lists exactly the formula's free variables, and has been checked against it. */
    public static Optional<Model> model(Formula formula, Budget budget) {
        return DeepStack.call(() -> {
            Assertion assertion = Assertion.of(formula);
            Optional<Model> model = search(assertion, budget).map(found -> found.over(assertion.variables()));
            if (model.isPresent() && !model.get().satisfies(formula, budget)) {
                throw new InvalidProof("the model does not satisfy the formula: " + model.get());
            }
            return model;
        });
    }

    public static boolean satisfiable(Formula formula, Budget budget) {
        return DeepStack.call(() -> search(Assertion.of(formula), budget).isPresent());
    }

    public static boolean implies(Formula premise, Formula conclusion, Budget budget) {
        return !satisfiable(Formula.and(premise, Formula.not(conclusion)), budget);
    }

    private static Optional<Model> search(Assertion assertion, Budget budget) {
        Problem problem = new Problem(List.of(assertion), List.of());
        return Search.run(problem, Fast::decide, false, budget).model();
    }
}
