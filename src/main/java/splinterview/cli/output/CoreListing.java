package splinterview.cli.output;

import java.util.ArrayList;
import java.util.List;
import splinterview.engine.QueryResult;
import splinterview.engine.guide.Guide;
import splinterview.engine.guide.MinimalCores;
import splinterview.limits.Budget;
import splinterview.logic.Formula;
import splinterview.syntax.source.Conjunct;
import splinterview.syntax.source.ParsedQuery;

/**
 * The minimal unsatisfiable cores of a query, each with the interpolants that it gives alone.
 *
 * @param complete whether there is no further core
 */
public record CoreListing(List<Core> cores, boolean complete) {
    public static final CoreListing NONE = new CoreListing(List.of(), true);

    private static final int MOST = 5;
    private static final long TICKS = 5_000_000;

    /**
     * One core.
     *
     * @param conjuncts as {@code --ignore} names them
     * @param interpolants none if the rest of the guide admits none, or a limit was reached
     */
    record Core(List<String> conjuncts, List<Formula> interpolants) {}

    public static CoreListing of(QueryResult result, Budget budget) {
        ParsedQuery query = result.guided().original();
        MinimalCores found = MinimalCores.of(query, MOST, budget.firstHalf().part(TICKS));
        List<Core> cores = new ArrayList<>();
        for (List<Conjunct> core : found.cores()) {
            Guide alone = result.solver().guide().withIgnore(MinimalCores.ignoring(query, core));
            cores.add(new Core(
                    core.stream().map(conjunct -> conjunct.item(result.query())).toList(),
                    result.under(
                                    result.solver().settings(),
                                    alone,
                                    budget.part(TICKS).firstHalf())
                            .interpolants()));
        }
        return new CoreListing(cores, found.complete());
    }
}
