package splinterview.explain.cuts;

import java.util.List;
import splinterview.engine.guide.Guide;
import splinterview.engine.guide.MinimalCores;
import splinterview.engine.guide.QueryConjunct;
import splinterview.limits.Budget;
import splinterview.logic.Query;

/**
 * One minimal unsat core of a query, and the interpolants that it gives alone.
 *
 * @param guide ignores every other conjunct
 */
public record CoreAnswer(List<QueryConjunct> core, Guide guide, CutColumn column) {
    /** The answer of one core, under the terms and variables of the guide in force. */
    public static CoreAnswer of(List<QueryConjunct> core, CutColumn answer, PartList parts, Budget budget) {
        Query query = parts.query();
        Guide guide =
                answer.solved().orElseThrow().exploration().guide().withIgnore(MinimalCores.ignoring(query, core));
        return new CoreAnswer(core, guide, CutColumn.guided(guide, answer, parts, budget));
    }
}
