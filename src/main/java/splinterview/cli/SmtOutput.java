package splinterview.cli;

import java.math.BigInteger;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import splinterview.Splinterview.Verdict;
import splinterview.engine.Engine;
import splinterview.engine.Outcome;
import splinterview.engine.Settings;
import splinterview.limits.Budget;
import splinterview.limits.LimitReached;
import splinterview.logic.Model;
import splinterview.logic.Problem;
import splinterview.logic.Variable;
import splinterview.syntax.SmtPrinter;
import splinterview.syntax.smtlib.Script;

/** What an SMT solver prints for the script. A problem file counts as a script with one check and one query. */
final class SmtOutput implements Output {
    private final Console console;
    private @Nullable Model model;
    private boolean checking;
    private boolean checked;

    SmtOutput(Console console) {
        this.console = console;
    }

    @Override
    public String answer(Reply reply, List<String> steps, Duration elapsed, Budget budget) {
        List<String> lines = new ArrayList<>();
        steps.forEach(step -> step.lines().forEach(line -> lines.add("; " + line)));
        Verdict verdict = reply.result().verdict();
        if (reply.asked().line() == 0 && !checked) {
            lines.add(verdict == Verdict.UNSOUND ? "unsat" : Main.word(verdict));
        }
        String terms = reply.result().interpolants().stream()
                .map(interpolant -> SmtPrinter.term(interpolant, budget))
                .collect(Collectors.joining(" "));
        lines.add(
                switch (verdict) {
                    case SAT -> error("the formulas are satisfiable, so there is no interpolant");
                    case UNKNOWN, UNSOUND ->
                        error(Main.word(verdict) + ": " + reply.result().message());
                    case UNSAT ->
                        switch (reply.asked().dialect()) {
                            case SMTINTERPOL -> "(" + terms + ")";
                            case CVC5 -> "(define-fun " + reply.asked().name() + " () Bool " + terms + ")";
                            case PLAIN -> terms;
                        };
                });
        return String.join("\n", lines);
    }

    @Override
    public String respond(Script.Command command, Settings settings, Budget budget) {
        if (command instanceof Script.Reply reply) {
            return reply.text();
        }
        if (command instanceof Script.CheckSat check) {
            return checkSat(check, settings, budget);
        }
        Model values = model;
        if (values == null) {
            return error("there is no model: the last check-sat did not answer sat");
        }
        if (command instanceof Script.GetValue asked) {
            return asked.terms().stream()
                    .map(term -> "(" + term.text() + " " + value(values.value(term.term()), term.isBoolean()) + ")")
                    .collect(Collectors.joining(" ", "(", ")"));
        }
        StringBuilder text = new StringBuilder("(");
        values.values()
                .forEach((variable, value) -> text.append(
                        "\n  (define-fun " + SmtPrinter.symbol(variable) + " () " + SmtPrinter.sort(variable) + " "
                                + value(value, variable.kind() == Variable.Kind.BOOLEAN) + ")"));
        return text + ")";
    }

    private String checkSat(Script.CheckSat check, Settings settings, Budget budget) {
        model = null;
        checking = true;
        checked = true;
        Outcome outcome = Engine.prove(new Problem(check.assertions(), List.of()), settings, budget)
                .outcome();
        if (outcome instanceof Outcome.Stopped stopped) {
            throw new LimitReached(stopped.reason());
        }
        checking = false;
        model = outcome instanceof Outcome.Consistent consistent
                ? consistent.model().over(check.declared())
                : null;
        return model == null ? "unsat" : "sat";
    }

    private static String value(BigInteger value, boolean truth) {
        return truth ? String.valueOf(value.signum() != 0) : SmtPrinter.number(value);
    }

    private static String error(String message) {
        return "(error \"" + message.replace("\"", "\"\"") + "\")";
    }

    @Override
    public void print(String text) {
        console.emit(text);
    }

    @Override
    public void fail(Failure failure, String text) {
        if (checking) {
            console.complain(failure.reason());
        }
        print(checking ? "unknown" : error(failure.reason()));
        checking = false;
    }
}
