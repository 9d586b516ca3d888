package splinterview.engine;

import java.util.ArrayList;
import java.util.List;
import splinterview.limits.Budget;
import splinterview.limits.DeepStack;
import splinterview.logic.Formula;
import splinterview.logic.Problem;
import splinterview.logic.Query;

/** The entry to the mathematics. A limit never escapes from here: it becomes {@link Answer.Unknown}. */
public final class Engine {
    private Engine() {}

    public static Solution solve(Problem problem, Settings settings, Budget budget) {
        return interpolate(prove(problem, settings, budget), settings, budget);
    }

    /**
     * Solves one cut after another, each with its children's interpolants in place of their formulas, which makes
     * the interpolants inductive. The list ends early, at the first cut whose answer is not an interpolant.
     */
    public static List<Solution> solve(Query query, Settings settings, Budget budget) {
        List<Solution> solutions = new ArrayList<>();
        List<Formula> interpolants = new ArrayList<>();
        while (interpolants.size() == solutions.size() && solutions.size() < query.cuts()) {
            Solution solution = solve(query.nextCut(interpolants), settings, budget);
            solutions.add(solution);
            if (solution.answer() instanceof Answer.Interpolant interpolant) {
                interpolants.add(interpolant.formula());
            }
        }
        return solutions;
    }

    /** Searches, with the settings' strategy, order and steering. */
    public static Run prove(Problem problem, Settings settings, Budget budget) {
        return DeepStack.call(() -> new Prover(problem, settings, budget).run());
    }

    /** Reads a run with the settings' system, labelling and slack. */
    public static Solution interpolate(Run run, Settings settings, Budget budget) {
        return DeepStack.call(() -> new Interpolator(run, settings, budget).solution());
    }
}
