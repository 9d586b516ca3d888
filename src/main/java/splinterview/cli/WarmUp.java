package splinterview.cli;

import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import splinterview.engine.QuerySolver;
import splinterview.engine.SolverSettings;
import splinterview.engine.VerdictFields;
import splinterview.engine.guide.Guide;
import splinterview.limits.Budget;
import splinterview.limits.DeepStack;
import splinterview.logic.Constraint;
import splinterview.logic.Formula;
import splinterview.logic.Problem;
import splinterview.logic.Query;
import splinterview.logic.Term;
import splinterview.logic.Variable;
import splinterview.modelcheck.AutoGuide;
import splinterview.syntax.source.ParsedQuery;

/**
 * Loads the prover by solving a toy pair on another core, while the arguments and the first file are read. That keeps the
 * loading out of the first query's timeout.
 */
final class WarmUp {
    private WarmUp() {}

    /** Returns what waits for the loading. A failure here is met again by the command. */
    static Runnable start(String command) {
        if (command.equals("open") || !Main.COMMANDS.contains(command)) {
            return () -> {};
        }
        return CompletableFuture.runAsync(
                        WarmUp::solve, work -> DeepStack.thread(work).start())
                .exceptionally(irrelevant -> null)::join;
    }

    private static void solve() {
        Term x = Term.of(Variable.integer("x"));
        Term y = Term.of(Variable.integer("y"));
        Problem pair = Problem.of(
                Formula.and(Constraint.zero(x.minus(y.plus(y))), Constraint.atMostZero(y.negate())),
                Constraint.atMostZero(x.plus(1)));
        Budget budget = Budget.of(Duration.ofSeconds(2));
        QuerySolver solver = new QuerySolver(SolverSettings.DEFAULT, Guide.NONE, AutoGuide::interpolants);
        VerdictFields.of(solver.solve(ParsedQuery.of(Query.of(pair)), budget).cuts(), budget);
    }
}
