package splinterview.solver.cdcl;

import splinterview.limits.Budget;
import splinterview.limits.DeepStack;
import splinterview.logic.Problem;
import splinterview.search.Procedure;

/** Decides a pair with any Boolean structure. */
public final class DpllT {
    private DpllT() {}

    /** The procedure decides the conjunctions that have a rational solution. */
    public static Decision decide(Problem problem, Procedure procedure, Budget budget) {
        return DeepStack.call(() -> {
            CdclSearch search = CdclSearch.run(problem, procedure, budget);
            return search.model()
                    .<Decision>map(Decision.Satisfied::new)
                    .orElseGet(() -> new Decision.Refuted(search.proof(budget)));
        });
    }
}
