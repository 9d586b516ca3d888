package splinterview.cli;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import splinterview.engine.Engine;
import splinterview.engine.Outcome;
import splinterview.engine.Settings;
import splinterview.limits.Budget;
import splinterview.limits.LimitReached;
import splinterview.logic.Assertion;
import splinterview.logic.Formula;
import splinterview.logic.Model;
import splinterview.logic.Problem;
import splinterview.logic.Variable;
import splinterview.solver.Satisfiability;
import splinterview.syntax.SmtPrinter;
import splinterview.syntax.smtlib.SolverCommand;
import splinterview.syntax.smtlib.SolverCommand.Fixed;
import splinterview.syntax.smtlib.SolverCommand.Premise;

/** The result of the last {@code check-sat}, and the responses that are made from it. */
final class DialogueState {
    private @Nullable Model model;
    /** The premises, if they were refuted. */
    private @Nullable List<Premise> refuted;

    private @Nullable List<Premise> core;
    private @Nullable String reasonUnknown;

    String checkSat(SolverCommand.CheckSat check, Settings settings, Budget budget) {
        model = null;
        refuted = null;
        core = null;
        reasonUnknown = null;
        List<Assertion> all = check.premises().stream().map(Premise::assertion).toList();
        Outcome outcome =
                Engine.prove(new Problem(all, List.of()), settings, budget).outcome();
        if (outcome instanceof Outcome.Stopped stopped) {
            throw new LimitReached(stopped.reason());
        }
        if (outcome instanceof Outcome.Consistent consistent) {
            model = consistent.model().over(check.declared());
            return "sat";
        }
        refuted = check.premises();
        return "unsat";
    }

    /** Records why the last {@code check-sat} did not end. */
    void gaveUp(String reason) {
        model = null;
        refuted = null;
        reasonUnknown = reason;
    }

    String values(SolverCommand.GetValue asked) {
        Model values = model;
        return values == null
                ? noModel()
                : asked.terms().stream()
                        .map(term -> "(" + term.text() + " " + value(values.value(term.term()), term.isBoolean()) + ")")
                        .collect(Collectors.joining(" ", "(", ")"));
    }

    String model(boolean asPairs) {
        if (model == null) {
            return noModel();
        }
        StringBuilder text = new StringBuilder("(");
        model.values().forEach((variable, value) -> {
            String name = SmtPrinter.symbol(variable);
            String head = asPairs ? name : "define-fun " + name + " () " + SmtPrinter.sort(variable);
            text.append("\n  (" + head + " " + value(value, variable.kind() == Variable.Kind.BOOLEAN) + ")");
        });
        return text + ")";
    }

    private static String noModel() {
        return Fixed.error("there is no model: the last check-sat did not answer sat")
                .text();
    }

    private static String value(BigInteger value, boolean truth) {
        return truth ? String.valueOf(value.signum() != 0) : SmtPrinter.number(value);
    }

    /** As in Z3, a core lists assumptions as well as names. It is on one line, because JKind reads only one. */
    String core(boolean onlyAssumptions, Budget budget) {
        if (refuted == null) {
            return Fixed.error("there is no unsat core: the last check-sat did not answer unsat")
                    .text();
        }
        core = core == null ? coreOf(refuted, budget) : core;
        return core.stream()
                .filter(premise -> premise.assumed() || !onlyAssumptions)
                .map(Premise::name)
                .distinct()
                .collect(Collectors.joining(" ", "(", ")"));
    }

    /** The named premises that a checked refutation uses. */
    private static List<Premise> coreOf(List<Premise> premises, Budget budget) {
        List<Premise> named = new ArrayList<>();
        List<Formula> background = new ArrayList<>();
        for (Premise premise : premises) {
            if (premise.name().isEmpty()) {
                background.add(premise.assertion().formula());
            } else {
                named.add(premise);
            }
        }
        return Satisfiability.assuming(
                named.stream().map(premise -> premise.assertion().formula()).toList(),
                Assertion.of(Formula.and(background)),
                budget,
                model -> {
                    throw new IllegalStateException("refuted assertions have a model");
                },
                used -> used.stream().map(named::get).toList());
    }

    String info(String flag) {
        String version = DialogueState.class.getPackage().getImplementationVersion();
        return switch (flag) {
            case ":name" -> "(:name \"Splinterview\")";
            case ":version" -> "(:version " + Fixed.string(version == null ? "unpackaged" : version) + ")";
            case ":authors" -> "(:authors \"the Splinterview authors\")";
            case ":error-behavior" -> "(:error-behavior immediate-exit)";
            case ":reason-unknown" ->
                reasonUnknown == null
                        ? Fixed.error("the last check-sat did not answer unknown")
                                .text()
                        : "(:reason-unknown " + Fixed.string(reasonUnknown) + ")";
            default -> "unsupported";
        };
    }
}
