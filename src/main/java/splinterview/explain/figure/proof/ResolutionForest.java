package splinterview.explain.figure.proof;

import static splinterview.explain.figure.proof.ForestNode.NONE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import splinterview.explain.exploration.Origin;
import splinterview.explain.exploration.SolutionSteps;
import splinterview.explain.figure.Ink;
import splinterview.explain.figure.RichText;
import splinterview.limits.Budget;
import splinterview.logic.Locality;
import splinterview.proof.resolution.Clause;
import splinterview.syntax.Printer;

/** A resolution proof as one tree, in which each clause is drawn where it is first used. */
final class ResolutionForest {
    private static final Printer PRINTER = Printer.READABLE.capped(Inference.LONGEST);

    private final SolutionSteps proofSteps;
    private final Locality locality;
    private final List<List<Integer>> premises = new ArrayList<>();
    private final List<Origin> origins = new ArrayList<>();
    private final int[] parents;

    ResolutionForest(SolutionSteps proofSteps) {
        this.proofSteps = proofSteps;
        locality = proofSteps.solution().run().locality();
        parents = new int[proofSteps.clauses().size()];
        Arrays.fill(parents, NONE);
        for (Clause clause : proofSteps.clauses()) {
            int step = premises.size();
            List<Integer> used = clause.premises().stream()
                    .map(proofSteps::indexOf)
                    .distinct()
                    .toList();
            Origin origin = clause instanceof Clause.Input input ? Origin.of(input.side()) : Origin.NEITHER;
            for (int premise : used) {
                origin = origin.with(origins.get(premise));
                parents[premise] = parents[premise] == NONE ? step : parents[premise];
            }
            premises.add(used);
            origins.add(origin);
        }
    }

    ProofTree tree() {
        List<Optional<ForestNode>> nodes = new ArrayList<>();
        for (int step = 0; step < parents.length; step++) {
            nodes.add(
                    Optional.of(new ForestNode(premises.get(step), parents[step], NONE, step, Optional.empty(), true)));
        }
        return new ProofTree(
                nodes,
                premises::get,
                step -> rule(proofSteps.clauses().get(step)),
                new InferenceCache(parents.length, this::write),
                Optional.empty());
    }

    private Inference write(int step, Budget spare) {
        Clause clause = proofSteps.clauses().get(step);
        RichText partial = proofSteps
                .solution()
                .resolution()
                .map(system -> Inference.bracketed(
                        spare,
                        budget -> PRINTER.text(Inference.shortened(system.interpolant(clause, budget), budget), budget),
                        locality))
                .orElse(RichText.EMPTY);
        return new Inference(RichText.of(PRINTER.text(clause.formula()), locality), partial, origins.get(step));
    }

    private static RichText rule(Clause clause) {
        if (clause instanceof Clause.Resolvent chain && chain.steps().size() > 1) {
            return RichText.of(clause.rule() + " ×" + chain.steps().size(), Ink.MUTED);
        }
        return clause instanceof Clause.Lemma
                ? RichText.of(clause.rule() + " ▸", Ink.ACCENT)
                : RichText.of(clause.rule(), Ink.MUTED);
    }
}
