package splinterview.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** Times whole processes, from launch to exit, on the classroom pairs: the command line against SMTInterpol. */
public final class ProcessBenchmark {
    private static final int RUNS = 7;
    private static final Path JAR = Path.of("target", "splinterview.jar");

    private ProcessBenchmark() {}

    public static void main(String[] arguments) throws IOException, InterruptedException {
        List<Path> files = SolverBenchmark.scripts(RandomPairs.CLASSROOM.write(SolverBenchmark.GENERATED, 1));
        ProcessBuilder commandLine = Worker.java("-jar", JAR.toString(), "interpolate", "--format", "smtlib")
                .redirectOutput(ProcessBuilder.Redirect.DISCARD);
        files.forEach(file -> commandLine.command().add(file.toString()));
        long[] ours = new long[RUNS];
        long[] theirs = new long[RUNS];
        for (int i = 0; i < RUNS; i++) {
            long start = System.nanoTime();
            if (commandLine.start().waitFor() != 0) {
                throw new IOException("the command line failed; is " + JAR + " built?");
            }
            ours[i] = System.nanoTime() - start;
            Worker.run(Contestant.SMTINTERPOL, files, Duration.ofSeconds(2));
            theirs[i] = System.nanoTime() - start - ours[i];
        }
        System.out.printf(
                Locale.ROOT,
                "| Set | Splinterview | SMTInterpol | Ratio |%n|---|---|---|---|%n| classroom, %d files | %.2f s | %.2f s | %.2f |%n",
                files.size(),
                median(ours) / 1e9,
                median(theirs) / 1e9,
                (double) median(ours) / median(theirs));
    }

    static long median(long[] values) {
        return Arrays.stream(values).sorted().toArray()[values.length / 2];
    }
}
