package splinterview.engine.blame;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import splinterview.limits.Budget;
import splinterview.logic.Assertion;
import splinterview.logic.Formula;
import splinterview.solver.Satisfiability;

/** Small sets of premises that imply a goal: unsat cores of the premises with its negation. */
final class ImplyingCores {
    private static final long TICKS_TO_DECIDE = 1_000_000;
    private static final long TICKS_TO_MINIMISE = 200_000;
    /** Minimising takes a call of the prover for each premise. */
    private static final int MOST_MINIMISED = 100;

    private ImplyingCores() {}

    /**
     * Some of the premises that imply the goal; empty if all together do not, or if that is too hard to decide. As far
     * as the effort allows, none can be left out. The last ones are the first to go.
     */
    static <T> Optional<List<T>> implying(List<T> premises, Function<T, Formula> meaning, Formula goal, Budget budget) {
        Assertion negation = Assertion.of(Formula.not(goal));
        return budget.attempt(TICKS_TO_DECIDE, part -> core(premises, meaning, negation, part))
                .flatMap(core -> core)
                .map(core -> core.size() > MOST_MINIMISED ? core : minimised(core, meaning, negation, budget));
    }

    private static <T> List<T> minimised(
            List<T> core, Function<T, Formula> meaning, Assertion negation, Budget budget) {
        List<T> kept = new ArrayList<>(core);
        budget.attempt(TICKS_TO_MINIMISE, part -> {
            for (int i = core.size() - 1; i >= 0; i--) {
                List<T> rest = new ArrayList<>(kept);
                if (rest.remove(core.get(i))) {
                    core(rest, meaning, negation, part).ifPresent(kept::retainAll);
                }
            }
            return kept;
        });
        return kept;
    }

    private static <T> Optional<List<T>> core(
            List<T> premises, Function<T, Formula> meaning, Assertion negation, Budget budget) {
        return Satisfiability.assuming(
                premises.stream().map(meaning).toList(),
                negation,
                budget,
                model -> Optional.empty(),
                core -> Optional.of(core.stream().map(premises::get).toList()));
    }
}
