package splinterview.explain.rounds;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import splinterview.explain.Phrase;
import splinterview.logic.Formula;
import splinterview.logic.Locality;
import splinterview.logic.Variable;
import splinterview.modelcheck.Round;
import splinterview.modelcheck.Verification;
import splinterview.modelcheck.system.Location;
import splinterview.modelcheck.system.State;
import splinterview.modelcheck.system.StateSet;
import splinterview.modelcheck.system.TransitionSystem;
import splinterview.syntax.MathText;
import splinterview.syntax.Printer;

/** Says what a round of model checking shows. Rounds and cuts count from 1 in the words, and frame k is that of cut k. */
public final class RoundWords {
    private static final int LONGEST_SET = 300;
    private static final int LONGEST_IN_A_SENTENCE = 160;
    private static final int FIRST_CUTS = 4;
    private static final int LAST_CUTS = 8;

    private RoundWords() {}

    /** A program variable is shared at every cut. */
    public static Locality locality(TransitionSystem system) {
        Set<Variable> all = new HashSet<>();
        system.locations().forEach(location -> all.addAll(location.variables()));
        return new Locality(all, all);
    }

    /** F₁ for the first cut. */
    public static String frameName(int cut) {
        return Printer.name(Variable.integer("F_" + (cut + 1)));
    }

    /** With one location, its formula. With several, the formula of each that has a state, after its name. */
    public static MathText states(StateSet set, TransitionSystem system) {
        List<Location> locations = system.locations();
        if (locations.size() == 1) {
            return Printer.READABLE.capped(LONGEST_SET).text(set.at(locations.get(0)));
        }
        MathText.Builder text = new MathText.Builder();
        for (Location location : locations) {
            if (!set.at(location).equals(Formula.FALSE) && text.length() <= LONGEST_SET) {
                text.add(text.length() == 0 ? "" : "; ")
                        .add(location.name() + ": ")
                        .add(Printer.READABLE.capped(LONGEST_SET).text(set.at(location)));
            }
        }
        return text.length() == 0 ? MathText.of("⊥") : text.build().capped(LONGEST_SET);
    }

    public static MathText state(State state, TransitionSystem system) {
        MathText values = state.values().values().isEmpty()
                ? MathText.of("its one state")
                : Printer.READABLE.capped(LONGEST_SET).text(state.values());
        return system.locations().size() == 1
                ? values
                : MathText.of(state.location().name() + " with ").plus(values);
    }

    /** Such as "Round 3: init, 2 steps, bad". */
    public static String title(Round round) {
        return "Round " + (round.depth() + 1) + ": init, "
                + (round.depth() == 0 ? "" : Phrase.count(round.depth(), "step") + ", ") + "bad";
    }

    /** Whether the conclusion is drawn at this round, which is so at the last. */
    public static boolean concludes(Verification verification, int round) {
        return round >= verification.rounds().size() - 1;
    }

    /** What the round achieves; at the last one, the verdict. */
    public static MathText finding(Verification verification, int index) {
        if (!concludes(verification, index)) {
            Round round = verification.rounds().get(index);
            return Phrase.of(
                    "No bad state is reached in {}. {}",
                    round.depth() == 0 ? "the initial states" : Phrase.count(round.depth(), "step"),
                    round.depth() == 0
                            ? "The interpolant is the first frame."
                            : "Each frame has a state that those before it lack, so the loop is unrolled once more.");
        }
        if (verification.conclusion() instanceof Verification.Safe safe) {
            MathText invariant = states(safe.invariant(), verification.system());
            int closing = verification.rounds().get(index).closedAt().orElseThrow();
            return Phrase.of(
                    "Safe. Frame {} adds no state to those before it, so they form an invariant{}.",
                    frameName(closing),
                    invariant.length() > LONGEST_IN_A_SENTENCE
                            ? MathText.EMPTY
                            : MathText.of(": ").plus(invariant));
        }
        if (verification.conclusion() instanceof Verification.Unsafe unsafe) {
            State last = unsafe.trace().get(unsafe.trace().size() - 1);
            return Phrase.of(
                    "Unsafe. A run of {} reaches the bad state {}.",
                    Phrase.count(unsafe.trace().size() - 1, "step"),
                    state(last, verification.system()).capped(LONGEST_IN_A_SENTENCE));
        }
        return Phrase.of("Unknown: {}.", ((Verification.Undecided) verification.conclusion()).message());
    }

    /** The guide's facts in a round, each with how it was found. */
    public static List<MathText> facts(Round round, TransitionSystem system) {
        List<MathText> lines = new ArrayList<>();
        for (Location location : system.locations()) {
            String where = system.locations().size() == 1 ? "" : location.name() + ": ";
            round.facts()
                    .getOrDefault(location, List.of())
                    .forEach(fact -> lines.add(Phrase.of(
                            "{}{}, {}",
                            where,
                            Phrase.readable(fact.formula()),
                            fact.origin().description())));
        }
        return lines;
    }

    /** The cuts that a table of the round lists: all, or the first and the last few. */
    public static List<Integer> listedCuts(Round round) {
        int cuts = round.frames().size();
        return IntStream.range(0, cuts)
                .filter(cut -> cut < FIRST_CUTS || cut >= cuts - LAST_CUTS)
                .boxed()
                .toList();
    }
}
