package splinterview.explain.figure.proof;

import static splinterview.explain.figure.proof.ForestNode.NONE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import splinterview.explain.exploration.Timeline;
import splinterview.proof.Fact;
import splinterview.proof.Justification;
import splinterview.proof.Refutation;
import splinterview.proof.Split;
import splinterview.search.Step;

/**
 * Decides where each step of a search is drawn. A fact goes where the proof first uses it; one that the proof does
 * not need goes where a dead end first uses it. It is drawn only in the branch that derives it, so folding a branch hides that branch's steps alone.
 */
final class SearchForest {

    private final Timeline timeline;
    private final boolean neededOnly;
    private final List<List<Integer>> premises = new ArrayList<>();
    private final int[] parents;

    /** The assumption of the innermost branch around each step. */
    private final int[] branches;

    /** For the assumption of a closed branch, the step that closes it. */
    private final int[] closings;

    SearchForest(Timeline timeline, boolean neededOnly) {
        this.timeline = timeline;
        this.neededOnly = neededOnly;
        parents = unset();
        branches = unset();

        closings = unset();
    }

    private int[] unset() {
        int[] steps = new int[timeline.size()];
        Arrays.fill(steps, NONE);
        return steps;
    }

    List<Optional<ForestNode>> nodes() {
        for (int step = 0; step < timeline.size(); step++) {
            survey(step);
        }
        for (int step = 0; step < timeline.size(); step++) {
            if (timeline.isNeeded(step) && cases(step).isEmpty()) {
                adoptPremises(step);
            }
        }
        for (int step = 0; step < timeline.size(); step++) {
            adoptPremises(step);
        }
        List<Optional<ForestNode>> nodes = new ArrayList<>();
        for (int step = 0; step < timeline.size(); step++) {
            nodes.add(isDrawn(step) ? Optional.of(node(step)) : Optional.empty());
        }
        return nodes;
    }

    private void survey(int step) {
        boolean infers = timeline.node(step).isPresent()
                || timeline.fact(step).filter(fact -> !isAssumption(fact)).isPresent();
        premises.add(infers && isDrawn(step) ? timeline.premises(step) : List.of());
        branches[step] = timeline.step(step).branch().map(timeline::indexOf).orElse(NONE);
        cases(step).filter(cases -> isDrawn(step)).ifPresent(cases -> {
            for (int i = 0; i < cases.branches().size(); i++) {
                int closing = timeline.indexOf(cases.branches().get(i));
                closings[timeline.indexOf(cases.assumptions().get(i))] = closing;
                parents[closing] = step;
            }
        });
    }

    private void adoptPremises(int step) {
        for (int premise : premises.get(step)) {
            if (parents[premise] == NONE
                    && branches[premise] == branches[step]
                    && timeline.isNeeded(premise) == timeline.isNeeded(step)) {
                parents[premise] = step;
            }
        }
    }

    private ForestNode node(int step) {
        int branch = branches[step];
        Optional<ForestNode.Branch> closes = branch != NONE && closings[branch] == step
                ? Optional.of(new ForestNode.Branch(branch, split(branch).branches()))
                : Optional.empty();
        return new ForestNode(
                premises.get(step),
                parents[step],
                parents[step] == NONE ? host(step) : NONE,
                cases(step).map(cases -> timeline.opening(cases.split())).orElse(step),
                closes,
                timeline.isNeeded(step));
    }

    /** The step that closes the innermost closed branch around this one. */
    private int host(int step) {
        int branch = branches[step];
        while (branch != NONE && closings[branch] <= step) {
            branch = branches[timeline.opening(split(branch))];
        }
        return branch == NONE ? NONE : closings[branch];
    }

    private Split split(int assumption) {
        return ((Justification.Assume) timeline.fact(assumption).orElseThrow().justification()).split();
    }

    private boolean isDrawn(int step) {
        Step.Action action = timeline.action(step);
        return !(action instanceof Step.Choose || action instanceof Step.Open)
                && (!neededOnly || timeline.isNeeded(step));
    }

    private Optional<Refutation.Cases> cases(int step) {
        return timeline.node(step).map(node -> node instanceof Refutation.Cases cases ? cases : null);
    }

    private static boolean isAssumption(Fact fact) {
        return fact.justification() instanceof Justification.Assume;
    }
}
