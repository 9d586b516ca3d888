package splinterview.limits;

import java.time.Duration;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Future;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;

/**
 * Holds work to its budget's deadline. Work normally stops itself, by ticking the budget. If a single step is too slow for
 * that, the caller returns without it, and the work ends at its next check.
 */
public final class Watchdog {
    /** How long work may take to stop itself, which gives a better answer than abandoning it. */
    private static final Duration GRACE = Duration.ofMillis(400);

    private static final long POLL_MILLIS = 100;

    private static final ExecutorService WORKERS = new ThreadPoolExecutor(
            0, Integer.MAX_VALUE, 1, TimeUnit.SECONDS, new SynchronousQueue<>(), DeepStack::thread);
    private static final ThreadLocal<Budget> WATCHED = new ThreadLocal<>();

    private Watchdog() {}

    /**
     * Runs the work on another thread, with a deep stack, and waits. An interrupt cancels the budget, and stays set.
     *
     * @throws LimitReached if the caller is interrupted, or the work outlasts its budget
     */
    public static <T> T call(Budget budget, Supplier<T> work) {
        if (Thread.currentThread().isInterrupted()) {
            throw LimitReached.cancelled();
        }
        Future<T> result = WORKERS.submit(() -> {
            WATCHED.set(budget);
            try {
                return DeepStack.call(work);
            } finally {
                WATCHED.remove();
            }
        });
        try {
            return await(result, budget);
        } catch (InterruptedException interrupted) {
            budget.cancel();
            Thread.currentThread().interrupt();
            throw LimitReached.cancelled();
        } catch (ExecutionException failure) {
            if (failure.getCause() instanceof Error error) {
                throw error;
            }
            throw failure.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(failure);
        }
    }

    private static <T> T await(Future<T> result, Budget budget) throws InterruptedException, ExecutionException {
        for (long overdue = 0; ; ) {
            try {
                return result.get(POLL_MILLIS, TimeUnit.MILLISECONDS);
            } catch (TimeoutException running) {
                try {
                    budget.checkTime();
                } catch (LimitReached spent) {
                    overdue += POLL_MILLIS;
                    if (overdue > GRACE.toMillis()) {
                        throw spent;
                    }
                }
            }
        }
    }

    /** For a slow operation that has no budget at hand: throws if this thread's work is cancelled or out of time. */
    public static void poll() {
        Budget budget = WATCHED.get();
        if (budget != null) {
            budget.checkTime();
        }
    }
}
