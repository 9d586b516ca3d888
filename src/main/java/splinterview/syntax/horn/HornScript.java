package splinterview.syntax.horn;

import java.util.List;

/**
 * A script of linear Horn clauses.
 *
 * @param queried whether it asks with Z3's {@code query}, to which {@code sat} means that the query is reachable
 * @param asksForModel whether it has {@code get-model}, or a query with {@code :print-certificate}
 */
public record HornScript(
        List<HornClause.Declaration> predicates, List<HornClause> clauses, boolean queried, boolean asksForModel) {
    public HornScript {
        predicates = List.copyOf(predicates);
        clauses = List.copyOf(clauses);
    }
}
