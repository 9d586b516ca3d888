package splinterview.explain.figure.proof;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import splinterview.explain.exploration.Place;
import splinterview.explain.exploration.SolutionSteps;
import splinterview.explain.exploration.Timeline;
import splinterview.limits.Budget;
import splinterview.limits.DeepStack;

/**
 * The steps of a proof as a forest, in which each is drawn once and referred to elsewhere. Beside the tree that ends in ⊥
 * there are dead ends, and facts that several branches share. Safe to use from any thread.
 */
public final class ProofTree {
    private static final int MOST_OPEN_BRANCHES = 4;

    /** The interpolants of more premises than this are not worked out ahead of the others. */
    private static final int MOST_COMPLETED = 4;

    private final List<Optional<ForestNode>> nodes;
    private final IntFunction<List<Integer>> uses;
    private final BiFunction<Integer, Budget, Inference> writer;
    private final AtomicReferenceArray<Inference> written;

    /**
     * A forest whose words are written when first needed.
     *
     * @param nodes one for each step that is drawn
     * @param uses the steps that a step works on, whether or not it is drawn
     * @param writer it may find its budget spent, and must then leave out what is costly
     */
    ProofTree(
            List<Optional<ForestNode>> nodes,
            IntFunction<List<Integer>> uses,
            BiFunction<Integer, Budget, Inference> writer) {
        this.nodes = nodes;
        this.uses = uses;
        this.writer = writer;
        this.written = new AtomicReferenceArray<>(nodes.size());
    }

    /** The forest of an arithmetic search, with its dead ends or without. */
    public static ProofTree of(Timeline timeline, boolean neededOnly) {
        return new ProofTree(
                new SearchForest(timeline, neededOnly).nodes(), timeline::premises, new SearchWriter(timeline)::write);
    }

    /** The forest of a solution's main steps, be they arithmetic or clauses, or of one of its lemmas. */
    public static ProofTree of(SolutionSteps course, int lemma, boolean neededOnly) {
        return lemma == Place.MAIN && !course.clauses().isEmpty()
                ? new ResolutionForest(course).tree()
                : of(course.timeline(lemma), neededOnly);
    }

    /**
     * Places what is not folded away.
     *
     * @param folds the steps that the user has folded (true) or unfolded (false); an unfolded step lists all its premises
     * @param current every branch starts out folded but those that hold this step; with −1, as for a page, only the
     *     branches of large families do
     */
    public TreeLayout layout(Map<Integer, Boolean> folds, int current, Room room, Budget budget) {
        return DeepStack.call(() -> {
            withPremises(current).forEach(this::complete);
            Folding folding = new Folding(this, folded(folds, current));
            return new Placer(this, folding, step -> Boolean.FALSE.equals(folds.get(step)), room, budget).place();
        });
    }

    /** The same for an export, whose page grows with the proof. */
    public TreeLayout layout(Map<Integer, Boolean> folds, int current, Budget budget) {
        return layout(folds, current, Room.page(size()), budget);
    }

    /** The steps whose premises such a layout hides. */
    public BitSet folded(Map<Integer, Boolean> folds, int current) {
        BitSet folded = new BitSet();
        for (int step = 0; step < size(); step++) {
            ForestNode.Branch branch = isDrawn(step) ? node(step).closes().orElse(null) : null;
            if (branch != null) {
                folded.set(
                        step,
                        current < 0
                                ? branch.family() > MOST_OPEN_BRANCHES
                                : current < branch.assumption() || current > step);
            }
        }
        folds.forEach((step, wanted) -> {
            if (canFold(step)) {
                folded.set(step, wanted);
            }
        });
        return folded;
    }

    /** Whether the step is drawn with premises. */
    public boolean canFold(int step) {
        return isDrawn(step) && !node(step).premises().isEmpty();
    }

    /** The steps that this one uses directly. */
    public List<Integer> uses(int step) {
        return uses.apply(step);
    }

    /** The step above whose bar this one is drawn. */
    public Optional<Integer> parent(int step) {
        return isDrawn(step) && node(step).parent() != ForestNode.NONE
                ? Optional.of(node(step).parent())
                : Optional.empty();
    }

    /** The nodes at which these steps show. */
    public BitSet nodesOf(Set<Integer> steps) {
        BitSet nodes = new BitSet();
        steps.stream().map(this::shownAt).filter(this::isDrawn).forEach(nodes::set);
        return nodes;
    }

    int shownAt(int step) {
        return step;
    }

    /** The node at which a step shows and, if they are few, its premises. */
    List<Integer> withPremises(int step) {
        int shown = shownAt(step);
        if (!isDrawn(shown)) {
            return List.of();
        }
        List<Integer> premises = node(shown).premises();
        return Stream.concat(Stream.of(shown), premises.size() <= MOST_COMPLETED ? premises.stream() : Stream.empty())
                .toList();
    }

    /** Writes a step with a budget of its own, unless its words are final. */
    private void complete(int step) {
        Inference known = written.get(step);
        if (known == null || known.isDeferred()) {
            written.set(step, writer.apply(step, Budget.unlimited()).settled());
        }
    }

    /** Whether the step is a choice, a hole or a model, none of which is an inference. */
    boolean isRemark(int step) {
        return step >= 0
                && step < size()
                && (!isDrawn(step)
                        || (!canFold(step)
                                && inference(step, Budget.unlimited().part(0)).isRemark()));
    }

    int size() {
        return nodes.size();
    }

    boolean isDrawn(int step) {
        return step >= 0 && step < size() && nodes.get(step).isPresent();
    }

    ForestNode node(int step) {
        return nodes.get(step).orElseThrow();
    }

    Inference inference(int step, Budget spare) {
        Inference inference = written.get(step);
        if (inference == null) {
            inference = writer.apply(step, spare);
            written.set(step, inference);
        }
        return inference;
    }

    /** The latest step up to this one that ⊥ rests on. */
    int lastNeeded(int step) {
        int last = Math.min(step, size() - 1);
        while (last >= 0
                && !(isDrawn(last)
                        && node(last).needed()
                        && (canFold(last) || node(last).parent() != ForestNode.NONE))) {
            last--;
        }
        return last;
    }

    /** The step and all that it rests on. */
    BitSet ancestors(int step) {
        BitSet found = new BitSet();
        if (step >= 0 && step < size()) {
            found.set(step);
            for (int i = step; i >= 0; i = found.previousSetBit(i - 1)) {
                (canFold(i) ? node(i).premises() : uses(i)).forEach(found::set);
            }
        }
        return found;
    }
}
