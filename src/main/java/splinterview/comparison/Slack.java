package splinterview.comparison;

import java.math.BigInteger;
import java.util.stream.Stream;
import splinterview.engine.InterpolationSystem;
import splinterview.engine.Outcome;
import splinterview.engine.Run;
import splinterview.engine.Settings;
import splinterview.proof.Refutation;
import splinterview.proof.resolution.Clause;

/** At a Close on c ≤ 0, each r − k ≤ 0 with 0 ≤ k &lt; c is an interpolant. The slack is that k. */
public final class Slack {
    private Slack() {}

    /** The largest slack that still changes some leaf of the run's proof. */
    public static BigInteger most(Run run) {
        return refutations(run.outcome())
                .flatMap(proof -> proof.nodes().stream())
                .flatMap(node -> node instanceof Refutation.Close close ? Stream.of(close.fact()) : Stream.empty())
                .filter(contradiction -> !contradiction.isEquality())
                .map(contradiction -> contradiction.term().constant().subtract(BigInteger.ONE))
                .reduce(BigInteger.ZERO, BigInteger::max);
    }

    private static Stream<Refutation> refutations(Outcome outcome) {
        if (outcome instanceof Outcome.Resolved resolved) {
            return resolved.proof().lemmas().stream().map(Clause.Lemma::refutation);
        }
        return outcome instanceof Outcome.Refuted refuted ? Stream.of(refuted.proof()) : Stream.empty();
    }

    /** Whether the system has a boundary to move. */
    public static boolean moves(InterpolationSystem system) {
        return switch (system) {
            case GUARDED, ROUNDING, DUAL -> true;
            case PAPER, STRONGEST, WEAKEST, SIMPLEST -> false;
        };
    }

    /** The settings with this slack, and with {@code guarded} in place of a system that has no use for one. */
    public static Settings apply(Settings settings, BigInteger slack) {
        return (moves(settings.system()) ? settings : settings.withSystem(InterpolationSystem.GUARDED))
                .withSlack(slack);
    }
}
