package splinterview.explain.export;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.TreeSet;
import splinterview.explain.exploration.Detail;
import splinterview.explain.figure.graph.Derivation;
import splinterview.explain.figure.graph.Derivation.Inference;
import splinterview.explain.narration.Summary;
import splinterview.explain.outline.Outline;
import splinterview.explain.outline.OutlineStep;
import splinterview.explain.outline.OutlineStep.Kind;
import splinterview.limits.Budget;
import splinterview.syntax.MathText;

/**
 * The inferences of a level of detail above that of rules. Only the results of its steps stay, each with its rule's number, and a premise
 * that does not stay gives way to its own premises.
 */
final class InferenceGraph {
    private final Outline outline;
    private final Map<Integer, Inference> rules = new HashMap<>();

    /** The rules that stay, each with the step that it is a result of. */
    private final Map<Integer, OutlineStep> kept = new TreeMap<>();

    private InferenceGraph(Outline outline, List<Inference> all) {
        this.outline = outline;
        all.forEach(inference -> rules.put(inference.step(), inference));
    }

    static List<Inference> of(Outline outline, Detail detail, List<Inference> all, Budget budget) {
        // The steps of a resolution proof differ from its rules only in the input clauses, which a graph needs.
        if (detail == Detail.STEPS && outline.isResolution()) {
            return all;
        }
        InferenceGraph graph = new InferenceGraph(outline, all);
        outline.steps(detail).forEach(step -> graph.keep(step, detail));
        List<Inference> inferences = new ArrayList<>();
        graph.kept.forEach((rule, step) -> {
            budget.tick(step.size());
            if (graph.rules.containsKey(rule)) {
                inferences.add(graph.contracted(graph.rule(rule), step));
            }
        });
        return inferences;
    }

    /** The name of a step's node in a graph format. */
    static String id(int step) {
        return "s" + (step + 1);
    }

    /** Whose hypotheses an inference rests on, as the data formats write it. */
    static String origin(Derivation.Inference inference) {
        return switch (inference.origin()) {
            case A -> "A";
            case B -> "B";
            case BOTH -> "both";
            case NEITHER -> "neither";
        };
    }

    private void keep(OutlineStep step, Detail detail) {
        outline.results(step).forEach(rule -> kept.put(rule, step));
        kept.put(step.last(), step);
        outline.inputs(step).forEach(rule -> kept.putIfAbsent(rule, outline.containing(rule, detail)));
        for (OutlineStep branch : step.branches()) {
            kept.put(branch.anchor(), branch);
            kept.put(branch.last(), branch);
        }
    }

    private Inference rule(int rule) {
        return Objects.requireNonNull(rules.get(rule));
    }

    private Inference contracted(Inference result, OutlineStep step) {
        TreeSet<Integer> premises = new TreeSet<>();
        BitSet seen = new BitSet();
        Deque<Integer> open = new ArrayDeque<>(result.premises());
        while (!open.isEmpty()) {
            int premise = open.pop();
            if (kept.containsKey(premise)) {
                premises.add(premise);
            } else if (!seen.get(premise)) {
                seen.set(premise);
                open.addAll(rule(premise).premises());
            }
        }
        // A fact is named by the rule that made it, not by the Scale that followed.
        Inference maker = step.kind() == Kind.FACT ? rules.getOrDefault(step.anchor(), result) : result;
        boolean whole = seen.isEmpty() || step.kind() == Kind.FACT;
        MathText name = whole ? maker.rule() : Summary.of(outline, step).title();
        return new Inference(
                result.step(),
                name,
                result.conclusion(),
                result.origin(),
                result.needed(),
                maker.kind(),
                List.copyOf(premises));
    }
}
