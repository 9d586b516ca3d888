package splinterview.explain.exploration;

import java.util.List;
import java.util.function.Function;
import splinterview.limits.Budget;
import splinterview.modelcheck.Verification;
import splinterview.modelcheck.system.Location;
import splinterview.modelcheck.system.StateSet;
import splinterview.syntax.MathText;
import splinterview.syntax.Printer;

/** The result of model checking on one line. */
public final class VerificationText {
    private VerificationText() {}

    /** At most so many characters of the invariant, the trace, or the reason why there is neither. */
    public static MathText of(Verification verification, int most, Budget budget) {
        List<Location> locations = verification.system().locations();
        if (verification.conclusion() instanceof Verification.Undecided undecided) {
            return MathText.of(undecided.message());
        }
        Printer printer = Printer.READABLE.capped(most);
        if (verification.conclusion() instanceof Verification.Unsafe unsafe) {
            return unsafe.trace().isEmpty()
                    ? MathText.of("a clause with no predicate fails")
                    : joined(
                            unsafe.trace(),
                            "  →  ",
                            most,
                            state -> named(locations, state.location(), printer.text(state.values())));
        }
        StateSet invariant = ((Verification.Safe) verification.conclusion()).invariant();
        return locations.isEmpty()
                ? MathText.of("⊤")
                : joined(
                        locations,
                        ";  ",
                        most,
                        location -> named(locations, location, printer.text(invariant.at(location), budget)));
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
