package splinterview.engine;

import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import splinterview.engine.SolvedQuery.Assumption;
import splinterview.limits.Budget;
import splinterview.logic.Formula;

/** The answer at one cut, with the means to rebuild the proof that gave it. */
record SolvedCut(Answer answer, Supplier<List<Assumption>> assumptions, Function<Budget, Solution> solution) {
    /** An interpolant that the pair's A implies, with the refutation of the pair as its proof. */
    static SolvedCut given(Formula interpolant, Supplier<Subtree.Pair> pair, Settings settings) {
        return new SolvedCut(
                new Answer.Interpolant(interpolant, interpolant),
                () -> pair.get().assumptions(),
                budget -> {
                    Solution proved = Engine.solve(pair.get().problem(), settings, budget);
                    return proved.answer() instanceof Answer.Interpolant own
                            ? new Solution(
                                    settings,
                                    proved.run(),
                                    proved.annotation(),
                                    proved.resolution(),
                                    new Answer.Interpolant(interpolant, own.raw()))
                            : proved;
                });
    }
}
