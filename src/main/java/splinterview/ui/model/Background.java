package splinterview.ui.model;

import java.time.Duration;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.application.Platform;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import org.jspecify.annotations.Nullable;
import splinterview.limits.Budget;
import splinterview.limits.DeepStack;
import splinterview.limits.LimitReached;

/**
 * One slot for work off the JavaFX thread, on a deep stack. The latest job wins: a new one cancels the one before,
 * whose result is never delivered. Call it on the JavaFX thread; results arrive there too.
 */
public final class Background {
    /** How long a job may take, unless it is given a time of its own. */
    public static final Duration PATIENCE = Duration.ofSeconds(60);

    private static final Executor WORKERS = Executors.newCachedThreadPool(DeepStack::thread);

    private final ReadOnlyBooleanWrapper running = new ReadOnlyBooleanWrapper();
    private @Nullable Budget current;

    /** Starts a job that has {@link #PATIENCE}. If it reaches a limit, {@code stopped} gets the reason. */
    public <T> void submit(Function<Budget, T> work, Consumer<T> done, Consumer<String> stopped) {
        submit(PATIENCE, work, done, stopped);
    }

    /** Starts a job. An exception other than a limit is thrown again on the JavaFX thread, which reports it. */
    public <T> void submit(Duration time, Function<Budget, T> work, Consumer<T> done, Consumer<String> stopped) {
        stop();
        Budget budget = Budget.of(time);
        current = budget;
        running.set(true);
        WORKERS.execute(() -> {
            try {
                T result = DeepStack.call(() -> work.apply(budget));
                deliver(budget, () -> done.accept(result));
            } catch (LimitReached limit) {
                deliver(budget, () -> stopped.accept(limit.reason()));
            } catch (RuntimeException | Error failure) {
                deliver(budget, () -> {
                    stopped.accept("an internal error");
                    throw failure;
                });
            }
        });
    }

    /** Runs the action on the JavaFX thread, unless the job with this budget has been replaced. Any thread may call it. */
    void report(Budget job, Runnable action) {
        Platform.runLater(() -> {
            if (job.equals(current)) {
                action.run();
            }
        });
    }

    private void deliver(Budget job, Runnable delivery) {
        report(job, () -> {
            current = null;
            try {
                delivery.run();
            } finally {
                running.set(current != null);
            }
        });
    }

    /** Cancels the job's budget. The job still delivers what it has so far, or that it was cancelled. */
    public void stop() {
        if (current != null) {
            current.cancel();
        }
    }

    /** Stops the job and forgets it, so that nothing is delivered. */
    public void discard() {
        stop();
        current = null;
        running.set(false);
    }

    public ReadOnlyBooleanProperty runningProperty() {
        return running.getReadOnlyProperty();
    }

    /** The ticks that the running job has spent. */
    public long progress() {
        return current == null ? 0 : current.progress();
    }
}
