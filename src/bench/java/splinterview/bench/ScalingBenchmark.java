package splinterview.bench;

import java.math.BigInteger;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import splinterview.engine.Answer;
import splinterview.engine.Engine;
import splinterview.engine.Settings;
import splinterview.engine.Solution;
import splinterview.limits.Budget;
import splinterview.limits.DeepStack;
import splinterview.syntax.itp.Itp;

/** How time and memory grow with the length of a loop, and with the size of coefficients. */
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
        for (int i = 0; i < 30; i++) {
            solve(loop(0, 100), loop(100, 200) + goal(200));
        }
        System.out.println("| Pair | Steps of the proof | Time | Memory |\n|---|---|---|---|");
        for (int turns : List.of(200, 2_000, 20_000)) {
            measure("A loop of " + turns + " turns", loop(0, turns / 2), loop(turns / 2, turns) + goal(turns));
        }
        for (int digits : List.of(6, 12, 24)) {
            BigInteger unit = BigInteger.TEN.pow(digits - 2);
            measure(
                    "A rhombus with coefficients near 10^" + digits,
                    "0 <= 283 * %1$d x - (245 * %1$d + 1) y <= %1$d - 1".formatted(unit),
                    "1 <= (283 * %1$d + 1) x - 245 * %1$d y <= %1$d".formatted(unit));
        }
    }

    /** Each turn adds 3d to s, and from 1 to d + 1 to i. */
    private static String loop(int from, int to) {
        StringBuilder text = new StringBuilder(from == 0 ? "i0 = 0, s0 = 0\n" : "");
        for (int k = from + 1; k <= to; k++) {
            text.append("0 <= d%2$d <= %3$d, 1 <= i%2$d - i%1$d <= 1 + d%2$d, s%2$d = s%1$d + 3d%2$d\n"
                    .formatted(k - 1, k, 1 + k % 5));
        }
        return text.toString();
    }

    private static String goal(int turns) {
        return "3i%1$d - s%1$d > 3 * %1$d".formatted(turns);
    }

    private static Solution solve(String a, String b) {
        Solution solution = Engine.solve(Itp.problem(a, b), Settings.DEFAULT, Budget.of(Duration.ofMinutes(1)));
        if (!(solution.answer() instanceof Answer.Interpolant)) {
            throw new IllegalStateException("no interpolant: " + solution.answer());
        }
        return solution;
    }

    /** The median time from text to interpolant, and the heap that the problem and its proof then hold. */
    private static void measure(String name, String a, String b) {
        long[] nanos = new long[RUNS];
        for (int i = 0; i < RUNS; i++) {
            long start = System.nanoTime();
            solve(a, b);
            nanos[i] = System.nanoTime() - start;
        }
        Arrays.sort(nanos);
        List<Solution> kept = new ArrayList<>(List.of(solve(a, b)));
        int steps = kept.get(0).run().steps().size();
        long with = liveBytes();
        kept.clear();
        long held = Math.max(0, with - liveBytes());
        System.out.printf(
                Locale.ROOT, "| %s | %d | %.0f ms | %.1f MB |%n", name, steps, nanos[RUNS / 2] / 1e6, held / 1e6);
    }

    private static long liveBytes() {
        System.gc();
        return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
    }
}
