package splinterview.proof.resolution;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import splinterview.limits.Budget;
import splinterview.proof.Checker;
import splinterview.proof.Hypothesis;
import splinterview.proof.InvalidProof;

/** Replays a resolution proof. It trusts the input clauses, and nothing of the search. */
public final class ResolutionChecker {
    private ResolutionChecker() {}

    /** Returns if the proof refutes its input clauses, and otherwise throws {@link InvalidProof}. */
    public static void check(Resolution proof, Budget budget) {
        require(proof.root().literals().isEmpty(), "the last clause is not empty", proof.root());
        Set<Clause> inputs = new HashSet<>(proof.clauses().inputs());
        for (Clause clause : proof.nodes()) {
            if (clause instanceof Clause.Resolvent resolvent) {
                checkChain(resolvent, budget);
            } else if (clause instanceof Clause.Lemma lemma) {
                checkLemma(lemma, proof.clauses(), budget);
            } else {
                require(inputs.contains(clause), "not in the input", clause);
            }
        }
    }

    private static void checkChain(Clause.Resolvent resolvent, Budget budget) {
        Set<Literal> left = new HashSet<>(resolvent.first().literals());
        for (Clause.Step step : resolvent.steps()) {
            List<Literal> premise = step.premise().literals();
            budget.tick(1 + premise.size() / 16);
            require(
                    premise.contains(step.pivot()) && left.remove(step.pivot().negate()),
                    "a pivot is missing from its clauses",
                    resolvent);
            for (Literal literal : premise) {
                if (!literal.equals(step.pivot())) {
                    left.add(literal);
                }
            }
        }
        require(left.equals(new HashSet<>(resolvent.literals())), "not the resolvent", resolvent);
    }

    private static void checkLemma(Clause.Lemma lemma, Clauses clauses, Budget budget) {
        List<Hypothesis> hypotheses = lemma.conjunction().hypotheses();
        require(hypotheses.size() == lemma.literals().size(), "a lemma needs a hypothesis for each literal", lemma);
        for (int i = 0; i < hypotheses.size(); i++) {
            Hypothesis hypothesis = hypotheses.get(i);
            require(
                    hypothesis
                            .constraint()
                            .equals(lemma.literals().get(i).negate().formula()),
                    "a hypothesis is not the opposite of its literal",
                    lemma);
            require(!clauses.locality().isMixed(hypothesis.constraint().term()), "a literal is mixed", lemma);
        }
        Checker.check(hypotheses, lemma.refutation(), budget);
    }

    private static void require(boolean holds, String fault, Clause clause) {
        if (!holds) {
            throw new InvalidProof(fault + ": " + clause);
        }
    }
}
