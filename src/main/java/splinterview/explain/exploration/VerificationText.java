package splinterview.explain.exploration;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import splinterview.explain.Phrase;
import splinterview.limits.Budget;
import splinterview.modelcheck.Verification;
import splinterview.modelcheck.system.Location;
import splinterview.modelcheck.system.State;
import splinterview.modelcheck.system.StateSet;
import splinterview.syntax.MathText;
import splinterview.syntax.Printer;

/** The result of model checking in words. A set of states is written as the field "Your invariant" reads it. */
public final class VerificationText {
    private VerificationText() {}

    /** At most so many characters of the invariant, the trace, or the reason why there is neither. */
    public static MathText of(Verification verification, int most, Budget budget) {
        List<Location> locations = verification.system().locations();
        if (verification.conclusion() instanceof Verification.Undecided undecided) {
            return MathText.of(undecided.message());
        }
        if (verification.conclusion() instanceof Verification.Safe safe) {
            return locations.isEmpty() ? MathText.of("⊤") : states(safe.invariant(), locations, most, budget);
        }
        List<State> trace = ((Verification.Unsafe) verification.conclusion()).trace();
        Printer printer = Printer.READABLE.capped(most);
        return trace.isEmpty()
                ? MathText.of("a clause with no predicate fails")
                : joined(
                        trace,
                        "  →  ",
                        most,
                        state -> named(locations, state.location(), printer.text(state.values())));
    }

    /** With one location, its formula. With several, the formula of each after its name. */
    public static MathText states(StateSet set, List<Location> locations, int most, Budget budget) {
        Printer printer = Printer.READABLE.capped(most);
        return locations.isEmpty()
                ? MathText.of("⊥")
                : joined(locations, ";  ", most, at -> named(locations, at, printer.text(set.at(at), budget)));
    }

    /** The invariant of a safe system at the locations that the rounds unroll, or at all if they unroll none. */
    public static Optional<MathText> invariant(Verification verification, int most) {
        if (!(verification.conclusion() instanceof Verification.Safe safe)) {
            return Optional.empty();
        }
        List<Location> unrolled = verification.contracted().locations();
        Budget budget = Budget.unlimited();
        return Optional.of(
                unrolled.isEmpty() ? of(verification, most, budget) : states(safe.invariant(), unrolled, most, budget));
    }

    /** The length of a trace, such as "2 steps", as the rounds count it: a contracted chain of clauses is one step. */
    public static String steps(Verification verification) {
        return Phrase.count(Math.max(0, verification.rounds().size() - 1), "step");
    }

    private static MathText named(List<Location> locations, Location location, MathText text) {
        return locations.size() == 1
                ? text
                : MathText.of(location.name() + ": ").plus(text);
    }

    private static <T> MathText joined(List<T> items, String between, int most, Function<T, MathText> print) {
        MathText.Builder text = new MathText.Builder();
        for (int i = 0; i < items.size() && text.length() <= most; i++) {
            text.add(i == 0 ? "" : between).add(print.apply(items.get(i)));
        }
        return text.build().capped(most);
    }
}
