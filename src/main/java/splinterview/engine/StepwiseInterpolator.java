package splinterview.engine;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import splinterview.interpolation.Labelling;
import splinterview.limits.Budget;
import splinterview.logic.Formula;
import splinterview.logic.Problem;
import splinterview.logic.Query;
import splinterview.logic.Side;
import splinterview.solver.Satisfiability;

/**
 * Turns candidates into interpolants with one small proof for each cut. A is the cut's part with its children's
 * interpolants, and B is the negation of its candidate; at the last cut, B is the root. So the results are inductive
 * whatever the candidates are, and a wrong candidate only makes a pair satisfiable.
 */
final class StepwiseInterpolator {
    private StepwiseInterpolator() {}

    /** The settings under which a step's interpolant is made of B's atoms, and so says what the candidate says. */
    static Settings keepingCandidates(Settings settings) {
        return settings.withSystem(InterpolationSystem.DUAL)
                .withLabelling(Labelling.MCMILLAN)
                .withSlack(BigInteger.ZERO);
    }

    /** Empty if a step is not refuted. */
    static Optional<List<SolvedCut>> solve(Query query, List<Formula> candidates, Settings settings, Budget budget) {
        Problem end = Subtree.step(query, query.cuts() - 1, candidates::get).problem();
        if (Satisfiability.satisfiable(Formula.and(candidates.get(query.cuts() - 1), end.formula(Side.B)), budget)) {
            return Optional.empty();
        }
        List<SolvedCut> cuts = new ArrayList<>();
        while (cuts.size() < query.cuts()) {
            int cut = cuts.size();
            Supplier<Subtree.Pair> pair = () -> Subtree.step(
                    query,
                    cut,
                    other ->
                            other == cut ? candidates.get(cut) : cuts.get(other).interpolant());
            Solution solution = Engine.solve(pair.get().problem(), settings, budget);
            if (!(solution.answer() instanceof Answer.Interpolant)) {
                return Optional.empty();
            }
            cuts.add(SolvedCut.of(solution, pair));
        }
        return Optional.of(List.copyOf(cuts));
    }
}
