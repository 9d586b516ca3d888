package splinterview.cli.scheduling;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import splinterview.cli.console.Exit;
import splinterview.cli.console.Failure;
import splinterview.limits.DeepStack;

/**
 * Answers queries on several cores, and prints the responses in order. One thread calls it, and does all printing.
 *
 * <p>A neighbour must not cost a query its answer. So once the oldest query has used a quarter of its timeout, the others
 * are cancelled, and start again after it. A query that stops early at a limit, such as the heap's, is run again alone.
 */
public final class Scheduler implements AutoCloseable {
    /** Bounds the responses that wait for an earlier one. */
    private static final int MOST_PENDING = 256;

    private final int threads;
    private final Duration timeout;
    private final ExecutorService pool = Executors.newCachedThreadPool(DeepStack::thread);
    private final Semaphore finished = new Semaphore(0);
    private final Deque<Job> pending = new ArrayDeque<>();
    private int exitCode = Exit.ANSWERED;

    private final class Job {
        final Function<Deadline, Response> work;
        final Duration reading;
        final Deadline deadline;
        volatile @Nullable Response response;
        volatile boolean endedEarly;
        boolean shared;
        boolean cancelled;

        Job(Function<Deadline, Response> work, Duration reading) {
            this.work = work;
            this.reading = reading;
            this.deadline = Deadline.after(reading, timeout);
        }

        void run() {
            Response result = work.apply(deadline);
            endedEarly = result.exitCode() == Exit.LIMIT && deadline.elapsed().compareTo(timeout) < 0;
            response = result;
            finished.release();
        }

        boolean mustRepeat() {
            return cancelled || (shared && endedEarly);
        }
    }

    public Scheduler(int threads, Duration timeout) {
        this.threads = threads;
        this.timeout = timeout;
    }

    /**
     * Starts the work, and returns when a core is free for reading the next query.
     *
     * @param work must not throw, and may be run twice
     * @param reading the part of the timeout that is already spent
     */
    public void submit(Function<Deadline, Response> work, Duration reading) {
        Job job = new Job(work, reading);
        for (Job other : pending) {
            if (other.response == null) {
                other.shared = true;
                job.shared = true;
            }
        }
        pending.add(job);
        if (threads == 1) {
            job.run();
        } else {
            pool.execute(job::run);
        }
        printUntil(threads - 1);
    }

    /** Prints a response after those before it. */
    public void add(Response response) {
        submit(deadline -> response, Duration.ZERO);
    }

    /** Prints all responses, and returns the highest exit code so far. */
    public int flush() {
        printUntil(0);
        return exitCode;
    }

    /** Prints what is ready, until at most so many jobs run and the oldest of them is not slow. */
    private void printUntil(long mostRunning) {
        while (!pending.isEmpty()) {
            finished.drainPermits();
            Job oldest = pending.element();
            Response response = oldest.response;
            long patience = timeout.toNanos() / 4 - oldest.deadline.elapsed().toNanos();
            if (response != null && oldest.mustRepeat()) {
                if (running() == 0) {
                    Job again = new Job(oldest.work, oldest.reading);
                    pending.remove();
                    pending.addFirst(again);
                    again.run();
                } else {
                    cancelNeighbours();
                    finished.acquireUninterruptibly();
                }
            } else if (response != null) {
                pending.remove();
                exitCode = Math.max(exitCode, response.print());
            } else if (patience <= 0) {
                cancelNeighbours();
                finished.acquireUninterruptibly();
            } else if (mostRunning > 0 && running() <= mostRunning && pending.size() < MOST_PENDING) {
                return;
            } else {
                await(patience);
            }
        }
    }

    private long running() {
        long running = 0;
        for (Job job : pending) {
            running += job.response == null ? 1 : 0;
        }
        return running;
    }

    private void cancelNeighbours() {
        pending.stream().skip(1).filter(job -> job.response == null).forEach(job -> {
            job.cancelled = true;
            job.deadline.cancel();
        });
    }

    private void await(long nanos) {
        try {
            boolean unused = finished.tryAcquire(nanos, TimeUnit.NANOSECONDS);
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw Failure.of(interrupted);
        }
    }

    @Override
    public void close() {
        pending.forEach(job -> job.deadline.cancel());
        pool.shutdown();
    }
}
