package splinterview.modelcheck;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import splinterview.engine.Answer;
import splinterview.engine.Solution;
import splinterview.engine.SolvedQuery;
import splinterview.limits.Budget;
import splinterview.logic.Assertion;
import splinterview.logic.Formula;
import splinterview.logic.Query;
import splinterview.modelcheck.inference.InductiveFact;
import splinterview.modelcheck.system.Subformulas;

/**
 * The answers at the cuts of a query, with the facts that the automatic guide put into them. Cuts count from 0.
 *
 * @param solved its interpolants are inductive for the query as it was given, with no fact assumed
 * @param facts for each cut, what the guide gave to its interpolant, over that cut's variables
 */
public record GuidedSequence(SolvedQuery solved, List<List<InductiveFact>> facts) {
    public GuidedSequence {
        facts = facts.stream().map(List::copyOf).toList();
    }

    /** With nothing from the guide. */
    GuidedSequence(SolvedQuery solved) {
        this(solved, Collections.nCopies(solved.query().cuts(), List.of()));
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
        return solved.query();
    }

    /** One for each cut, up to the first that is not an interpolant. */
    public List<Answer> answers() {
        return solved.answers();
    }

    public List<Formula> interpolants() {
        return solved.interpolants();
    }

    public List<InductiveFact> facts(int cut) {
        return facts.get(cut);
    }

    /** The proof of a cut, built on demand. */
    public Solution solution(int cut, Budget budget) {
        return solved.solution(cut, budget);
    }
}
