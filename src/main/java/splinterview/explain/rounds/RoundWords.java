package splinterview.explain.rounds;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import splinterview.explain.Phrase;
import splinterview.explain.cuts.ColumnWords;
import splinterview.explain.exploration.VerificationText;
import splinterview.explain.figure.Ink;
import splinterview.explain.figure.RichText;
import splinterview.limits.Budget;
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

    /** F₁ for the first cut. */
    public static String frameName(int cut) {
        return Printer.name(Variable.integer("F_" + (cut + 1)));
    }

    public static MathText states(StateSet set, TransitionSystem system) {
        return VerificationText.states(set, system.locations(), LONGEST_SET, Budget.unlimited());
    }

    /** The frame of a cut, after its name, and marked if it closes the loop. */
    public static RichText frame(Round round, int cut, TransitionSystem system) {
        RichText frame = RichText.of(frameName(cut) + ": ", Ink.MUTED)
                .plus(RichText.of(states(round.frames().get(cut), system), ColumnWords.ALL_SHARED));
        return round.closedAt().equals(OptionalInt.of(cut)) ? frame.plus(RichText.of("  closes", Ink.GOOD)) : frame;
    }

    /** For each state of a trace, the number of steps before it. A state inside a contracted step has no number. */
    public static List<String> stepNumbers(List<State> trace, TransitionSystem contracted) {
        List<String> numbers = new ArrayList<>();
        int steps = 0;
        for (State state : trace) {
            numbers.add(contracted.locations().contains(state.location()) ? String.valueOf(steps++) : "");
        }
        return numbers;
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

    /** Whether this is the last round, at which the conclusion is drawn. */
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
        Optional<MathText> invariant = VerificationText.invariant(verification, LONGEST_SET);
        if (invariant.isPresent()) {
            return Phrase.of(
                    "Safe. Frame {} adds no state to those before it, so they form an invariant{}.",
                    frameName(verification.rounds().get(index).closedAt().orElseThrow()),
                    invariant.get().length() > LONGEST_IN_A_SENTENCE
                            ? MathText.EMPTY
                            : MathText.of(", which shortens to ").plus(invariant.get()));
        }
        if (verification.conclusion() instanceof Verification.Unsafe unsafe) {
            List<State> trace = unsafe.trace();
            if (trace.isEmpty()) {
                return MathText.of("Unsafe. A clause with no predicate fails.");
            }
            boolean contracted = trace.size() > verification.rounds().size();
            return Phrase.of(
                    "Unsafe. A run of {} reaches the bad state {}.{}",
                    VerificationText.steps(verification),
                    state(trace.get(trace.size() - 1), verification.system()).capped(LONGEST_IN_A_SENTENCE),
                    contracted ? " Chains of clauses are contracted, so not every state ends a step." : "");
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
