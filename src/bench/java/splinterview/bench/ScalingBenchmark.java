package splinterview.bench;

import java.lang.ref.Reference;
import java.math.BigInteger;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Supplier;
import splinterview.engine.QueryResult;
import splinterview.engine.SolverSettings;
import splinterview.limits.Budget;
import splinterview.limits.DeepStack;
import splinterview.logic.Query;
import splinterview.syntax.itp.Itp;
import splinterview.testing.Solving;

/** How time and memory grow with the length of a loop or a sequence, and with the size of coefficients. */
public final class ScalingBenchmark {
    private static final int RUNS = 5;

    private ScalingBenchmark() {}

    public static void main(String[] arguments) throws InterruptedException {
        // On one thread, no result lingers in a worker that is still ending.
        Thread thread = DeepStack.thread(ScalingBenchmark::run);
        thread.start();
        thread.join();
    }

    private static void run() {
        for (int i = 0; i < 6; i++) {
            medianNanos(loop(200));
            medianNanos(counters(150));
        }
        System.out.println("| Query | Time | Memory |\n|---|---|---|");
        for (int turns : List.of(200, 2_000, 20_000)) {
            measure("A loop of " + turns + " turns, as one pair", loop(turns));
        }
        for (int cuts : List.of(150, 1_500)) {
            measure("A sequence of two counters, " + cuts + " cuts", counters(cuts));
        }
        for (int digits : List.of(6, 12, 24)) {
            BigInteger unit = BigInteger.TEN.pow(digits - 2);
            measure(
                    "A rhombus with coefficients near 10^" + digits,
                    pair(
                            "0 <= 283 * %1$d x - (245 * %1$d + 1) y <= %1$d - 1".formatted(unit),
                            "1 <= (283 * %1$d + 1) x - 245 * %1$d y <= %1$d".formatted(unit)));
        }
    }

    private static Supplier<QueryResult> loop(int turns) {
        StringBuilder a = new StringBuilder("i0 = 0, s0 = 0\n");
        StringBuilder b = new StringBuilder();
        for (int k = 1; k <= turns; k++) {
            (2 * k <= turns ? a : b).append(RandomPairs.turn(k, 1 + k % 5, 3));
        }
        return pair(a.toString(), b + "3i%1$d - s%1$d > 3 * %1$d".formatted(turns));
    }

    /** Each step adds 1 to i and 2 to j, and the last part denies j = 2i. */
    private static Supplier<QueryResult> counters(int cuts) {
        List<String> parts = new ArrayList<>(List.of("i0 = 0 and j0 = 0"));
        for (int k = 1; k < cuts; k++) {
            parts.add("i%2$d = i%1$d + 1 and j%2$d = j%1$d + 2".formatted(k - 1, k));
        }
        parts.add("j%1$d != 2 i%1$d".formatted(cuts - 1));
        return () -> solve(Query.sequence(parts.stream().map(Itp::formula).toList()));
    }

    private static Supplier<QueryResult> pair(String a, String b) {
        return () -> solve(Query.of(Itp.problem(a, b)));
    }

    private static QueryResult solve(Query query) {
        QueryResult solved = Solving.query(query, SolverSettings.DEFAULT, Budget.of(Duration.ofMinutes(1)));
        if (!solved.isComplete()) {
            throw new IllegalStateException("no interpolant: " + solved.answers());
        }
        return solved;
    }

    /** The median time from text to interpolants, and the heap that the result then holds. */
    private static void measure(String name, Supplier<QueryResult> work) {
        long nanos = medianNanos(work);
        long without = liveBytes();
        QueryResult result = work.get();
        try {
            long held = Math.max(0, liveBytes() - without);
            System.out.printf(Locale.ROOT, "| %s | %.0f ms | %.1f MB |%n", name, nanos / 1e6, held / 1e6);
        } finally {
            Reference.reachabilityFence(result);
        }
    }

    private static long medianNanos(Supplier<QueryResult> work) {
        long[] nanos = new long[RUNS];
        for (int i = 0; i < RUNS; i++) {
            long start = System.nanoTime();
            Objects.requireNonNull(work.get());
            nanos[i] = System.nanoTime() - start;
        }
        return ProcessBenchmark.median(nanos);
    }

    /** A weak table frees its entries only at its next use, so a small query runs between the collections. */
    private static long liveBytes() {
        for (int i = 0; i < 3; i++) {
            System.gc();
            Objects.requireNonNull(counters(12).get());
        }
        System.gc();
        return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
    }
}
