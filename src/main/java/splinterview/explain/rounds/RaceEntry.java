package splinterview.explain.rounds;

import java.util.List;
import java.util.stream.Stream;
import splinterview.engine.InterpolationSystem;
import splinterview.engine.SolverSettings;
import splinterview.explain.comparison.Variant;
import splinterview.explain.exploration.CutAddress;
import splinterview.explain.exploration.Exploration;
import splinterview.search.Steering;

/** One way to verify a loop, in a comparison of all of them by rounds and invariant. */
public record RaceEntry(InterpolationSystem system, boolean guided) {

    /** Each system without the guide, and then the guide with the default system. */
    public static final List<RaceEntry> ALL = Stream.concat(
                    Stream.of(InterpolationSystem.values()).map(system -> new RaceEntry(system, false)),
                    Stream.of(new RaceEntry(SolverSettings.DEFAULT.system(), true)))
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
}
