package splinterview.cli;

import java.util.ArrayList;
import java.util.List;
import splinterview.engine.guide.MinimalCores;
import splinterview.engine.guide.QueryConjunct;
import splinterview.limits.Budget;
import splinterview.logic.Formula;
import splinterview.logic.Query;
import splinterview.modelcheck.guide.QuerySolver;

/**
 * The minimal unsatisfiable cores of a query, each with the interpolants that it gives alone.
 *
 * @param complete whether there is no further core
 */
record CoreListing(List<Core> cores, boolean complete) {
    static final CoreListing NONE = new CoreListing(List.of(), true);

    private static final int MOST = 5;
    private static final long TICKS = 5_000_000;

    /**
     * One core.
     *
     * @param conjuncts as {@code --ignore} names them
     * @param interpolants none if the rest of the guide admits none, or a limit was reached
     */
    record Core(List<String> conjuncts, List<Formula> interpolants) {}

    static CoreListing of(Query query, QuerySolver solver, Budget budget) {
        MinimalCores found = MinimalCores.of(query, MOST, budget.firstHalf().part(TICKS));
        List<Core> cores = new ArrayList<>();
        for (List<QueryConjunct> core : found.cores()) {
            QuerySolver alone = solver.withGuide(solver.guide().withIgnore(MinimalCores.ignoring(query, core)));
            cores.add(new Core(
                    core.stream().map(conjunct -> conjunct.item(query)).toList(),
                    budget.attempt(
                                    TICKS,
                                    share -> alone.solve(query, share.firstHalf())
                                            .interpolants())
                            .orElse(List.of())));
        }
        return new CoreListing(cores, found.complete());
    }
}
