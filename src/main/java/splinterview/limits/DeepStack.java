package splinterview.limits;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Supplier;

/** Threads whose stack holds the recursion over any formula or proof that fits in memory. */
public final class DeepStack {
    /** Address space only: pages are committed as they are used. */
    private static final long STACK_BYTES = 1L << 30;

    private DeepStack() {}

    /** A daemon thread, not yet started; usable as a {@code ThreadFactory}. */
    public static Thread thread(Runnable work) {
        return new Worker(work);
    }

    /** Runs the work on a deep stack and waits. Running out of stack or heap becomes {@link LimitReached}. */
    public static <T> T call(Supplier<T> work) {
        if (Thread.currentThread() instanceof Worker) {
            return guarded(work);
        }
        try {
            return CompletableFuture.supplyAsync(
                            () -> guarded(work), task -> thread(task).start())
                    .join();
        } catch (CompletionException failure) {
            if (failure.getCause() instanceof RuntimeException cause) {
                throw cause;
            }
            throw failure;
        }
    }

    private static <T> T guarded(Supplier<T> work) {
        try {
            return work.get();
        } catch (StackOverflowError overflow) {
            throw new LimitReached("the problem nests too deeply");
        } catch (OutOfMemoryError full) {
            throw Heap.exhausted();
        }
    }

    private static final class Worker extends Thread {
        Worker(Runnable work) {
            super(null, work, "splinterview-worker", STACK_BYTES);
            setDaemon(true);
        }
    }
}
