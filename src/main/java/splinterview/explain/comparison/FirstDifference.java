package splinterview.explain.comparison;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import splinterview.engine.CutProof;
import splinterview.engine.Outcome;
import splinterview.interpolation.Annotation;
import splinterview.interpolation.Handover;
import splinterview.interpolation.Partial;
import splinterview.interpolation.audit.Evidence;
import splinterview.interpolation.audit.Status;
import splinterview.interpolation.resolution.ResolutionAnnotation;
import splinterview.limits.Budget;
import splinterview.limits.DeepStack;
import splinterview.limits.LimitReached;
import splinterview.logic.Formula;
import splinterview.proof.Fact;
import splinterview.proof.Refutation;
import splinterview.proof.resolution.Clause;
import splinterview.search.Step;

/**
 * The first step of a shared proof at which two systems say different things. Two forms of one statement do not count.
 *
 * @param step its position among the steps of the run, or the clauses of the resolution proof, from 0
 */
public record FirstDifference(int step, String rule, Stand first, Stand second) {
    /**
     * What a system has at a step.
     *
     * @param formula a partial interpolant, or at ⊥ an interpolant
     * @param handover present where the system hands the bound over
     */
    public record Stand(Formula formula, Optional<Handover> handover) {}

    private FirstDifference(int step, String rule, Formula first, Formula second) {
        this(step, rule, new Stand(first, Optional.empty()), new Stand(second, Optional.empty()));
    }

    /** Whether both annotate the same proof. */
    static boolean shareProof(CutProof first, CutProof second) {
        return first.isAnnotated()
                && second.isAnnotated()
                && first.run().outcome().equals(second.run().outcome());
    }

    /** For two that share a proof; empty if they agree at each of its steps. */
    static Optional<FirstDifference> find(CutProof first, CutProof second, Budget budget) {
        return DeepStack.call(() -> first.resolution().isPresent()
                ? amongClauses(first.resolution().get(), second.resolution().orElseThrow(), budget)
                : amongSteps(first, second, budget));
    }

    private static Optional<FirstDifference> amongClauses(
            ResolutionAnnotation one, ResolutionAnnotation other, Budget budget) {
        List<Clause> clauses = one.proof().nodes();
        for (int i = 0; i < clauses.size(); i++) {
            Clause clause = clauses.get(i);
            FirstDifference here = new FirstDifference(
                    i, clause.rule(), one.interpolant(clause, budget), other.interpolant(clause, budget));
            if (here.differs(budget)) {
                return Optional.of(here);
            }
        }
        return Optional.empty();
    }

    private static Optional<FirstDifference> amongSteps(CutProof first, CutProof second, Budget budget) {
        Refutation proof = ((Outcome.Refuted) first.run().outcome()).proof();
        Set<Fact> facts = new HashSet<>(proof.facts());
        Set<Refutation> nodes = new HashSet<>(proof.nodes());
        Annotation one = first.annotation().orElseThrow();
        Annotation other = second.annotation().orElseThrow();
        List<Step> steps = first.run().steps();
        for (int i = 0; i < steps.size(); i++) {
            budget.tick();
            Optional<FirstDifference> here = Optional.empty();
            if (steps.get(i).action() instanceof Step.Derive derive && facts.contains(derive.fact())) {
                Optional<Partial> mine = one.partial(derive.fact());
                Optional<Partial> theirs = other.partial(derive.fact());
                if (mine.isPresent() && theirs.isPresent()) {
                    String rule = derive.fact().justification().rule();
                    here = Optional.of(new FirstDifference(
                            i,
                            rule,
                            new Stand(mine.get().ofA(), one.handover(derive.fact())),
                            new Stand(theirs.get().ofA(), other.handover(derive.fact()))));
                }
            } else if (steps.get(i).action() instanceof Step.Conclude end && nodes.contains(end.node())) {
                Refutation node = end.node();
                here = Optional.of(new FirstDifference(
                        i, node.rule(), one.interpolant(node, budget), other.interpolant(node, budget)));
            }
            if (here.isPresent() && here.get().differs(budget)) {
                return here;
            }
        }
        return Optional.empty();
    }

    private boolean differs(Budget budget) {
        Formula one = first.formula();
        Formula other = second.formula();
        return !one.equals(other) && (refuted(one, other, budget) || refuted(other, one, budget));
    }

    /** An undecided step might be the first, so it ends the search. */
    private static boolean refuted(Formula premise, Formula conclusion, Budget budget) {
        Evidence evidence = Evidence.of(premise, conclusion, budget);
        if (evidence instanceof Evidence.Undecided undecided) {
            throw new LimitReached(undecided.reason());
        }
        return evidence.status() == Status.FAILS;
    }
}
