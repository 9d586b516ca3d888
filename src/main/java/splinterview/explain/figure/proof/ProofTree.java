package splinterview.explain.figure.proof;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import splinterview.explain.exploration.Detail;
import splinterview.explain.exploration.Place;
import splinterview.explain.exploration.SolutionSteps;
import splinterview.explain.figure.RichText;
import splinterview.explain.outline.Outline;
import splinterview.limits.Budget;
import splinterview.limits.DeepStack;

/**
 * The steps of a proof as a forest, in which each is drawn once and referred to elsewhere. Beside the tree that ends in ⊥
 * there are dead ends, and facts that several branches share. Safe to use from any thread.
 */
public final class ProofTree {
    private static final int MOST_OPEN_BRANCHES = 4;

    /** The interpolants of more premises than this are not worked out ahead of the others. */
    private static final int MOST_COMPLETED = 10;

    private final List<Optional<ForestNode>> nodes;
    private final InferenceWriter words;
    private final Optional<Contraction> contraction;

    /**
     * A forest whose words are written when first needed.
     *
     * @param nodes one for each step that is drawn
     * @param contraction how it comes from the forest of rules, unless it is that
     */
    ProofTree(List<Optional<ForestNode>> nodes, InferenceWriter words, Optional<Contraction> contraction) {
        this.contraction = contraction;
        this.nodes = nodes;
        this.words = words;
    }

    /** The forest at a level of detail. Its nodes keep the numbers of their rules. */
    public static ProofTree of(Outline outline, Detail detail, boolean neededOnly) {
        ProofTree rules = of(outline.solution(), outline.lemma(), neededOnly);
        return detail == Detail.RULES ? rules : new Contraction(rules, outline, detail).tree();
    }

    /** The forest of a solution's main steps, be they arithmetic or clauses, or of one of its lemmas. */
    public static ProofTree of(SolutionSteps steps, int lemma, boolean neededOnly) {
        List<Optional<ForestNode>> nodes = steps.isResolution(lemma)
                ? clauses(steps)
                : new SearchForest(steps.timeline(lemma), neededOnly).nodes();
        return new ProofTree(nodes, new InferenceWriter(steps, lemma), Optional.empty());
    }

    /** A resolution proof is one tree, in which each clause is drawn where it is first used. */
    private static List<Optional<ForestNode>> clauses(SolutionSteps steps) {
        Map<Integer, Integer> firstUsers = new HashMap<>();
        List<Optional<ForestNode>> nodes = new ArrayList<>();
        for (int step = steps.clauses().size() - 1; step >= 0; step--) {
            List<Integer> premises = steps.premises(Place.at(step));
            int parent = firstUsers.getOrDefault(step, ForestNode.NONE);
            nodes.add(Optional.of(new ForestNode(premises, parent, ForestNode.NONE, step, Optional.empty(), true)));
            for (int premise : premises) {
                firstUsers.put(premise, step);
            }
        }
        Collections.reverse(nodes);
        return nodes;
    }

    /** The forest for a selection: a step of its level that the selection lies within gives way to its parts. */
    public ProofTree openedAt(int step) {
        return isOpenAt(step) ? this : contraction.orElseThrow().openedAt(step).tree();
    }

    /** Whether {@link #openedAt} would give this forest. */
    public boolean isOpenAt(int step) {
        return contraction.map(level -> level.isOpenAt(step)).orElse(true);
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
            withPremises(current).forEach(words::complete);
            Folding folding = new Folding(this, folded(folds, current));
            return new TreePlacer(this, folding, step -> Boolean.FALSE.equals(folds.get(step)), room, budget).place();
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
        return contraction.map(level -> level.uses(step)).orElseGet(() -> words.premises(step));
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
        steps.stream()
                .map(step -> contraction.map(level -> level.holder(step)).orElse(step))
                .filter(this::isDrawn)
                .forEach(nodes::set);
        return nodes;
    }

    /** The node at which a selected step shows. At the level of rules, that is the step itself. */
    public int shownAt(int step) {
        return contraction.map(level -> level.shownAt(step)).orElse(step);
    }

    /** The step to select so that a node is the current one. */
    public int selecting(int node) {
        return contraction.map(level -> level.selecting(node)).orElse(node);
    }

    /** If the selected step stands for many rules, one whose selection opens it. */
    public Optional<Integer> inside(int step) {
        return contraction.flatMap(level -> level.inside(step));
    }

    /** The last rule that has been made once a step is selected. */
    int reached(int step) {
        return contraction.map(level -> level.reached(step)).orElse(step);
    }

    RichText rule(int step) {
        return contraction.map(level -> level.rule(step)).orElseGet(() -> words.rule(step));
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

    /** Whether the step is a choice, a hole or a model, none of which is an inference. */
    boolean isRemark(int step) {
        return step >= 0
                && step < size()
                && (!isDrawn(step) || (!canFold(step) && rule(step).spans().isEmpty()));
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

    /** Whether both forests come from one by {@link #openedAt}. */
    public boolean isOfSameRules(ProofTree other) {
        return words.equals(other.words);
    }

    InferenceWriter words() {
        return words;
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
