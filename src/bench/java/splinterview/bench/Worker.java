package splinterview.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.regex.Pattern;
import splinterview.limits.DeepStack;
import splinterview.syntax.TextFiles;

/** A process in which one solver works through a list of files. */
final class Worker {
    /** A solver that overruns its limit by so much ends its process, and a new one takes the remaining files. */
    private static final Duration GRACE = Duration.ofSeconds(1);

    private static final Pattern QUERY = Pattern.compile("\\(\\s*(get|compute)-interpolant");

    private final Contestant contestant;
    private final Duration perQuery;
    private final ByteArrayOutputStream output = new ByteArrayOutputStream();
    private final ExecutorService thread = Executors.newSingleThreadExecutor(DeepStack::thread);
    private boolean stuck;

    private Worker(Contestant contestant, Duration perQuery) {
        this.contestant = contestant;
        this.perQuery = perQuery;
    }

    /** The results of the files, in order. */
    static List<Result> run(Contestant contestant, List<Path> files, Duration perQuery)
            throws IOException, InterruptedException {
        List<Result> results = new ArrayList<>();
        while (results.size() < files.size()) {
            List<Path> remaining = List.copyOf(files.subList(results.size(), files.size()));
            Process process = java(
                            "-cp",
                            System.getProperty("java.class.path"),
                            Worker.class.getName(),
                            contestant.name(),
                            perQuery.toString())
                    .start();
            try (PrintWriter names = new PrintWriter(process.outputWriter(UTF_8))) {
                remaining.forEach(names::println);
            }
            try (BufferedReader lines = process.inputReader(UTF_8)) {
                lines.lines().map(Result::decode).forEach(results::add);
            }
            if (process.waitFor() != 0) {
                throw new IOException(contestant.title() + " crashed at " + files.get(results.size()));
            }
        }
        return results;
    }

    /** A Java process with a 2 GB heap. */
    static ProcessBuilder java(String... arguments) {
        ProcessBuilder process = new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(), "-Xmx2g");
        process.command().addAll(List.of(arguments));
        return process.redirectError(ProcessBuilder.Redirect.INHERIT);
    }

    /** The arguments are the solver and the time for each query; the files come on standard input. */
    public static void main(String[] arguments) throws IOException, InterruptedException {
        List<String> files = new BufferedReader(new InputStreamReader(System.in, UTF_8))
                .lines()
                .toList();
        Worker worker = new Worker(Contestant.valueOf(arguments[0]), Duration.parse(arguments[1]));
        PrintStream report = System.out;
        System.setOut(new PrintStream(worker.output, true, UTF_8));
        for (int i = 0; i < files.size() && !worker.stuck; i++) {
            report.println(worker.measure(Path.of(files.get(i))).encode());
        }
        report.flush();
        Runtime.getRuntime().halt(0);
    }

    private Result measure(Path file) throws IOException, InterruptedException {
        int queries = (int) QUERY.matcher(TextFiles.read(file)).results().count();
        Duration limit = perQuery.multipliedBy(Math.max(1, queries));
        output.reset();
        long start = System.nanoTime();
        Future<?> work = thread.submit(() -> {
            contestant.answer(file, limit);
            return null;
        });
        try {
            work.get(limit.plus(GRACE).toNanos(), TimeUnit.NANOSECONDS);
        } catch (TimeoutException overrun) {
            stuck = true;
        } catch (ExecutionException failure) {
            System.err.println(contestant.title() + " on " + file + ": " + failure.getCause());
        }
        Duration time = Duration.ofNanos(System.nanoTime() - start);
        return time.compareTo(limit) > 0 ? Result.unanswered(limit) : Result.of(output.toString(UTF_8), queries, time);
    }
}
