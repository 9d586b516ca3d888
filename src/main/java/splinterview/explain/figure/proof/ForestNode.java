package splinterview.explain.figure.proof;

import java.util.List;
import java.util.Optional;

/**
 * A step's place in the forest. All numbers are steps, and a step comes after all that it uses.
 *
 * @param premises in the order drawn; those whose parent is another step are only referred to
 * @param parent the step above whose bar this one is drawn, or {@link #NONE} for the root of a tree
 * @param host for a root, the step whose folding hides it too, or {@link #NONE}
 * @param begins when its bar appears: earlier than the step itself for a split, which opens before it concludes
 * @param closes the branch that this step closes
 */
record ForestNode(List<Integer> premises, int parent, int host, int begins, Optional<Branch> closes, boolean needed) {
    static final int NONE = -1;

    /** A branch: the step of its assumption, and how many branches its split has. */
    record Branch(int assumption, int family) {}
}
