package splinterview.engine;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.RandomAccess;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;
import splinterview.limits.Budget;
import splinterview.limits.DeepStack;
import splinterview.logic.Formula;
import splinterview.logic.Query;
import splinterview.logic.Side;

/**
 * The answers at all cuts of a pair, a sequence or a tree. The interpolants are inductive. A cut's proof is built only
 * when it is asked for. Cuts count from 0, and any number of threads may use an instance.
 */
public final class SolvedQuery {
    /**
     * An assertion of a cut's proof that stands for parts of the input: the interpolant of another cut. A proof
     * that was given its goal has the negation of that in B, as an assumption of its own cut.
     *
     * @param side where it stands in the pair of the proof
     * @param formula as it is asserted
     * @param negated whether it is the interpolant's negation, which stands for the parts above that cut
     */
    public record Assumption(int cut, Side side, Formula formula, boolean negated) {}

    private final Query query;
    private final Settings settings;
    private final List<SolvedCut> cuts;
    private final List<Answer> answers;

    private SolvedQuery(Query query, Settings settings, List<SolvedCut> cuts) {
        this.query = query;
        this.settings = settings;
        this.cuts = cuts;
        this.answers = cuts.stream().map(SolvedCut::answer).toList();
    }

    /** A limit never escapes from here: it becomes {@link Answer.Unknown}. */
    public static SolvedQuery solve(Query query, Settings settings, Budget budget) {
        return new SolvedQuery(query, settings, DeepStack.call(() -> TreeInterpolator.solve(query, settings, budget)));
    }

    /**
     * Proves each cut afresh from the pair that {@link Query#nextCut} gives, which takes quadratic time. The moves and
     * notes in explorations of version 1 refer to these proofs.
     */
    public static SolvedQuery solveInOrder(Query query, Settings settings, Budget budget) {
        return new SolvedQuery(
                query, settings, DeepStack.call(() -> TreeInterpolator.inOrder(query, settings, budget)));
    }

    /**
     * For inductive interpolants that were found in another way, one for each cut. A cut's proof refutes its part and its
     * children's interpolants together with the negation of its own; the last cut's proof, together with the root.
     */
    public static SolvedQuery of(Query query, Settings settings, List<Formula> interpolants) {
        List<Formula> given = List.copyOf(interpolants);
        if (given.size() != query.cuts()) {
            throw new IllegalArgumentException(given.size() + " interpolants for " + query.cuts() + " cuts");
        }
        List<SolvedCut> cuts = new ArrayList<>();
        for (int i = 0; i < given.size(); i++) {
            int cut = i;
            Settings rules = cut == given.size() - 1 ? settings : StepwiseInterpolator.keepingCandidates(settings);
            cuts.add(SolvedCut.given(given.get(cut), () -> Subtree.step(query, cut, given::get), rules)
                    .askedWith(settings));
        }
        return new SolvedQuery(query, settings, List.copyOf(cuts));
    }

    public Query query() {
        return query;
    }

    public Settings settings() {
        return settings;
    }

    /** One for each cut, up to the first that is not an interpolant. */
    public List<Answer> answers() {
        return answers;
    }

    /** The answers of any list of solutions. For a list from {@link #solutions}, no proof is built. */
    public static List<Answer> answers(List<Solution> solutions) {
        return solutions instanceof LazySolutions lazy
                ? lazy.answers
                : solutions.stream().map(Solution::answer).toList();
    }

    /** Whether every cut has an interpolant. */
    public boolean isComplete() {
        return answers.isEmpty() || answers.get(answers.size() - 1) instanceof Answer.Interpolant;
    }

    /** The interpolants among the answers. */
    public List<Formula> interpolants() {
        return answers.stream()
                .filter(Answer.Interpolant.class::isInstance)
                .map(answer -> ((Answer.Interpolant) answer).formula())
                .toList();
    }

    /**
     * The proof that gives the answer at a cut. Its pair has the {@link #assumptions} in place of some parts. If the
     * budget ends before the proof is built, the solution's answer is {@link Answer.Unknown}.
     */
    public Solution solution(int cut, Budget budget) {
        return DeepStack.call(() -> cuts.get(cut).solution().apply(budget));
    }

    public List<Assumption> assumptions(int cut) {
        return cuts.get(cut).assumptions().get();
    }

    /** An unmodifiable list with a solution for each answer. Each is built when it is first read, with no time limit. */
    public List<Solution> solutions() {
        return solutions(answers, cut -> solution(cut, Budget.unlimited()));
    }

    /** A lazy list of the solutions that have these answers. */
    public static List<Solution> solutions(List<Answer> answers, IntFunction<Solution> solution) {
        return new LazySolutions(List.copyOf(answers), solution);
    }

    /** As {@link List#copyOf}, but a list from {@link #solutions} stays lazy. */
    public static List<Solution> copyOf(List<Solution> solutions) {
        return solutions instanceof LazySolutions ? solutions : List.copyOf(solutions);
    }

    private static final class LazySolutions extends AbstractList<Solution> implements RandomAccess {
        private final List<Answer> answers;
        private final IntFunction<Solution> solution;
        /** Proofs are compared by identity, so each cut must always give the same one. */
        private final Map<Integer, Solution> built = new ConcurrentHashMap<>();

        LazySolutions(List<Answer> answers, IntFunction<Solution> solution) {
            this.answers = answers;
            this.solution = solution;
        }

        @Override
        public Solution get(int cut) {
            return built.computeIfAbsent(cut, solution::apply);
        }

        @Override
        public int size() {
            return answers.size();
        }
    }
}
