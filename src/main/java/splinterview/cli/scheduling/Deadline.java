package splinterview.cli.scheduling;

import java.time.Duration;
import splinterview.cli.console.Failure;
import splinterview.limits.Budget;
import splinterview.limits.Watchdog;

/** The timeout of one query, which all stages of its work share. */
public final class Deadline {
    /** Work that must not print, as the {@link Watchdog} may abandon it. */
    public interface Work<T> {
        T run(Budget budget) throws Exception;
    }

    private final Duration timeout;
    private volatile Budget budget = Budget.unlimited();
    private volatile long start;

    public Deadline(Duration timeout) {
        this.timeout = timeout;
        restart();
    }

    /** Starts the clock for the next query. */
    public void restart() {
        budget = Budget.of(timeout);
        start = System.nanoTime();
    }

    /** A deadline on which so much time has already passed. */
    public static Deadline after(Duration spent, Duration timeout) {
        Deadline deadline = new Deadline(timeout);
        deadline.budget = Budget.of(timeout, spent);
        deadline.start = System.nanoTime() - spent.toNanos();
        return deadline;
    }

    public Duration elapsed() {
        return Duration.ofNanos(System.nanoTime() - start);
    }

    void cancel() {
        budget.cancel();
    }

    /** Throws a {@link Failure} for whatever the work throws. */
    public <T> T run(Work<T> work) {
        Budget current = budget;
        try {
            return Watchdog.call(current, () -> {
                try {
                    return work.run(current);
                } catch (Exception thrown) {
                    throw Failure.of(thrown);
                }
            });
        } catch (RuntimeException | Error thrown) {
            throw Failure.of(thrown);
        }
    }
}
