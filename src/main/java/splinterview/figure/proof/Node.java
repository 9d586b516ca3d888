package splinterview.figure.proof;

import java.util.List;

/**
 * A step's place in the forest. All numbers are steps, and a step comes after all that it uses.
 *
 * @param premises in the order drawn; those whose parent is another step are only referred to
 * @param parent the step above whose bar this one is drawn, or {@link #NONE} for the root of a tree
 * @param host for a root, the step whose folding hides it too, or {@link #NONE}
 * @param begins when its bar appears: earlier than the step itself for a split, which opens before it concludes
 * @param tucked if it starts out folded, the first step at which it opens by itself; else {@link #NONE}
 */
record Node(List<Integer> premises, int parent, int host, int begins, int tucked, boolean needed) {
    static final int NONE = -1;
}
