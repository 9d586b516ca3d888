package splinterview.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import splinterview.cli.console.Console;
import splinterview.cli.console.Exit;
import splinterview.cli.console.Failure;
import splinterview.cli.input.Input;
import splinterview.cli.options.QueryOptions;
import splinterview.engine.versions.FormulaReader;
import splinterview.engine.versions.Versions;
import splinterview.interpolation.audit.Craig;
import splinterview.interpolation.audit.Finding;
import splinterview.interpolation.audit.Report;
import splinterview.interpolation.audit.SequenceAudit;
import splinterview.interpolation.audit.SolverAnswers;
import splinterview.interpolation.audit.Status;
import splinterview.limits.Budget;
import splinterview.logic.Formula;
import splinterview.logic.Query;
import splinterview.logic.Variable;
import splinterview.logic.Variables;
import splinterview.syntax.Printer;
import splinterview.syntax.SyntaxError;
import splinterview.syntax.smtlib.Script;

@Command(description = "Test the three conditions on a candidate interpolant, or on a solver's answers.")
final class CheckCommand implements Callable<Integer> {
    private static final Printer PRINTER = Printer.READABLE.capped(400);

    private final Console console;

    @Mixin
    private QueryOptions input = new QueryOptions();

    @Parameters(
            index = "1",
            arity = "0..1",
            paramLabel = "FORMULA",
            description = "As in a problem file, or an SMT-LIB term.")
    private @Nullable String formula;

    @Option(
            names = "--answers",
            paramLabel = "OUT",
            description =
                    "In place of FORMULA: a solver's output for FILE, to judge at every cut; - is standard input.")
    private @Nullable String answers;

    CheckCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        String candidate = formula;
        String name = answers;
        if (candidate != null && name == null) {
            return input.run(console, (selection, budget) -> check(selection, candidate.strip(), budget));
        }
        if (candidate != null || name == null) {
            throw Failure.badInput("give either a FORMULA or --answers OUT\nSee `splinterview check --help`.");
        }
        if (name.equals("-") && input.file().equals("-")) {
            throw Failure.badInput("only one of FILE and --answers can be standard input");
        }
        try {
            String output = Input.text(name, console);
            return input.run(console, (selection, budget) -> checkAnswers(selection, output, budget));
        } catch (IOException unreadable) {
            throw Failure.badInput(name + ": " + unreadable.getMessage());
        }
    }

    /** A formula without versions stands for its instance at the cut; if no cut is chosen, for those at all cuts. */
    private static QueryOptions.Printout check(QueryOptions.Selection selection, String text, Budget budget) {
        Query query = selection.asked().query();
        Versions versions =
                Versions.guess(query).withOverrides(selection.exploration().versions());
        Formula typed = read(text, selection.asked(), versions, budget);
        List<Formula> instances = new ArrayList<>();
        for (int cut = 0; cut < query.cuts(); cut++) {
            instances.add(versions.instance(cut, typed));
        }
        boolean versionless = !query.variables().containsAll(Variables.of(typed));
        if (versionless
                && !selection.isCutChosen()
                && query.cuts() > 1
                && !instances.get(0).equals(typed)) {
            return judgeAll(query, instances, budget);
        }
        return judgeCut(query, instances, selection.cut(), budget);
    }

    private static Formula read(String text, Script.QueryCommand asked, Versions versions, Budget budget) {
        List<Variable> known = new ArrayList<>(versions.groups().keySet());
        known.addAll(asked.declared());
        known.addAll(asked.query().variables());
        try {
            return FormulaReader.read(text, known, budget);
        } catch (SyntaxError error) {
            throw Failure.badInput("in the formula, " + Failure.of(error).explained(text));
        }
    }

    private QueryOptions.Printout checkAnswers(QueryOptions.Selection selection, String output, Budget budget) {
        List<Script.QueryCommand> queries = selection.queries();
        Set<Variable> declared = new TreeSet<>();
        queries.forEach(asked -> declared.addAll(asked.declared()));
        List<Optional<List<Formula>>> given;
        try {
            given = SolverAnswers.readAll(
                    output, queries.stream().map(Script.QueryCommand::query).toList(), declared, budget);
        } catch (SyntaxError error) {
            throw Failure.badInput("in the answers, " + Failure.of(error).explained(output));
        }
        List<String> texts = new ArrayList<>();
        int exitCode = Exit.ANSWERED;
        for (int i = 0; i < queries.size(); i++) {
            Query query = queries.get(i).query();
            QueryOptions.Printout printout = given.get(i)
                    .map(candidates -> query.cuts() == 1 || selection.isCutChosen()
                            ? judgeCut(query, candidates, selection.cut(), budget)
                            : judgeAll(query, candidates, budget))
                    .orElse(new QueryOptions.Printout("the solver gave no interpolant", Exit.ANSWERED));
            texts.add((queries.size() == 1
                            ? ""
                            : input.file() + ", line " + queries.get(i).line() + ":\n")
                    + printout.text());
            exitCode = Math.max(exitCode, printout.exitCode());
        }
        return new QueryOptions.Printout(String.join("\n", texts), exitCode);
    }

    private static QueryOptions.Printout judgeCut(Query query, List<Formula> candidates, int cut, Budget budget) {
        Formula candidate = candidates.get(cut);
        Report report = Craig.check(query.pair(cut), candidate, budget);
        List<String> lines = new ArrayList<>(List.of("I is " + PRINTER.string(candidate)));
        report.findings().forEach(finding -> lines.add(line(finding)));
        lines.add(verdict(report.status(), "I is an interpolant", "I is not an interpolant"));
        return new QueryOptions.Printout(String.join("\n", lines), exitCode(report.status()));
    }

    private static QueryOptions.Printout judgeAll(Query query, List<Formula> candidates, Budget budget) {
        SequenceAudit audit = SequenceAudit.of(query, candidates, budget);
        List<String> lines = new ArrayList<>();
        for (int cut = 0; cut < query.cuts(); cut++) {
            Report report = audit.cuts().get(cut);
            lines.add("cut " + (cut + 1) + ", after " + query.parts().get(cut).name() + ": "
                    + PRINTER.string(candidates.get(cut)));
            report.findings().stream()
                    .filter(finding -> finding.status() != Status.HOLDS)
                    .forEach(finding -> lines.add("  " + line(finding)));
        }
        lines.add(verdict(audit.craigStatus(), "each is an interpolant", "not all are interpolants"));
        for (int part = 0; part <= query.cuts(); part++) {
            if (audit.steps().get(part).status() != Status.HOLDS) {
                lines.add("  " + audit.stepSummary(part));
            }
        }
        lines.add(verdict(audit.inductiveStatus(), "they are inductive", "they are not inductive"));
        return new QueryOptions.Printout(String.join("\n", lines), exitCode(audit.status()));
    }

    private static String line(Finding finding) {
        String explanation = finding.explanation().toString();
        return finding.condition().number() + ". " + finding.claim() + ": "
                + finding.status().words() + (explanation.isEmpty() ? "" : "; " + explanation);
    }

    private static String verdict(Status status, String holds, String fails) {
        return switch (status) {
            case HOLDS -> holds;
            case FAILS -> fails;
            case UNDECIDED -> "unknown whether " + holds;
        };
    }

    private static int exitCode(Status status) {
        return switch (status) {
            case HOLDS -> Exit.ANSWERED;
            case FAILS -> Exit.REFUTED;
            case UNDECIDED -> Exit.LIMIT;
        };
    }
}
