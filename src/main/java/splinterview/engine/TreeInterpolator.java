package splinterview.engine;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Supplier;
import splinterview.limits.Budget;
import splinterview.logic.Formula;
import splinterview.logic.Problem;
import splinterview.logic.Query;
import splinterview.logic.Side;
import splinterview.proof.Conjunction;
import splinterview.proof.InvalidProof;
import splinterview.search.Step;
import splinterview.search.Trace;

/**
 * Finds inductive interpolants for a sequence or a tree by divide and conquer: it interpolates one cut of a {@link
 * Subtree}, and goes on with the two subtrees that this leaves.
 */
final class TreeInterpolator {
    private final Query query;
    private final Settings settings;
    private final boolean inOrder;
    private final AtomicReferenceArray<SolvedCut> cuts;

    /** In order, each step takes the first cut that is left; otherwise it takes the middle one. */
    TreeInterpolator(Query query, Settings settings, boolean inOrder) {
        this.query = query;
        this.settings = settings;
        this.inOrder = inOrder;
        this.cuts = new AtomicReferenceArray<>(query.cuts());
    }

    /** The cuts in order, up to the first that has no interpolant. */
    List<SolvedCut> solve(Budget budget) {
        Optional<Solution> failure = solve(Subtree.whole(query), budget);
        List<SolvedCut> solved = new ArrayList<>();
        while (solved.size() < cuts.length() && cuts.get(solved.size()) != null) {
            solved.add(cuts.get(solved.size()));
        }
        if (failure.isPresent()) {
            Subtree.Pair pair = Subtree.from(query, solved.size()).pair(solved.size(), this::interpolant);
            Solution solution = restated(failure.get(), pair.problem(), budget);
            solved.add(new SolvedCut(solution.answer(), pair::assumptions, unused -> solution));
        }
        return solved;
    }

    /** Returns the first solution that is not an interpolant. */
    private Optional<Solution> solve(Subtree whole, Budget budget) {
        Deque<Subtree> open = new ArrayDeque<>(List.of(whole));
        while (!open.isEmpty()) {
            Subtree subtree = open.pop();
            if (subtree.cuts() == 0) {
                continue;
            }
            int cut = inOrder ? subtree.firstCut() : subtree.middleCut();
            Solution solution =
                    Engine.solve(subtree.pair(cut, this::interpolant).problem(), settings, budget);
            if (solution.answer() instanceof Answer.Satisfiable && subtree.cuts() < query.cuts()) {
                throw new InvalidProof("an interpolant does not separate its cut");
            }
            if (!(solution.answer() instanceof Answer.Interpolant)) {
                return Optional.of(solution);
            }
            cuts.set(cut, solved(solution, () -> subtree.pair(cut, this::interpolant)));
            open.push(subtree.side(cut, Side.B));
            open.push(subtree.side(cut, Side.A));
        }
        return Optional.empty();
    }

    /** The search repeats exactly, so a proof need not be kept. The choice of {@code simplest} can depend on time. */
    private SolvedCut solved(Solution solution, Supplier<Subtree.Pair> pair) {
        Answer answer = solution.answer();
        boolean keep = query.cuts() == 1 || settings.system() == InterpolationSystem.SIMPLEST;
        return new SolvedCut(
                answer,
                () -> pair.get().assumptions(),
                keep
                        ? unused -> solution
                        : budget -> Interpolator.repeat(
                                Engine.prove(pair.get().problem(), settings, budget), settings, answer, budget));
    }

    /** A model of the whole query, or a limit, as the solution of the first cut that has no interpolant. */
    private Solution restated(Solution failure, Problem pair, Budget budget) {
        if (failure.run().problem().equals(pair)) {
            return failure;
        }
        Optional<Conjunction> conjunction = Conjunction.of(pair);
        Outcome outcome = failure.answer() instanceof Answer.Unknown unknown
                ? new Outcome.Stopped(unknown.reason())
                : failure.run().outcome();
        List<Step> steps = outcome instanceof Outcome.Consistent consistent && conjunction.isPresent()
                ? Trace.replay(conjunction.get(), consistent.model())
                : List.of();
        Run run = new Run(pair, conjunction.map(Conjunction::locality).orElseGet(pair::locality), outcome, steps);
        return new Interpolator(run, settings, budget).solution();
    }

    private Formula interpolant(int cut) {
        return ((Answer.Interpolant) cuts.get(cut).answer()).formula();
    }
}
