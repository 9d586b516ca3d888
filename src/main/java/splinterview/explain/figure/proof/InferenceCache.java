package splinterview.explain.figure.proof;

import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.BiFunction;
import splinterview.limits.Budget;

/** The words of a proof's steps, each written when first needed. Safe to use from any thread. */
final class InferenceCache {
    private final BiFunction<Integer, Budget, Inference> writer;
    private final AtomicReferenceArray<Inference> written;

    /** The writer may find its budget spent, and must then leave out what is costly. */
    InferenceCache(int steps, BiFunction<Integer, Budget, Inference> writer) {
        this.writer = writer;
        this.written = new AtomicReferenceArray<>(steps);
    }

    Inference get(int step, Budget spare) {
        if (written.get(step) == null) {
            written.compareAndSet(step, null, writer.apply(step, spare));
        }
        return written.get(step);
    }

    /** Writes a step with a budget of its own, unless its words are final. */
    void complete(int step) {
        Inference known = written.get(step);
        if (known == null || known.isDeferred()) {
            written.set(step, writer.apply(step, Budget.unlimited()).settled());
        }
    }
}
