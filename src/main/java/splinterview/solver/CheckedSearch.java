package splinterview.solver;

import java.util.function.Function;
import splinterview.limits.Budget;
import splinterview.limits.DeepStack;
import splinterview.logic.Formula;
import splinterview.logic.Model;
import splinterview.logic.Problem;
import splinterview.logic.Side;
import splinterview.proof.Checker;
import splinterview.proof.Conjunction;
import splinterview.proof.InvalidProof;
import splinterview.proof.Refutation;
import splinterview.proof.resolution.Resolution;
import splinterview.proof.resolution.ResolutionChecker;
import splinterview.search.Procedure;
import splinterview.search.Verdict;
import splinterview.solver.cdcl.DpllT;

/**
 * The one place that decides a problem and then checks the answer: a model is evaluated in the input, and a proof is
 * replayed. A failed check throws {@link InvalidProof}. The caller says what each of the two answers becomes.
 */
public final class CheckedSearch {
    private CheckedSearch() {}

    /**
     * Decides any pair by DPLL(T).
     *
     * @param procedure decides the conjunctions of literals that have a rational solution
     * @param satisfied is given a model that lists exactly the problem's variables
     */
    public static <T> T decide(
            Problem problem,
            Procedure procedure,
            Budget budget,
            Function<Model, T> satisfied,
            Function<Resolution, T> refuted) {
        return DeepStack.call(() -> DpllT.decide(
                problem, procedure, budget, model -> satisfied.apply(checked(model, problem, budget)), proof -> {
                    ResolutionChecker.check(proof, budget);
                    return refuted.apply(proof);
                }));
    }

    /** Decides a pair with no Boolean structure, of which the conjunction holds the hypotheses. */
    public static <T> T decide(
            Problem problem,
            Conjunction conjunction,
            Procedure procedure,
            Budget budget,
            Function<Model, T> satisfied,
            Function<Refutation, T> refuted) {
        return DeepStack.call(() -> {
            Verdict verdict = procedure.decide(conjunction, budget);
            if (verdict instanceof Verdict.Refuted refutation) {
                Checker.check(conjunction.hypotheses(), refutation.proof(), budget);
                return refuted.apply(refutation.proof());
            }
            return satisfied.apply(checked(((Verdict.Satisfied) verdict).model(), problem, budget));
        });
    }

    private static Model checked(Model found, Problem problem, Budget budget) {
        Model model = found.over(problem.variables());
        if (!model.satisfies(Formula.and(problem.formula(Side.A), problem.formula(Side.B)), budget)) {
            throw new InvalidProof("the model does not satisfy the input: " + model);
        }
        return model;
    }
}
