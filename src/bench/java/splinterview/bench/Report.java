package splinterview.bench;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * One set's results as Markdown tables.
 *
 * @param results for each solver, in the order of the files; the others are compared with the first solver
 */
record Report(Path set, List<Path> files, Map<Contestant, List<Result>> results) {
    static String summaryHeader(Contestant first) {
        return header(List.of("Set", "Solver", "Answered", "Time", "Size", "Size against " + first.title()));
    }

    /** A size is the median and the 90th percentile. The last column counts only the files that both answer. */
    String summary() {
        StringBuilder table = new StringBuilder();
        List<Result> first = results.values().iterator().next();
        results.forEach((contestant, own) -> {
            IntPredicate both =
                    i -> own.get(i).hasInterpolants() && first.get(i).hasInterpolants();
            Duration time = own.stream().map(Result::time).reduce(Duration.ZERO, Duration::plus);
            boolean isFirst = table.isEmpty();
            table.append(row(List.of(
                    isFirst ? set.getFileName() + ", " + files.size() + " files" : "",
                    contestant.title(),
                    Long.toString(own.stream().filter(Result::isAnswered).count()),
                    String.format(Locale.ROOT, "%.1f s", time.toNanos() / 1e9),
                    sizes(own, i -> own.get(i).hasInterpolants()),
                    isFirst || own.stream().noneMatch(Result::hasInterpolants)
                            ? ""
                            : sizes(own, both) + " against " + sizes(first, both))));
        });
        return table.toString();
    }

    private String sizes(List<Result> own, IntPredicate counted) {
        long[] sizes = IntStream.range(0, files.size())
                .filter(counted)
                .mapToLong(i -> own.get(i).size())
                .sorted()
                .toArray();
        return sizes.length == 0 ? "–" : sizes[sizes.length / 2] + " / " + sizes[sizes.length * 9 / 10];
    }

    String details() {
        List<String> titles = new ArrayList<>(List.of("File"));
        results.keySet().forEach(contestant -> titles.add(contestant.title()));
        StringBuilder table = new StringBuilder(header(titles));
        for (int i = 0; i < files.size(); i++) {
            List<String> cells =
                    new ArrayList<>(List.of(files.get(i).getFileName().toString()));
            for (List<Result> own : results.values()) {
                cells.add(cell(own.get(i)));
            }
            table.append(row(cells));
        }
        return table.toString();
    }

    private static String cell(Result result) {
        String answer = result.hasInterpolants()
                ? "size " + result.size()
                : !result.isAnswered() ? "no answer" : result.verdicts().contains("u") ? "unsat" : "sat";
        return answer + ", " + result.time().toMillis() + " ms";
    }

    /** The files to which two solvers gave different verdicts. */
    List<Path> disputed() {
        return IntStream.range(0, files.size())
                .filter(i -> results.values().stream()
                                .map(own -> own.get(i))
                                .filter(Result::isAnswered)
                                .map(Result::verdicts)
                                .distinct()
                                .count()
                        > 1)
                .mapToObj(files::get)
                .toList();
    }

    private static String header(List<String> titles) {
        return row(titles) + "|---".repeat(titles.size()) + "|\n";
    }

    private static String row(List<String> cells) {
        return "| " + String.join(" | ", cells) + " |\n";
    }
}
