package splinterview.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import splinterview.cli.console.Console;
import splinterview.cli.console.Exit;
import splinterview.cli.options.QueryOptions;
import splinterview.engine.Answer;
import splinterview.engine.CutProof;
import splinterview.engine.Outcome;
import splinterview.explain.comparison.Comparison;
import splinterview.explain.comparison.Diagram;
import splinterview.explain.comparison.Entry;
import splinterview.explain.comparison.Group;
import splinterview.explain.exploration.SolvedExploration;
import splinterview.limits.Budget;
import splinterview.limits.LimitReached;
import splinterview.syntax.Printer;

@Command(description = "Print every system's interpolant, and which implies which.")
final class CompareCommand implements Callable<Integer> {
    private static final int LONGEST_FORMULA = 2000;

    private final Console console;

    @Mixin
    private QueryOptions input = new QueryOptions();

    CompareCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        return input.run(console, CompareCommand::compare);
    }

    private static QueryOptions.Printout compare(QueryOptions.Selection pair, Budget budget) {
        SolvedExploration base = SolvedExploration.of(pair.exploration(), budget);
        CutProof solution = base.solution();
        if (solution.answer() instanceof Answer.Satisfiable consistent) {
            return new QueryOptions.Printout(
                    "sat\nmodel: " + Printer.READABLE.string(consistent.model()), Exit.ANSWERED);
        }
        if (solution.answer() instanceof Answer.Unknown unknown
                && (solution.run().outcome() instanceof Outcome.Stopped
                        || solution.run().outcome() instanceof Outcome.Consistent)) {
            throw new LimitReached(unknown.reason());
        }
        Comparison comparison = Comparison.of(base, budget);
        Diagram diagram = comparison.diagram();
        List<Group> groups = diagram.groups();
        List<String> lines =
                new ArrayList<>(List.of("Interpolants, the strongest first; those under one number are equivalent:"));
        int width = comparison.entries().stream()
                .mapToInt(entry -> entry.label().length())
                .max()
                .orElse(0);
        for (int i = 0; i < groups.size(); i++) {
            String label = "I" + (i + 1);
            for (Entry entry : groups.get(i).entries()) {
                String formula = entry.printer().capped(LONGEST_FORMULA).string(entry.formula());
                lines.add("  " + padded(label, 4) + padded(entry.label(), width + 2)
                        + padded("size " + entry.size(), 11) + formula);
                label = "";
            }
        }
        section(lines, "Implications, all strict:", arrows(diagram.arrows(), groups));
        section(lines, "Not decided:", arrows(diagram.undecided(), groups));
        section(
                lines,
                "No interpolant from:",
                comparison.absences().stream()
                        .map(absence -> absence.name() + " (" + absence.reason() + ")")
                        .toList());
        if (groups.size() > 1
                && diagram.arrows().isEmpty()
                && diagram.undecided().isEmpty()) {
            lines.add("None implies another.");
        }
        return new QueryOptions.Printout(String.join("\n", lines), groups.isEmpty() ? Exit.LIMIT : Exit.ANSWERED);
    }

    private static List<String> arrows(List<Diagram.Arrow> arrows, List<Group> groups) {
        return arrows.stream()
                .map(arrow -> "I" + (groups.indexOf(arrow.stronger()) + 1) + " implies I"
                        + (groups.indexOf(arrow.weaker()) + 1))
                .toList();
    }

    private static void section(List<String> lines, String heading, List<String> items) {
        if (!items.isEmpty()) {
            lines.add(heading);
            items.forEach(item -> lines.add("  " + item));
        }
    }

    private static String padded(String text, int width) {
        return text + " ".repeat(Math.max(1, width - text.length()));
    }
}
