package splinterview.cli;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import splinterview.Splinterview;
import splinterview.engine.Settings;
import splinterview.limits.Budget;
import splinterview.limits.DeepStack;
import splinterview.logic.Constraint;
import splinterview.logic.Formula;
import splinterview.logic.Problem;
import splinterview.logic.Term;
import splinterview.logic.Variable;
import splinterview.syntax.SmtPrinter;

/**
 * Loading the prover takes as long as loading the parser of arguments. Solving a toy pair on another core does both at
 * once, and keeps the loading out of the first query's timeout.
 */
final class WarmUp {
    private WarmUp() {}

    static CompletableFuture<Void> start(String command) {
        return List.of("interpolate", "check", "compare", "export", "verify").contains(command)
                ? CompletableFuture.runAsync(
                        WarmUp::solve, work -> DeepStack.thread(work).start())
                : CompletableFuture.completedFuture(null);
    }

    private static void solve() {
        Term x = Term.of(Variable.integer("x"));
        Term y = Term.of(Variable.integer("y"));
        new Splinterview(Settings.DEFAULT, Duration.ofSeconds(2))
                .interpolate(Problem.of(
                        Formula.and(Constraint.zero(x.minus(y.plus(y))), Constraint.atMostZero(y.negate())),
                        Constraint.atMostZero(x.plus(1))))
                .interpolants()
                .forEach(interpolant -> SmtPrinter.term(interpolant, Budget.unlimited()));
    }
}
