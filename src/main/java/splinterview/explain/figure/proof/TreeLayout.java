package splinterview.explain.figure.proof;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import splinterview.explain.figure.Drawing;
import splinterview.explain.figure.Point;
import splinterview.explain.figure.Rect;
import splinterview.explain.figure.RectIndex;
import splinterview.explain.figure.proof.NodeText.Kind;
import splinterview.limits.Budget;

/** The places of a forest's nodes under one set of folds. It never changes, and serves for every step. */
public final class TreeLayout {
    /** The blank border around the trees. */
    public static final double MARGIN = 8;

    /** What lies under a point, and what a click there means. */
    public record Hit(int step, Action action) {}

    public enum Action {
        SELECT,
        /** Folds the step, or unfolds it. */
        FOLD,
        /** Lists the premises that found no room. */
        LIST_ALL
    }

    private final ProofTree forest;
    private final Folding folding;
    private final Room room;
    private final BitSet deferred;
    private final RectIndex<NodeBox> index;
    private final Map<Integer, NodeBox> nodes = new HashMap<>();
    private final Rect bounds;

    TreeLayout(ProofTree forest, Folding folding, Room room, List<NodeBox> boxes, BitSet deferred) {
        this.forest = forest;
        this.folding = folding;
        this.room = room;
        this.deferred = deferred;
        this.index = new RectIndex<>(boxes, NodeBox::bounds);
        boxes.stream().filter(box -> box.is(Kind.NODE)).forEach(box -> nodes.put(box.step(), box));
        bounds = Rect.around(boxes.stream().map(NodeBox::bounds)).grown(MARGIN);
    }

    public ProofTree forest() {
        return forest;
    }

    /** The steps whose premises are hidden. */
    public BitSet folded() {
        return folding.folded();
    }

    public Room room() {
        return room;
    }

    public Rect bounds() {
        return bounds;
    }

    /** Whether no partial interpolant of the step or its premises was left out to save time. */
    public boolean isCompleteAt(int step) {
        return forest.withPremises(step).stream().noneMatch(deferred::get);
    }

    /** The finished proof, with nothing selected. */
    public Drawing whole() {
        return at(forest.size());
    }

    /** The proof as it stands at a step: that step and its ancestors lit, and what comes later faint. */
    public TreeDrawing at(int step) {
        int shown = forest.shownAt(step);
        return new TreeDrawing(
                this, shown, forest.reached(step), forest.ancestors(shown), focus(step), TreeDrawing.Marks.NONE);
    }

    /** Where a step shows: its node, or the fold that hides it, or for a choice the facts that it works on. */
    public Optional<Rect> place(int step) {
        return focus(step).stream().map(box -> box.body).reduce(Rect::union);
    }

    /** The same, with the bar and the premises above it. */
    public Optional<Rect> inference(int step) {
        boolean own = forest.isDrawn(forest.shownAt(step)) || nodes.containsKey(forest.shownAt(step));
        return focus(step).stream().map(box -> own ? box.inference() : box.body).reduce(Rect::union);
    }

    /**
     * A choice or a hole is no inference, so the facts that it works on may lie anywhere. If they do not all fit in the
     * room's height, this gives the step once more with stubs of them, in a layout that takes half of that height.
     */
    public Optional<TreeLayout> inset(int step) {
        int shown = forest.shownAt(step);
        if (!forest.isRemark(shown)
                || withFacts(step).filter(all -> all.height() <= room.height()).isPresent()) {
            return Optional.empty();
        }
        Room half = new Room(room.width(), room.height() / 2);
        return Optional.of(new TreePlacer(forest, folding, any -> false, half, Budget.unlimited())
                .placeAlone(shown, facts(shown).toList()));
    }

    /** Around the step's inference and, if it is a choice or a hole, the facts that it works on. */
    public Optional<Rect> withFacts(int step) {
        int shown = forest.shownAt(step);
        Stream<Rect> facts = forest.isRemark(shown) ? facts(shown).map(fact -> visibleBox(fact).body) : Stream.empty();
        return Stream.concat(inference(step).stream(), facts).reduce(Rect::union);
    }

    private Stream<Integer> facts(int step) {
        return forest.uses(step).stream().filter(forest::isDrawn);
    }

    public Optional<Hit> hit(Point point) {
        List<NodeBox> near = within(new Rect(point.x(), point.y(), 0, 0));
        return near.stream()
                .filter(box -> canFold(box) && TreeDrawing.handle(box).distance(point) <= TreeDrawing.HANDLE_RADIUS + 1)
                .map(box -> new Hit(box.step(), Action.FOLD))
                .findFirst()
                .or(() -> near.stream()
                        .filter(box -> box.body.contains(point) && !box.is(Kind.HEADING))
                        .map(box -> new Hit(
                                box.step(),
                                box.is(Kind.FOLD) ? Action.FOLD : box.is(Kind.MORE) ? Action.LIST_ALL : Action.SELECT))
                        .findFirst());
    }

    /** The text of every node as a rectangle. */
    public List<Rect> silhouette() {
        return nodes.values().stream().map(box -> box.body).toList();
    }

    List<NodeBox> within(Rect area) {
        return index.within(area);
    }

    boolean canFold(NodeBox box) {
        return box.is(Kind.NODE) && forest.canFold(box.step());
    }

    boolean isFolded(int step) {
        return folding.isFolded(step);
    }

    private List<NodeBox> focus(int step) {
        if (step < 0 || step >= forest.size()) {
            return List.of();
        }
        int shown = forest.shownAt(step);
        return forest.isDrawn(shown) || nodes.containsKey(shown)
                ? List.of(visibleBox(shown))
                : facts(shown).map(this::visibleBox).distinct().toList();
    }

    /** The step's node; or the fold that hides it; or the stub of its folded branch; or the count that includes that. */
    private NodeBox visibleBox(int step) {
        NodeBox own = nodes.get(step);
        if (own != null) {
            return own;
        }
        int outer = folding.hider(step) == ForestNode.NONE ? step : folding.hider(step);
        NodeBox folded = nodes.get(outer);
        if (folded != null) {
            return folded.above.get(0);
        }
        List<NodeBox> branches = visibleBox(forest.node(outer).parent()).above;
        return branches.stream()
                .filter(box -> box.step() == outer)
                .findFirst()
                .orElse(branches.get(branches.size() - 1));
    }
}
