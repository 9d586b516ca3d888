package splinterview.modelcheck;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import splinterview.engine.Answer;
import splinterview.engine.Engine;
import splinterview.engine.Settings;
import splinterview.engine.Solution;
import splinterview.engine.SolvedQuery;
import splinterview.limits.Budget;
import splinterview.logic.Assertion;
import splinterview.logic.Formula;
import splinterview.logic.Problem;
import splinterview.logic.Query;
import splinterview.logic.Side;
import splinterview.modelcheck.inference.InductiveFact;
import splinterview.modelcheck.system.Subformulas;

/**
 * The answers at the cuts of a query, with the facts that the automatic guide put into them. The interpolants are
 * inductive for the query as it was given. Cuts count from 0.
 */
public final class GuidedSequence {
    private final Query query;
    private final Settings settings;
    private final List<Answer> answers;
    private final List<List<InductiveFact>> facts;

    /** Present if the interpolants are just the engine's, which then has their proofs. */
    private final Optional<SolvedQuery> plain;

    GuidedSequence(SolvedQuery solved) {
        this.query = solved.query();
        this.settings = solved.settings();
        this.answers = solved.answers();
        this.facts = Collections.nCopies(query.cuts(), List.of());
        this.plain = Optional.of(solved);
    }

    GuidedSequence(Query query, Settings settings, List<Formula> interpolants, List<List<InductiveFact>> facts) {
        this.query = query;
        this.settings = settings;
        this.answers = interpolants.stream()
                .<Answer>map(formula -> new Answer.Interpolant(formula, formula))
                .toList();
        this.facts = List.copyOf(facts);
        this.plain = Optional.empty();
    }

    /** The sequence with the facts of each cut asserted in the part after it. */
    static Query assuming(Query sequence, IntFunction<Formula> facts) {
        List<Query.Part> parts = new ArrayList<>(sequence.parts());
        for (int cut = 0; cut < sequence.cuts(); cut++) {
            Query.Part part = parts.get(cut + 1);
            Stream<Assertion> assumed =
                    Subformulas.conjuncts(facts.apply(cut)).stream().map(Assertion::of);
            parts.set(
                    cut + 1,
                    new Query.Part(
                            part.name(),
                            Stream.concat(assumed, part.assertions().stream()).toList(),
                            part.children()));
        }
        return new Query(parts, sequence.background());
    }

    public Query query() {
        return query;
    }

    /** One for each cut, up to the first that is not an interpolant. */
    public List<Answer> answers() {
        return answers;
    }

    /** The interpolants among the answers. */
    public List<Formula> interpolants() {
        return answers.stream()
                .flatMap(answer ->
                        answer instanceof Answer.Interpolant found ? Stream.of(found.formula()) : Stream.empty())
                .toList();
    }

    /** What the guide gave to the interpolant of a cut, over that cut's variables. */
    public List<InductiveFact> facts(int cut) {
        return facts.get(cut);
    }

    /** The engine's own result, if the guide changed nothing. */
    public Optional<SolvedQuery> unguided() {
        return plain;
    }

    /**
     * The proof of a cut, built on demand. With a guide, it shows that the interpolant before and the cut's part
     * contradict the negation of the cut's interpolant; at the last cut, that they contradict the last part.
     */
    public Solution solution(int cut, Budget budget) {
        if (plain.isPresent()) {
            return plain.get().solution(cut, budget);
        }
        List<Assertion> a = new ArrayList<>(query.background());
        List<Assertion> b = new ArrayList<>(query.background());
        assumptions(cut)
                .forEach(assumption -> (assumption.side() == Side.A ? a : b).add(Assertion.of(assumption.formula())));
        a.addAll(query.parts().get(cut).assertions());
        if (cut == query.cuts() - 1) {
            b.addAll(query.parts().get(cut + 1).assertions());
        }
        Solution proved = Engine.solve(new Problem(a, b), settings, budget);
        return proved.answer() instanceof Answer.Interpolant found
                ? new Solution(
                        settings,
                        proved.run(),
                        proved.annotation(),
                        proved.resolution(),
                        new Answer.Interpolant(interpolant(cut), found.raw()))
                : proved;
    }

    /** The assertions of a cut's proof that are interpolants, and not input. */
    public List<SolvedQuery.Assumption> assumptions(int cut) {
        if (plain.isPresent()) {
            return plain.get().assumptions(cut);
        }
        List<SolvedQuery.Assumption> assumptions = new ArrayList<>();
        if (cut > 0) {
            assumptions.add(new SolvedQuery.Assumption(cut - 1, Side.A, interpolant(cut - 1), false));
        }
        if (cut < query.cuts() - 1) {
            assumptions.add(new SolvedQuery.Assumption(cut, Side.B, Formula.not(interpolant(cut)), true));
        }
        return assumptions;
    }

    /** A lazy list, as {@link SolvedQuery#solutions()} is. */
    public List<Solution> solutions() {
        return SolvedQuery.solutions(answers, cut -> solution(cut, Budget.unlimited()));
    }

    private Formula interpolant(int cut) {
        return ((Answer.Interpolant) answers.get(cut)).formula();
    }
}
