package splinterview.engine;

import java.util.List;
import splinterview.limits.Budget;
import splinterview.limits.DeepStack;
import splinterview.logic.Problem;
import splinterview.logic.Query;

/** The entry to the mathematics. A limit never escapes from here: it becomes {@link Answer.Unknown}. */
public final class Engine {
    private Engine() {}

    public static Solution solve(Problem problem, Settings settings, Budget budget) {
        return interpolate(prove(problem, settings, budget), settings, budget);
    }

    /**
     * The solutions of a {@link SolvedQuery}, each built when it is first read. The list ends early, at the first cut
     * whose answer is not an interpolant.
     */
    public static List<Solution> solve(Query query, Settings settings, Budget budget) {
        return SolvedQuery.solve(query, settings, budget).solutions();
    }

    /** Searches, with the settings' strategy, order and steering. */
    public static Run prove(Problem problem, Settings settings, Budget budget) {
        return DeepStack.call(() -> new Prover(problem, settings, budget).run());
    }

    /** Interpolates from a run, with the settings' system, labelling and slack. */
    public static Solution interpolate(Run run, Settings settings, Budget budget) {
        return DeepStack.call(() -> new Interpolator(run, settings, budget).solution());
    }
}
