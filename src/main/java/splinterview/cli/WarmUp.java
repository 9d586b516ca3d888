package splinterview.cli;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import splinterview.Splinterview;
import splinterview.engine.Settings;
import splinterview.limits.Budget;
import splinterview.limits.DeepStack;
import splinterview.syntax.SmtPrinter;

/**
 * Loading the prover takes as long as loading the parser of arguments. Solving a toy pair on another core does both at
 * once, and keeps the loading out of the first query's timeout.
 */
final class WarmUp {
    private WarmUp() {}

    static CompletableFuture<Void> start(String command) {
        return List.of("interpolate", "check", "compare", "export").contains(command)
                ? CompletableFuture.runAsync(
                        WarmUp::solve, work -> DeepStack.thread(work).start())
                : CompletableFuture.completedFuture(null);
    }

    private static void solve() {
        new Splinterview(Settings.DEFAULT, Duration.ofSeconds(2))
                .interpolate("x = 2y, y >= 0", "x <= -1")
                .interpolants()
                .forEach(interpolant -> SmtPrinter.term(interpolant, Budget.unlimited()));
    }
}
