package splinterview.cli.scheduling;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import splinterview.cli.Launch;
import splinterview.cli.console.Exit;

class SchedulerTest {
    private static final Duration LONG = Duration.ofDays(1);

    private final List<String> printed = new ArrayList<>();

    private Response response(String text, int exitCode) {
        return new Response(() -> printed.add(text), exitCode);
    }

    /** The first query ends only after the second has run, which ends with this exit code the first time. */
    private int overlap(int exitCode) {
        Semaphore secondRan = new Semaphore(0);
        AtomicInteger runs = new AtomicInteger();
        try (Scheduler scheduler = new Scheduler(2, LONG)) {
            scheduler.submit(
                    deadline -> {
                        secondRan.acquireUninterruptibly();
                        return response("first", Exit.ANSWERED);
                    },
                    Duration.ZERO);
            scheduler.submit(
                    deadline -> {
                        secondRan.release();
                        int run = runs.incrementAndGet();
                        return response("second, run " + run, run == 1 ? exitCode : Exit.ANSWERED);
                    },
                    Duration.ZERO);
            return scheduler.flush();
        }
    }

    @Test
    void queriesOverlapAndPrintInOrder() {
        assertThat(overlap(Exit.REFUTED)).isEqualTo(Exit.REFUTED);
        assertThat(printed).containsExactly("first", "second, run 1");
    }

    @Test
    void aQueryThatStopsEarlyBesideAnotherRunsAgainAlone() {
        assertThat(overlap(Exit.LIMIT)).isEqualTo(Exit.ANSWERED);
        assertThat(printed).containsExactly("first", "second, run 2");
    }

    @Test
    void theNumberOfJobsDoesNotChangeTheOutput() {
        String script = IntStream.range(2, 30)
                .mapToObj(k -> "(push 1) (assert (! (= x (* " + k + " y)) :named A)) (assert (! (= x (+ (* 6 z) 1))"
                        + " :named B)) (get-interpolants A B) (pop 1)\n")
                .collect(Collectors.joining(
                        "", "(declare-const x Int) (declare-const y Int) (declare-const z Int)\n", "(assert q)"));
        Launch alone = Launch.of(script, "interpolate", "-", "--jobs", "1");
        assertThat(alone.output()).contains("unsat", "model");
        assertThat(Launch.of(script, "interpolate", "-", "--jobs", "4")).isEqualTo(alone);
    }
}
