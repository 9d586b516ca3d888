package splinterview.ui.bars;

import splinterview.logic.Locality;
import java.util.function.Function;
import splinterview.modelcheck.Verification;
import java.util.stream.Collectors;
import splinterview.limits.Budget;
import splinterview.syntax.Printer;
import java.util.Optional;
import splinterview.logic.Variable;
import java.util.List;
import java.util.Set;
import splinterview.modelcheck.system.StateSet;
import splinterview.explain.Phrase;
import splinterview.explain.figure.Ink;
import splinterview.syntax.SmtPrinter;
import splinterview.modelcheck.system.Location;
import splinterview.syntax.MathText;
/** The verdict on a loop, with its invariant or its trace. */
record LoopWords(Verification verification) implements AnswerWords {
    @Override
    public String heading() {
        if (verification.conclusion() instanceof Verification.Unsafe unsafe) {
            return "Unsafe after " + Phrase.count(Math.max(0, unsafe.trace().size() - 1), "step");
        }
        return isUnknown() ? "Unknown" : "Safe, by the invariant";
    }

    @Override
    public Ink ink() {
        if (verification.conclusion() instanceof Verification.Unsafe) {
            return Ink.BAD;
        }
        return isUnknown() ? Ink.THIN : Ink.GOOD;
    }

    /** The variables of a state are shared at every cut. */
    @Override
    public Locality locality() {
        Set<Variable> variables = locations().stream().flatMap(location -> location.variables().stream()).collect(Collectors.toSet());
        return new Locality(variables, variables);
    }

    private List<Location> locations() { return verification.system().locations(); }

    @Override
    public boolean isUnknown() { return verification.conclusion() instanceof Verification.Undecided; }

    @Override
    public MathText text(int most, Budget budget) {
        if (verification.conclusion() instanceof Verification.Undecided undecided) {
            return MathText.of(undecided.message());
        }
        Printer printer = Printer.READABLE.capped(most);
        if (verification.conclusion() instanceof Verification.Unsafe unsafe) {
            return unsafe.trace().isEmpty() ? MathText.of("a clause with no predicate fails")
                : joined(unsafe.trace(), "  →  ", most, state -> named(state.location(), printer.text(state.values())));
        }
        StateSet invariant = ((Verification.Safe) verification.conclusion()).invariant();
        return locations().isEmpty() ? MathText.of("⊤") : joined(locations(), ";  ", most, location -> named(location, printer.text(invariant.at(location), budget)));
    }

    private MathText named(Location location, MathText text) {
        return locations().size() == 1 ? text : MathText.of(location.name() + ": ").plus(text);
    }

    private static <T> MathText joined(List<T> items, String between, int most, Function<T, MathText> print) {
        MathText.Builder text = new MathText.Builder();
        for (int i = 0; i < items.size() && text.length() <= most; i++) {
            text.add(i == 0 ? "" : between).add(print.apply(items.get(i)));
        }
        return text.build().capped(most);
    }

    @Override
    public Optional<Function<Budget, String>> smtLib() {
        return verification.conclusion() instanceof Verification.Safe safe
            ? Optional.of(budget -> locations().stream().map(location -> SmtPrinter.term(safe.invariant().at(location), budget)).collect(Collectors.joining("\n")))
            : Optional.empty();
    }
}
