package splinterview.comparison;

import java.math.BigInteger;
import splinterview.engine.InterpolationSystem;
import splinterview.engine.Outcome;
import splinterview.engine.Run;
import splinterview.engine.Settings;
import splinterview.proof.Refutation;

/** At a Close on c ≤ 0, each r − k ≤ 0 with 0 ≤ k &lt; c is an interpolant. The slack is that k. */
public final class Slack {
    private Slack() {}

    /** The largest slack that still changes some leaf of the run's proof. */
    public static BigInteger most(Run run) {
        if (!(run.outcome() instanceof Outcome.Refuted refuted)) {
            return BigInteger.ZERO;
        }
        BigInteger most = BigInteger.ZERO;
        for (Refutation node : refuted.proof().nodes()) {
            if (node instanceof Refutation.Close close && !close.fact().isEquality()) {
                most = most.max(close.fact().term().constant().subtract(BigInteger.ONE));
            }
        }
        return most;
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
