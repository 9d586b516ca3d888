package splinterview.explain.rounds;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import splinterview.explain.Phrase;
import splinterview.limits.Budget;
import splinterview.logic.Assertion;
import splinterview.logic.Formula;
import splinterview.logic.Problem;
import splinterview.logic.Variable;
import splinterview.logic.Variables;
import splinterview.modelcheck.system.Location;
import splinterview.modelcheck.system.StateSet;
import splinterview.modelcheck.system.TransitionSystem;
import splinterview.modelcheck.system.Violation;
import splinterview.syntax.MathText;
import splinterview.syntax.SyntaxError;
import splinterview.syntax.itp.Itp;
import splinterview.syntax.smtlib.Script;

/** What became of an invariant that the user typed. */
public sealed interface OwnInvariant {
    /** The text is no set of states of this system. */
    record Unreadable(String message) implements OwnInvariant {}

    /** It is a safe inductive invariant just if there is no violation. */
    record Tested(StateSet states, List<Violation> violations) implements OwnInvariant {}

    /**
     * The text is a formula over the variables of the one location. For several, it is {@code name: formula} for each,
     * separated by semicolons, and a location that is left out may be in any state.
     */
    static OwnInvariant of(String text, TransitionSystem system, Budget budget) {
        Map<Location, Formula> formulas = new HashMap<>();
        for (String entry : text.split(";", -1)) {
            if (entry.isBlank()) {
                continue;
            }
            Optional<Location> named = system.locations().stream()
                    .filter(location -> entry.strip().startsWith(location.name() + ":"))
                    .findFirst();
            if (named.isEmpty() && system.locations().size() != 1) {
                return new Unreadable(
                        "start each formula with its predicate and a colon; there are " + names(system.locations()));
            }
            Location location = named.orElseGet(() -> system.locations().get(0));
            String body =
                    named.isPresent() ? entry.strip().substring(location.name().length() + 1) : entry;
            try {
                Formula formula = read(body, location, budget);
                Optional<Variable> stray = Variables.of(formula).stream()
                        .filter(variable -> !location.variables().contains(variable))
                        .findFirst();
                if (stray.isPresent()) {
                    return new Unreadable("`" + stray.get() + "` is not a variable of " + location + ", which has "
                            + names(location.variables()));
                }
                formulas.merge(location, formula, (one, other) -> Formula.and(one, other));
            } catch (SyntaxError error) {
                return new Unreadable("in `" + body.strip() + "`, " + error.problem() + "; " + error.mend());
            }
        }
        StateSet states = StateSet.of(system.locations(), location -> formulas.getOrDefault(location, Formula.TRUE));
        return new Tested(states, system.violations(states, budget));
    }

    private static Formula read(String text, Location location, Budget budget) {
        Problem about =
                new Problem(List.of(new Assertion(Formula.TRUE, Set.copyOf(location.variables()), 0)), List.of());
        return Script.isTerm(text) ? Script.formula(text, about, budget) : Itp.formula(text, about);
    }

    private static String names(List<?> things) {
        return MathText.of(things.stream().map(Object::toString).collect(Collectors.joining(", ")))
                .capped(200)
                .toString();
    }

    /** The state and the step that break an invariant. */
    static MathText words(Violation violation, TransitionSystem system) {
        MathText before = RoundWords.state(violation.before(), system);
        MathText after = RoundWords.state(violation.after(), system);
        int line = violation.transition().line();
        String where = line > 0 ? " (line " + line + ")" : "";
        return switch (violation.kind()) {
            case INITIATION -> Phrase.of("It leaves out the initial state {}{}.", after, where);
            case CONSECUTION ->
                Phrase.of(
                        "It is not inductive: the step{} leads from {}, inside it, to {}, outside.",
                        where,
                        before,
                        after);
            case SAFETY -> Phrase.of("It holds the bad state {}{}.", before, where);
        };
    }
}
