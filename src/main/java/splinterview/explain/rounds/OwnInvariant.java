package splinterview.explain.rounds;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import splinterview.engine.versions.FormulaReader;
import splinterview.explain.Phrase;
import splinterview.limits.Budget;
import splinterview.logic.Formula;
import splinterview.logic.Variable;
import splinterview.logic.Variables;
import splinterview.modelcheck.Verification;
import splinterview.modelcheck.system.Location;
import splinterview.modelcheck.system.StateSet;
import splinterview.modelcheck.system.TransitionSystem;
import splinterview.modelcheck.system.Violation;
import splinterview.syntax.MathText;
import splinterview.syntax.SyntaxError;

/** What became of an invariant that the user typed. */
public sealed interface OwnInvariant {
    /** The text is no set of states of this system. */
    record Unreadable(String message) implements OwnInvariant {}

    /** It is a safe inductive invariant just if there is no violation. */
    record Tested(StateSet states, List<Violation> violations) implements OwnInvariant {}

    /**
     * The text is {@code name: formula} for each location, separated by semicolons; a location that is left out may be
     * in any state. If it names only locations that the rounds unroll, it is tested on the contracted system, as their
     * frames are. Where they unroll one location, the name is optional.
     */
    static OwnInvariant of(String text, Verification verification, Budget budget) {
        List<Location> all = verification.system().locations();
        List<Location> unrolled = verification.contracted().locations();
        Map<Location, Formula> formulas = new HashMap<>();
        for (String entry : text.split(";", -1)) {
            if (entry.isBlank()) {
                continue;
            }
            Optional<Location> named = all.stream()
                    .filter(location -> entry.strip().startsWith(location.name() + ":"))
                    .max(Comparator.comparingInt(location -> location.name().length()));
            if (named.isEmpty() && unrolled.size() != 1) {
                return new Unreadable("start each formula with its predicate and a colon; there are " + names(all));
            }
            Location location = named.orElseGet(() -> unrolled.get(0));
            String body =
                    named.isPresent() ? entry.strip().substring(location.name().length() + 1) : entry;
            try {
                Formula formula = FormulaReader.read(body, location.variables(), budget);
                for (Variable variable : Variables.of(formula)) {
                    if (!location.variables().contains(variable)) {
                        return new Unreadable("`" + variable + "` is not a variable of " + location + ", which has "
                                + names(location.variables()));
                    }
                }
                formulas.merge(location, formula, (one, other) -> Formula.and(one, other));
            } catch (SyntaxError error) {
                return new Unreadable("in `" + body.strip() + "`, " + error.problem() + "; " + error.mend());
            }
        }
        TransitionSystem system =
                unrolled.containsAll(formulas.keySet()) ? verification.contracted() : verification.system();
        StateSet states = StateSet.of(system.locations(), location -> formulas.getOrDefault(location, Formula.TRUE));
        return new Tested(states, system.violations(states, budget));
    }

    private static MathText names(List<?> things) {
        return Phrase.list(things, ", ", things.size()).capped(200);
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
