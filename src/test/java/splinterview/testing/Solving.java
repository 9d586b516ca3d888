package splinterview.testing;

import splinterview.engine.CutProof;
import splinterview.engine.QueryResult;
import splinterview.engine.QuerySolver;
import splinterview.engine.SolverSettings;
import splinterview.engine.guide.Guide;
import splinterview.limits.Budget;
import splinterview.logic.Problem;
import splinterview.logic.Query;
import splinterview.modelcheck.AutoGuide;
import splinterview.syntax.source.ParsedQuery;

/** Solves queries and pairs for tests, by the route that the product takes. */
public final class Solving {
    private Solving() {}

    public static QueryResult query(Query query, SolverSettings settings, Guide guide, Budget budget) {
        return new QuerySolver(settings, guide, AutoGuide::interpolants).solve(ParsedQuery.of(query), budget);
    }

    public static QueryResult query(Query query, SolverSettings settings, Budget budget) {
        return query(query, settings, Guide.NONE, budget);
    }

    public static CutProof pair(Problem problem, SolverSettings settings, Budget budget) {
        return query(Query.of(problem), settings, budget).cuts().get(0).proof(budget);
    }
}
