package splinterview.cli.output;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import splinterview.engine.Outcome;
import splinterview.engine.QuerySolver;
import splinterview.engine.SolverSettings;
import splinterview.limits.Budget;
import splinterview.limits.LimitReached;
import splinterview.logic.Assertion;
import splinterview.logic.Formula;
import splinterview.logic.Model;
import splinterview.logic.Query;
import splinterview.logic.Variable;
import splinterview.solver.Satisfiability;
import splinterview.syntax.SmtPrinter;
import splinterview.syntax.smtlib.SolverCommand;
import splinterview.syntax.smtlib.SolverCommand.Fixed;
import splinterview.syntax.smtlib.SolverCommand.Premise;

/** The result of the last {@code check-sat}, and the responses that are made from it. */
public final class DialogueState {
    private @Nullable Model model;
    /** The premises, if they were refuted. */
    private @Nullable List<Premise> refuted;

    private @Nullable List<Premise> core;
    private @Nullable String reasonUnknown;

    private volatile @Nullable Decided lastQuery;

    /** A query with its model, or with none if it is inconsistent. */
    private record Decided(Query query, Optional<Model> model) {}

    void decided(Query query, Optional<Model> found) {
        lastQuery = new Decided(query, found);
    }

    /** Takes the result from the last query, if that had the same assertions. */
    public Optional<String> recall(SolverCommand.CheckSat check) {
        Decided last = lastQuery;
        return last != null && haveSameAssertions(check, last.query())
                ? Optional.of(conclude(check, last.model()))
                : Optional.empty();
    }

    public static boolean haveSameAssertions(SolverCommand.CheckSat check, Query query) {
        // Comparing formulas would recurse, on a thread that has no deep stack.
        Set<Assertion> checked = Collections.newSetFromMap(new IdentityHashMap<>());
        Set<Assertion> asked = Collections.newSetFromMap(new IdentityHashMap<>());
        for (Premise premise : check.premises()) {
            checked.add(premise.assertion());
        }
        asked.addAll(query.assertions());
        return checked.equals(asked);
    }

    String checkSat(SolverCommand.CheckSat check, SolverSettings settings, Budget budget) {
        List<Assertion> all = check.premises().stream().map(Premise::assertion).toList();
        Outcome outcome = QuerySolver.decide(all, settings, budget);
        if (outcome instanceof Outcome.Stopped stopped) {
            throw new LimitReached(stopped.reason());
        }
        return conclude(
                check,
                outcome instanceof Outcome.Consistent consistent ? Optional.of(consistent.model()) : Optional.empty());
    }

    private String conclude(SolverCommand.CheckSat check, Optional<Model> found) {
        model = found.isPresent() ? found.get().over(check.declared()) : null;
        refuted = found.isPresent() ? null : check.premises();
        core = null;
        reasonUnknown = null;
        return found.isPresent() ? "sat" : "unsat";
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
