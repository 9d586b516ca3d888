package splinterview.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Runs Horn solvers one after another, each in a new process for each file, so that times include starting it. */
@Command(
        name = "horn-benchmark",
        mixinStandardHelpOptions = true,
        description = "Compares verify with Spacer and Eldarica. Exits with 1 if their verdicts differ.")
public final class HornBenchmark implements Callable<Integer> {
    /** Each prints sat for safe clauses, and unsat for unsafe ones. */
    enum Solver {
        SPLINTERVIEW("Splinterview"),
        SPACER("Spacer"),
        ELDARICA("Eldarica");

        private final String title;

        Solver(String title) {
            this.title = title;
        }

        List<String> command(String file) {
            return switch (this) {
                case SPLINTERVIEW ->
                    java("splinterview.cli.Main", "verify", "--format", "smtlib", "--timeout", "86400", file);
                case SPACER -> List.of("z3", "fp.engine=spacer", file);
                case ELDARICA -> java("-Xss20m", "lazabs.Main", file);
            };
        }

        private static List<String> java(String... arguments) {
            String java =
                    Path.of(System.getProperty("java.home"), "bin", "java").toString();
            return Stream.concat(
                            Stream.of(java, "-Xmx2g", "-cp", System.getProperty("java.class.path")),
                            Stream.of(arguments))
                    .toList();
        }
    }

    private enum Verdict {
        SAFE,
        UNSAFE,
        UNKNOWN
    }

    private record Run(Verdict verdict, double seconds) {}

    @Parameters(arity = "1..*", paramLabel = "SET", description = "A folder of .smt2 files, or one file.")
    private List<Path> sets = List.of();

    @Option(names = "--solvers", split = ",", description = "Some of ${COMPLETION-CANDIDATES}; all by default.")
    private List<Solver> solvers = List.of(Solver.values());

    @Option(names = "--timeout", description = "Seconds for each file; ${DEFAULT-VALUE} by default.")
    private double timeout = 10;

    @Option(names = "--each", description = "Also prints a row for each file.")
    private boolean each;

    public static void main(String[] arguments) {
        System.exit(new CommandLine(new HornBenchmark())
                .setCaseInsensitiveEnumValuesAllowed(true)
                .execute(arguments));
    }

    @Override
    public Integer call() throws IOException, InterruptedException {
        for (Path set : sets) {
            if (!Files.exists(set) || SolverBenchmark.scripts(set).isEmpty()) {
                System.err.println("There is no .smt2 file at " + set);
                return CommandLine.ExitCode.USAGE;
            }
        }
        System.out.println("| Set | Files | Solver | Safe | Unsafe | Unknown | Median time of an answer |");
        System.out.println("|---|---|---|---|---|---|---|");
        Map<Path, Map<Solver, Run>> runs = new LinkedHashMap<>();
        for (Path set : sets) {
            for (Solver solver : solvers) {
                List<Run> ofSet = new ArrayList<>();
                for (Path file : SolverBenchmark.scripts(set)) {
                    Run run = run(solver, file);
                    ofSet.add(run);
                    runs.computeIfAbsent(file, key -> new EnumMap<>(Solver.class))
                            .put(solver, run);
                }
                System.out.println(summary(set, solver, ofSet));
            }
        }
        int exitCode = 0;
        for (Map.Entry<Path, Map<Solver, Run>> file : runs.entrySet()) {
            if (each) {
                file.getValue()
                        .forEach((solver, run) -> System.out.printf(
                                Locale.ROOT,
                                "%s\t%s\t%s\t%.2f s%n",
                                file.getKey(),
                                solver.title,
                                run.verdict(),
                                run.seconds()));
            }
            List<Run> all = List.copyOf(file.getValue().values());
            if (count(all, Verdict.SAFE) > 0 && count(all, Verdict.UNSAFE) > 0) {
                System.err.println("The verdicts differ on " + file.getKey());
                exitCode = 1;
            }
        }
        return exitCode;
    }

    private Run run(Solver solver, Path file) throws IOException, InterruptedException {
        Path output = Files.createTempFile("horn", ".out");
        try {
            long start = System.nanoTime();
            Process process = new ProcessBuilder(solver.command(file.toString()))
                    .redirectOutput(output.toFile())
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start();
            boolean ended = process.waitFor(Math.round(timeout * 1000), TimeUnit.MILLISECONDS);
            double seconds = (System.nanoTime() - start) / 1e9;
            process.destroyForcibly().waitFor();
            List<String> lines = ended ? Files.readAllLines(output) : List.of();
            return new Run(
                    lines.contains("sat") ? Verdict.SAFE : lines.contains("unsat") ? Verdict.UNSAFE : Verdict.UNKNOWN,
                    seconds);
        } finally {
            Files.delete(output);
        }
    }

    private static long count(List<Run> runs, Verdict verdict) {
        return runs.stream().filter(run -> run.verdict() == verdict).count();
    }

    private static String summary(Path set, Solver solver, List<Run> runs) {
        double[] times = runs.stream()
                .filter(run -> run.verdict() != Verdict.UNKNOWN)
                .mapToDouble(Run::seconds)
                .sorted()
                .toArray();
        return String.format(
                Locale.ROOT,
                "| %s | %d | %s | %d | %d | %d | %s |",
                set.getFileName(),
                runs.size(),
                solver.title,
                count(runs, Verdict.SAFE),
                count(runs, Verdict.UNSAFE),
                count(runs, Verdict.UNKNOWN),
                times.length == 0 ? "" : String.format(Locale.ROOT, "%.2f s", times[times.length / 2]));
    }
}
