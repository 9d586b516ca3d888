package splinterview.engine;

import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import splinterview.engine.SolvedQuery.Assumption;
import splinterview.limits.Budget;
import splinterview.logic.Formula;

/** The answer at one cut, with the means to build the proof that gives it. */
record SolvedCut(Answer answer, Supplier<List<Assumption>> assumptions, Function<Budget, Solution> solution) {
    /** Forgets the proof, as the search repeats exactly. The choice of {@code simplest} can depend on the time left. */
    static SolvedCut of(Solution solution, Supplier<Subtree.Pair> pair) {
        Answer answer = solution.answer();
        Settings settings = solution.settings();
        if (settings.system() == InterpolationSystem.SIMPLEST) {
            return keeping(solution, pair);
        }
        return new SolvedCut(
                answer,
                () -> pair.get().assumptions(),
                budget -> Interpolator.repeat(
                        Engine.prove(pair.get().problem(), settings, budget), settings, answer, budget));
    }

    static SolvedCut keeping(Solution solution, Supplier<Subtree.Pair> pair) {
        return new SolvedCut(solution.answer(), () -> pair.get().assumptions(), unused -> solution);
    }

    /** An interpolant that the pair's A implies, with the refutation of the pair as its proof. */
    static SolvedCut given(Formula interpolant, Supplier<Subtree.Pair> pair, Settings settings) {
        return new SolvedCut(
                new Answer.Interpolant(interpolant, interpolant),
                () -> pair.get().assumptions(),
                budget -> {
                    Solution proved = Engine.solve(pair.get().problem(), settings, budget);
                    return proved.answer() instanceof Answer.Interpolant own
                            ? with(proved, settings, new Answer.Interpolant(interpolant, own.raw()))
                            : proved;
                });
    }

    /** As for {@code simplest}, a solution has the settings that were asked for, whichever system annotates it. */
    SolvedCut askedWith(Settings settings) {
        return new SolvedCut(answer, assumptions, solution.andThen(built -> with(built, settings, built.answer())));
    }

    private static Solution with(Solution solution, Settings settings, Answer answer) {
        return new Solution(settings, solution.run(), solution.annotation(), solution.resolution(), answer);
    }

    /** Of a cut whose answer is an interpolant. */
    Formula interpolant() {
        return ((Answer.Interpolant) answer).formula();
    }
}
