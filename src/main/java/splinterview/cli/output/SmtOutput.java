package splinterview.cli.output;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import splinterview.cli.console.Console;
import splinterview.cli.console.Exit;
import splinterview.cli.console.Failure;
import splinterview.engine.SolverSettings;
import splinterview.limits.Budget;
import splinterview.syntax.SmtPrinter;
import splinterview.syntax.smtlib.Script;
import splinterview.syntax.smtlib.SolverCommand;

/** What an SMT solver prints for the script. A problem file counts as a script with one check and one query. */
public final class SmtOutput implements Output {
    private final Console console;
    private final DialogueState state = new DialogueState();
    private boolean checking;
    private boolean checked;
    private boolean toStandardError;

    public SmtOutput(Console console) {
        this.console = console;
    }

    @Override
    public String answer(Reply reply, List<String> steps, Duration elapsed, Budget budget) {
        List<String> lines = new ArrayList<>();
        steps.forEach(step -> step.lines().forEach(line -> lines.add("; " + line)));
        if (reply.exitCode() == Exit.ANSWERED) {
            state.decided(reply.asked().query(), reply.model());
        }
        Script.Dialect dialect = reply.asked().dialect();
        if ((reply.asked().line() == 0 && !checked) || dialect == Script.Dialect.IZ3_COMPUTE) {
            lines.add(reply.exitCode() == Exit.REFUTED ? "unsat" : reply.verdict());
        }
        if (reply.result().isComplete()) {
            lines.add(interpolants(reply, budget));
        } else if (reply.model().isEmpty()) {
            lines.add(error(reply.verdict() + ": " + reply.message()));
        } else if (dialect != Script.Dialect.IZ3_COMPUTE) {
            lines.add(
                    switch (dialect) {
                        case CVC5 -> "fail";
                        case Z3 -> "null";
                        default -> error("the formulas are satisfiable, so there is no interpolant");
                    });
        }
        return String.join("\n", lines);
    }

    private static String interpolants(Reply reply, Budget budget) {
        Script.QueryCommand asked = reply.asked();
        if (reply.exhausted() || (asked.repeat() > 0 && asked.query().cuts() > 1)) {
            return "fail";
        }
        List<String> terms = reply.interpolants().stream()
                .map(interpolant -> SmtPrinter.term(interpolant, budget))
                .toList();
        return switch (asked.dialect()) {
            case SMTINTERPOL -> "(" + String.join(" ", terms) + ")";
            case CVC5 -> "(define-fun " + asked.name() + " () Bool " + terms.get(0) + ")";
            case MATHSAT, Z3 -> terms.get(0);
            case IZ3, IZ3_COMPUTE ->
                terms.stream().map(term -> "\n " + term).collect(Collectors.joining("", "(interpolants", ")"));
            case IZ3_TERMS -> terms.stream().map(term -> term + "\n").collect(Collectors.joining("", "", "false"));
        };
    }

    @Override
    public Optional<String> recall(SolverCommand.CheckSat check) {
        Optional<String> verdict = state.recall(check);
        checked |= verdict.isPresent();
        return verdict;
    }

    @Override
    public String respond(Script.Command command, SolverSettings settings, Budget budget) {
        if (command instanceof SolverCommand.CheckSat check) {
            checking = true;
            checked = true;
            String verdict = state.checkSat(check, settings, budget);
            checking = false;
            return verdict;
        }
        if (command instanceof SolverCommand.GetValue values) {
            return state.values(values);
        }
        if (command instanceof SolverCommand.GetModel model) {
            return state.model(model.asPairs());
        }
        if (command instanceof SolverCommand.GetCore core) {
            return state.core(core.onlyAssumptions(), budget);
        }
        if (command instanceof SolverCommand.GetInfo info) {
            return state.info(info.flag());
        }
        if (command instanceof SolverCommand.Redirect redirect) {
            toStandardError = redirect.toStandardError();
            return redirect.printSuccess() ? "success" : "";
        }
        return ((SolverCommand.Fixed) command).text();
    }

    private static String error(String message) {
        return SolverCommand.Fixed.error(message).text();
    }

    @Override
    public void print(String text) {
        if (!text.isEmpty()) {
            console.emit(text, toStandardError);
        }
    }

    @Override
    public void fail(Failure failure, String text) {
        if (checking) {
            console.complain(failure.reason());
            state.gaveUp(failure.reason());
        }
        print(checking ? "unknown" : error(failure.reason()));
        checking = false;
    }
}
