package splinterview.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Runs the solvers one after another, each in one process for a whole set. */
@Command(
        name = "benchmark",
        mixinStandardHelpOptions = true,
        description = "Compares Splinterview, Z3, SMTInterpol and Princess. Exits with 1 if their verdicts differ.")
public final class SolverBenchmark implements Callable<Integer> {
    static final Path GENERATED = Path.of("target", "benchmark");

    @Parameters(
            arity = "1..*",
            paramLabel = "SET",
            description = "A folder of .smt2 files, one file, or a random family: classroom, thin or program.")
    private List<Path> sets = List.of();

    @Option(names = "--solvers", split = ",", description = "Some of ${COMPLETION-CANDIDATES}; all by default.")
    private List<Contestant> solvers = List.of(Contestant.values());

    @Option(names = "--timeout", description = "Seconds for each query; ${DEFAULT-VALUE} by default.")
    private double timeout = 2;

    @Option(names = "--each", description = "Also prints a row for each file.")
    private boolean each;

    @Option(names = "--seed", description = "Of the random families; ${DEFAULT-VALUE} by default.")
    private long seed = 1;

    @Option(
            names = "--unroll",
            paramLabel = "STEPS",
            description = "Reads the files as loops or Horn clauses, and unrolls them.")
    private int steps;

    public static void main(String[] arguments) {
        System.exit(new CommandLine(new SolverBenchmark())
                .setCaseInsensitiveEnumValuesAllowed(true)
                .execute(arguments));
    }

    @Override
    public Integer call() throws IOException, InterruptedException {
        List<Path> prepared = new ArrayList<>();
        for (Path given : sets) {
            Path set = prepare(given);
            if (!Files.exists(set) || scripts(set).isEmpty()) {
                System.err.println("There is no .smt2 file at " + given);
                return CommandLine.ExitCode.USAGE;
            }
            prepared.add(set);
        }
        System.out.print(Report.summaryHeader(solvers.get(0)));
        List<Report> reports = new ArrayList<>();
        for (Path set : prepared) {
            Report report = measure(set);
            System.out.print(report.summary());
            reports.add(report);
        }
        if (each) {
            reports.forEach(report -> System.out.print("\n" + report.details()));
        }
        List<Path> disputed =
                reports.stream().flatMap(report -> report.disputed().stream()).toList();
        disputed.forEach(file -> System.err.println("The verdicts differ on " + file));
        return disputed.isEmpty() ? 0 : 1;
    }

    /** The folder of a set's scripts, which are written first if they are generated or unrolled. */
    private Path prepare(Path set) throws IOException {
        for (RandomPairs family : RandomPairs.values()) {
            if (family.name().equalsIgnoreCase(set.toString())) {
                return family.write(GENERATED, seed);
            }
        }
        if (steps == 0 || !Files.exists(set)) {
            return set;
        }
        List<Path> loops = Files.isDirectory(set) ? scripts(set) : List.of(set);
        return UnrolledLoops.write(loops, steps, GENERATED.resolve(set.getFileName() + "-" + steps));
    }

    static List<Path> scripts(Path set) throws IOException {
        try (Stream<Path> paths = Files.walk(set)) {
            return paths.filter(path -> path.toString().endsWith(".smt2"))
                    .sorted()
                    .toList();
        }
    }

    private Report measure(Path set) throws IOException, InterruptedException {
        List<Path> files = scripts(set);
        Map<Contestant, List<Result>> results = new LinkedHashMap<>();
        for (Contestant solver : solvers) {
            results.put(solver, Worker.run(solver, files, Duration.ofMillis(Math.round(timeout * 1000))));
        }
        return new Report(set, files, results);
    }
}
