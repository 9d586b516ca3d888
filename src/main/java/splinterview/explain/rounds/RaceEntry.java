package splinterview.explain.rounds;

import java.util.List;
import java.util.stream.Stream;
import splinterview.engine.InterpolationSystem;
import splinterview.engine.Settings;
import splinterview.explain.Phrase;
import splinterview.explain.comparison.Variant;
import splinterview.explain.exploration.CutAddress;
import splinterview.explain.exploration.Exploration;
import splinterview.explain.exploration.SolvedExploration;
import splinterview.explain.exploration.VerificationText;
import splinterview.explain.figure.Ink;
import splinterview.limits.Budget;
import splinterview.modelcheck.Verification;
import splinterview.search.Steering;
import splinterview.syntax.MathText;

/** One way to verify a loop, in a comparison of all of them by rounds and invariant. */
public record RaceEntry(InterpolationSystem system, boolean guided) {
    /**
     * How an entry fared. The rounds themselves are not kept.
     *
     * @param detail the invariant, the length of the trace, or what kept moving
     */
    public record Result(String verdict, Ink ink, int rounds, MathText detail) {}

    /** Each system without the guide, and then the guide with the default system. */
    public static final List<RaceEntry> ALL = Stream.concat(
                    Stream.of(InterpolationSystem.values()).map(system -> new RaceEntry(system, false)),
                    Stream.of(new RaceEntry(Settings.DEFAULT.system(), true)))
            .toList();

    public String name() {
        return Variant.name(system) + (guided ? " + guide" : "");
    }

    /** The loop with this entry's settings, at its last round. */
    public Exploration appliedTo(Exploration loop) {
        Exploration end = loop.withGuide(loop.guide().withAuto(guided))
                .at(CutAddress.FIRST)
                .atEnd();
        return end.withSettings(end.settings().withSystem(system).withSteering(Steering.NONE));
    }

    public Result run(Exploration loop, Budget budget) {
        Verification verification =
                SolvedExploration.of(appliedTo(loop), budget).verification().orElseThrow();
        int rounds = verification.rounds().size();
        if (verification.conclusion() instanceof Verification.Undecided undecided) {
            return new Result("unknown", Ink.THIN, rounds, MathText.of(undecided.message()));
        }
        MathText trace = MathText.of("a trace of " + VerificationText.steps(verification));
        return VerificationText.invariant(verification, Phrase.LONGEST)
                .map(invariant -> new Result("safe", Ink.GOOD, rounds, invariant))
                .orElse(new Result("unsafe", Ink.BAD, rounds, trace));
    }
}
