package splinterview.ui.strength;

import java.math.BigInteger;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import splinterview.engine.InterpolationSystem;
import splinterview.explain.comparison.Comparison;
import splinterview.explain.comparison.Variant;
import splinterview.explain.exploration.Exploration;
import splinterview.explain.exploration.SolvedExploration;
import splinterview.limits.Budget;

/**
 * A comparison under way.
 *
 * @param pending the variants still to be tried
 */
record Survey(Comparison comparison, List<Variant> pending) {
    /** A small problem is done in one batch, and a large one is shown as it grows. */
    private static final Duration BATCH = Duration.ofMillis(300);

    static Survey start(SolvedExploration solved, Budget budget) {
        return new Survey(Comparison.empty(solved), Variant.all(solved)).advance(budget);
    }

    Survey advance(Budget budget) {
        long start = System.nanoTime();
        Comparison grown = comparison;
        int done = 0;
        while (done < pending.size() && System.nanoTime() - start < BATCH.toNanos()) {
            grown = grown.with(pending.get(done++), budget);
        }
        return new Survey(grown, pending.subList(done, pending.size()));
    }

    Survey abandoned() {
        Comparison rest = comparison;
        for (Variant variant : pending) {
            rest = rest.without(variant.name(), "stopped");
        }
        return new Survey(rest, List.of());
    }

    Optional<Variant> next() {
        return pending.stream().findFirst();
    }

    /** Whether it serves this result too. Another system or slack only adds an entry. */
    boolean covers(SolvedExploration solved) {
        return covers(comparison, solved.exploration());
    }

    static boolean covers(Comparison comparison, Exploration exploration) {
        return SolvedExploration.isSameQuestion(neutral(comparison.base().exploration()), neutral(exploration));
    }

    private static Exploration neutral(Exploration exploration) {
        return exploration.withSettings(
                exploration.settings().withSystem(InterpolationSystem.GUARDED).withSlack(BigInteger.ZERO));
    }
}
