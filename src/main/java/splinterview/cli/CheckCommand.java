package splinterview.cli;

import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;
import splinterview.interpolation.audit.Craig;
import splinterview.interpolation.audit.Finding;
import splinterview.interpolation.audit.Report;
import splinterview.limits.Budget;
import splinterview.logic.Formula;
import splinterview.logic.Problem;
import splinterview.syntax.Printer;
import splinterview.syntax.SyntaxError;
import splinterview.syntax.itp.Itp;
import splinterview.syntax.smtlib.Script;

@Command(description = "Test the three conditions on a candidate interpolant.")
final class CheckCommand implements Callable<Integer> {
    private static final int LONGEST_FORMULA = 400;

    private final Console console;

    @Mixin
    private PairOptions input = new PairOptions();

    @Parameters(index = "1", paramLabel = "FORMULA", description = "As in a problem file, or an SMT-LIB term.")
    private String formula = "";

    CheckCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        return input.run(console, (pair, budget) -> check(pair.problem(), budget));
    }

    private PairOptions.Report check(Problem problem, Budget budget) {
        Formula candidate = candidate(problem, budget);
        Report report = Craig.check(problem, candidate, budget);
        StringBuilder text = new StringBuilder(
                "I is " + Printer.READABLE.capped(LONGEST_FORMULA).string(candidate) + "\n");
        for (Finding finding : report.findings()) {
            String explanation = finding.explanation().toString();
            text.append(finding.condition().number() + ". " + finding.claim() + ": "
                    + finding.status().words());
            text.append(explanation.isEmpty() ? "\n" : "; " + explanation + "\n");
        }
        return switch (report.status()) {
            case HOLDS -> new PairOptions.Report(text + "I is an interpolant", Exit.ANSWERED);
            case FAILS -> new PairOptions.Report(text + "I is not an interpolant", Exit.REFUTED);
            case UNDECIDED -> new PairOptions.Report(text + "unknown whether I is an interpolant", Exit.LIMIT);
        };
    }

    private Formula candidate(Problem problem, Budget budget) {
        try {
            return Script.isTerm(formula) ? Script.formula(formula, problem, budget) : Itp.formula(formula, problem);
        } catch (SyntaxError error) {
            throw Failure.badInput("in the formula, " + Failure.of(error).explained(formula));
        }
    }
}
