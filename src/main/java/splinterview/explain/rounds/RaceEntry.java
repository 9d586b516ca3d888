package splinterview.explain.rounds;

import java.util.ArrayList;
import java.util.List;
import splinterview.engine.InterpolationSystem;
import splinterview.engine.Settings;
import splinterview.explain.Phrase;
import splinterview.explain.comparison.Variant;
import splinterview.limits.Budget;
import splinterview.modelcheck.Verification;
import splinterview.modelcheck.Verifier;
import splinterview.modelcheck.system.TransitionSystem;
import splinterview.search.Steering;
import splinterview.syntax.MathText;

/** One way to verify a loop, in a comparison of all of them by rounds and invariant. */
public record RaceEntry(String name, Settings settings, boolean guided) {
    /**
     * How an entry fared. The rounds themselves are not kept.
     *
     * @param detail the invariant, the length of the trace, or what kept moving
     */
    public record Result(String verdict, int rounds, MathText detail) {}

    /** Each system without the guide, and then the guide with the default system. */
    public static List<RaceEntry> all(Settings base) {
        Settings plain = base.withSteering(Steering.NONE);
        List<RaceEntry> entries = new ArrayList<>();
        for (InterpolationSystem system : InterpolationSystem.values()) {
            entries.add(new RaceEntry(Variant.name(system), plain.withSystem(system), false));
        }
        InterpolationSystem usual = Settings.DEFAULT.system();
        entries.add(new RaceEntry(Variant.name(usual) + " + guide", plain.withSystem(usual), true));
        return entries;
    }

    public Result run(TransitionSystem system, int mostRounds, Budget budget) {
        Verification verification = new Verifier(settings, guided, mostRounds).verify(system, budget);
        int rounds = verification.rounds().size();
        if (verification.conclusion() instanceof Verification.Safe safe) {
            return new Result("safe", rounds, RoundWords.states(safe.invariant(), system));
        }
        if (verification.conclusion() instanceof Verification.Unsafe unsafe) {
            return new Result(
                    "unsafe",
                    rounds,
                    MathText.of("a trace of " + Phrase.count(unsafe.trace().size() - 1, "step")));
        }
        return new Result(
                "unknown", rounds, MathText.of(((Verification.Undecided) verification.conclusion()).message()));
    }
}
