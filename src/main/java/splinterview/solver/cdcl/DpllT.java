package splinterview.solver.cdcl;

import java.util.Optional;
import java.util.function.Function;
import splinterview.limits.Budget;
import splinterview.limits.DeepStack;
import splinterview.logic.Model;
import splinterview.logic.Problem;
import splinterview.proof.resolution.Resolution;
import splinterview.search.Procedure;

/** Decides a pair with any Boolean structure. */
public final class DpllT {
    private DpllT() {}

    /**
     * Hands on a model, which may include auxiliary variables, or a proof. Neither has been checked.
     *
     * @param procedure decides the conjunctions that have a rational solution
     */
    public static <T> T decide(
            Problem problem,
            Procedure procedure,
            Budget budget,
            Function<Model, T> satisfied,
            Function<Resolution, T> refuted) {
        CdclSearch search = CdclSearch.run(problem, procedure, budget);
        Optional<Model> model = search.model();
        return model.isPresent() ? satisfied.apply(model.get()) : refuted.apply(search.proof(budget));
    }

    /** The same as a value. */
    public static Decision decide(Problem problem, Procedure procedure, Budget budget) {
        return DeepStack.call(() -> decide(problem, procedure, budget, Decision.Satisfied::new, Decision.Refuted::new));
    }
}
