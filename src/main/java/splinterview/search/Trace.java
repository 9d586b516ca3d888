package splinterview.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import splinterview.logic.Model;
import splinterview.proof.Conjunction;
import splinterview.proof.Fact;
import splinterview.proof.Hypothesis;
import splinterview.proof.Justification;
import splinterview.proof.Refutation;

/** Turns a finished proof into steps, for the searches that record none of their own. */
public final class Trace {
    private static final Comparator<Hypothesis> AS_WRITTEN =
            Comparator.comparing(Hypothesis::side).thenComparingInt(Hypothesis::line);

    private final List<Step> steps = new ArrayList<>();
    private final Set<Fact> derived = new HashSet<>();

    private Trace() {}

    /** The hypotheses, and then the proof depth first. A step's system is the hypotheses and open assumptions. */
    public static List<Step> replay(Refutation proof) {
        Trace trace = new Trace();
        List<Fact> hypotheses = proof.facts().stream()
                .filter(fact -> fact.justification() instanceof Justification.Hyp)
                .sorted(Comparator.comparing(
                        fact -> ((Justification.Hyp) fact.justification()).hypothesis(), AS_WRITTEN))
                .toList();
        trace.derive(hypotheses, hypotheses, Optional.empty());
        trace.replay(proof, hypotheses, Optional.empty());
        return List.copyOf(trace.steps);
    }

    /** The hypotheses, and then their model. */
    public static List<Step> replay(Conjunction conjunction, Model model) {
        Trace trace = new Trace();
        List<Fact> hypotheses =
                conjunction.hypotheses().stream().map(Fact::hypothesis).toList();
        trace.derive(hypotheses, hypotheses, Optional.empty());
        trace.steps.add(new Step(new Step.Satisfy(model), hypotheses, Optional.empty()));
        return List.copyOf(trace.steps);
    }

    private void replay(Refutation node, List<Fact> system, Optional<Fact> branch) {
        derive(node.premises(), system, branch);
        if (node instanceof Refutation.Cases cases) {
            steps.add(new Step(new Step.Open(cases.split(), new Step.Chosen()), system, branch));
            for (int i = 0; i < cases.branches().size(); i++) {
                Fact assumption = cases.assumptions().get(i);
                List<Fact> inside = new ArrayList<>(system);
                inside.add(assumption);
                derive(List.of(assumption), system, Optional.of(assumption));
                replay(cases.branches().get(i), List.copyOf(inside), Optional.of(assumption));
            }
        }
        steps.add(new Step(new Step.Conclude(node), system, branch));
    }

    private void derive(List<Fact> goals, List<Fact> system, Optional<Fact> branch) {
        for (Fact fact : Fact.ancestry(goals, derived)) {
            steps.add(new Step(new Step.Derive(fact), system, branch));
        }
    }
}
