package splinterview.engine;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import splinterview.engine.InterpolationMethod.Source;
import splinterview.engine.guide.GuidedQuery;
import splinterview.interpolation.Labelling;
import splinterview.limits.Budget;
import splinterview.logic.Assertion;
import splinterview.logic.Formula;
import splinterview.logic.Problem;
import splinterview.logic.Side;
import splinterview.search.Steering;
import splinterview.solver.Satisfiability;

/**
 * Confirms candidates with one small proof for each cut. A is the cut's part with its children's interpolants, and B is
 * the negation of its candidate. A wrong candidate only makes a pair satisfiable.
 */
final class StepwiseInterpolator {
    private StepwiseInterpolator() {}

    /** The settings under which a step's interpolant is made of B's atoms, and so says what the candidate says. */
    static SolverSettings keepingCandidates(SolverSettings settings) {
        return settings.withSystem(InterpolationSystem.DUAL)
                .withLabelling(Labelling.MCMILLAN)
                .withSlack(BigInteger.ZERO);
    }

    /**
     * Each answer is read off its cut's proof, and so implies the candidate. At the last cut, B is the root. So the
     * answers are inductive whatever the candidates are. Empty if a step is not refuted.
     */
    static Optional<List<CutResult>> solve(
            GuidedQuery guided, List<Formula> candidates, Source source, SolverSettings settings, Budget budget) {
        int last = candidates.size() - 1;
        Problem end = Subtree.from(guided, last)
                .pair(last, other -> Assertion.of(candidates.get(other)))
                .problem();
        if (Satisfiability.satisfiable(Formula.and(candidates.get(last), end.formula(Side.B)), budget)) {
            return Optional.empty();
        }
        List<CutResult> cuts = new ArrayList<>();
        while (cuts.size() <= last) {
            int cut = cuts.size();
            Subtree step = cut == last ? Subtree.from(guided, cut) : Subtree.of(guided, cut);
            Supplier<CutPair> pair = () -> step.pair(
                    cut,
                    other -> Assertion.of(
                            other == cut ? candidates.get(cut) : cuts.get(other).interpolant()));
            CutResult result = CutResult.solve(pair, source, settings, Optional.empty(), budget)
                    .result();
            if (!(result.answer() instanceof Answer.Interpolant)) {
                return Optional.empty();
            }
            cuts.add(result);
        }
        return Optional.of(List.copyOf(cuts));
    }

    /**
     * The guide's formulas are the answers as they stand. The guide has shown that they are inductive, so no proof runs
     * until it is asked for.
     *
     * @param refutingRoot whether the last cut's B is the root, as in the second version of saved explorations
     */
    static List<CutResult> confirming(
            GuidedQuery guided,
            List<AutomaticGuide.GuidedInterpolant> found,
            SolverSettings settings,
            boolean refutingRoot) {
        IntFunction<Assertion> formulas = cut -> Assertion.of(found.get(cut).interpolant());
        SolverSettings plain = settings.withSteering(Steering.NONE);
        return IntStream.range(0, found.size())
                .mapToObj(cut -> refutingRoot && cut == found.size() - 1
                        ? CutResult.guided(() -> Subtree.from(guided, cut).pair(cut, formulas), plain, found.get(cut))
                        : CutResult.guided(
                                () -> Subtree.of(guided, cut).pair(cut, formulas),
                                keepingCandidates(plain),
                                found.get(cut)))
                .toList();
    }
}
