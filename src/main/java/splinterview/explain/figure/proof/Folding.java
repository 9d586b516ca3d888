package splinterview.explain.figure.proof;

import static splinterview.explain.figure.proof.ForestNode.NONE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/** What a set of folds hides of a forest, and which of the remaining steps are referred to. */
final class Folding {
    private final ProofTree forest;
    private final BitSet folded;
    /** For each step, the outermost fold that hides it. */
    private final int[] hiders;

    private final int[] hiddenCounts;
    private final BitSet mentioned = new BitSet();
    private final List<Integer> roots = new ArrayList<>();

    Folding(ProofTree forest, BitSet folded) {
        this.forest = forest;
        this.folded = folded;
        hiders = new int[forest.size()];
        hiddenCounts = new int[forest.size()];
        Arrays.fill(hiders, NONE);
        for (int step = forest.size() - 1; step >= 0; step--) {
            if (forest.isDrawn(step)) {
                survey(step);
            }
        }
    }

    private void survey(int step) {
        ForestNode node = forest.node(step);
        int below = node.parent() != NONE ? node.parent() : node.host();
        if (below != NONE) {
            hiders[step] = hiders[below] != NONE ? hiders[below] : folded.get(below) ? below : NONE;
        }
        if (hiders[step] != NONE) {
            hiddenCounts[hiders[step]]++;
            return;
        }
        if (node.parent() == NONE) {
            roots.add(step);
        }
        for (int premise : folded.get(step) ? List.<Integer>of() : node.premises()) {
            if (forest.node(premise).parent() != step) {
                mentioned.set(premise);
            }
        }
    }

    BitSet folded() {
        return (BitSet) folded.clone();
    }

    boolean isFolded(int step) {
        return folded.get(step);
    }

    /** The folded step that hides this one, or {@link ForestNode#NONE}. */
    int hider(int step) {
        return hiders[step];
    }

    int hiddenBy(int step) {
        return hiddenCounts[step];
    }

    /** Whether an inference other than its parent uses the step. */
    boolean isMentioned(int step) {
        return mentioned.get(step);
    }

    /** The roots that are not hidden, the last first. */
    List<Integer> roots() {
        return roots;
    }
}
