package splinterview.cli;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import splinterview.limits.Budget;
import splinterview.limits.DeepStack;
import splinterview.limits.LimitReached;

/**
 * Runs work on a deep stack, and keeps the timeout. Work normally stops itself, by ticking its budget; if one step is too
 * slow for that, such as a gcd of enormous numbers, the work is left behind, and ends at its next tick.
 */
final class Deadline implements AutoCloseable {
    private static final Duration GRACE = Duration.ofMillis(500);

    /** Work that must not print, as it may be left behind. */
    interface Work<T> {
        T run(Budget budget) throws Exception;
    }

    private final Duration timeout;
    private ExecutorService worker = Executors.newSingleThreadExecutor(DeepStack::thread);
    private Budget budget = Budget.unlimited();
    private long start;

    Deadline(Duration timeout) {
        this.timeout = timeout;
        restart();
    }

    /** Starts the clock for the next query. */
    void restart() {
        budget = Budget.of(timeout);
        start = System.nanoTime();
    }

    Duration elapsed() {
        return Duration.ofNanos(System.nanoTime() - start);
    }

    /** Throws a {@link Failure} for whatever the work throws. */
    <T> T run(Work<T> work) {
        Budget current = budget;
        Callable<T> task = () -> DeepStack.call(() -> {
            try {
                return work.run(current);
            } catch (Exception thrown) {
                throw Failure.of(thrown);
            }
        });
        try {
            return worker.submit(task).get(timeout.plus(GRACE).minus(elapsed()).toMillis(), TimeUnit.MILLISECONDS);
        } catch (ExecutionException thrown) {
            throw Failure.of(thrown.getCause() == null ? thrown : thrown.getCause());
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            current.cancel();
            throw Failure.of(new LimitReached("cancelled"));
        } catch (TimeoutException late) {
            worker.shutdown();
            worker = Executors.newSingleThreadExecutor(DeepStack::thread);
            throw Failure.of(spent());
        }
    }

    /** What the budget would have said. */
    private LimitReached spent() {
        String seconds =
                BigDecimal.valueOf(timeout.toMillis(), 3).stripTrailingZeros().toPlainString();
        return new LimitReached("no answer within " + seconds + " s");
    }

    @Override
    public void close() {
        worker.shutdown();
    }
}
