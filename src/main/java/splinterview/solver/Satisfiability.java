package splinterview.solver;

import java.util.List;
import java.util.Optional;
import splinterview.limits.Budget;
import splinterview.limits.DeepStack;
import splinterview.logic.Assertion;
import splinterview.logic.Formula;
import splinterview.logic.Model;
import splinterview.logic.Problem;
import splinterview.proof.InvalidProof;
import splinterview.proof.resolution.ResolutionChecker;
import splinterview.solver.branchcut.FastStrategy;
import splinterview.solver.cdcl.Decision;
import splinterview.solver.cdcl.DpllT;

/** Decides any formula; every model and every proof is checked. Each method throws {@code LimitReached} when the budget is spent. */
public final class Satisfiability {
    private Satisfiability() {}

    /** A model that lists exactly the formula's free variables. */
    public static Optional<Model> model(Formula formula, Budget budget) {
        return DeepStack.call(() -> {
            Assertion assertion = Assertion.of(formula);
            Decision decision = DpllT.decide(new Problem(List.of(assertion), List.of()), FastStrategy::decide, budget);
            if (decision instanceof Decision.Refuted refuted) {
                ResolutionChecker.check(refuted.proof(), budget);
                return Optional.empty();
            }
            Model model = ((Decision.Satisfied) decision).model().over(assertion.variables());
            if (!model.satisfies(formula, budget)) {
                throw new InvalidProof("the model does not satisfy the formula: " + model);
            }
            return Optional.of(model);
        });
    }

    public static boolean satisfiable(Formula formula, Budget budget) {
        return model(formula, budget).isPresent();
    }

    public static boolean implies(Formula premise, Formula conclusion, Budget budget) {
        return !satisfiable(Formula.and(premise, Formula.not(conclusion)), budget);
    }
}
