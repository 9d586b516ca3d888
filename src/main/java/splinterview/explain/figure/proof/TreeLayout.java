package splinterview.explain.figure.proof;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import splinterview.explain.figure.Drawing;
import splinterview.explain.figure.Point;
import splinterview.explain.figure.Rect;
import splinterview.explain.figure.RectIndex;
import splinterview.explain.figure.RichText;

/** The places of a forest's nodes under one set of folds. It never changes, and serves for every step. */
public final class TreeLayout {
    private static final double MARGIN = 8;

    /**
     * What lies under a point.
     *
     * @param fold whether it is the mark that folds or unfolds the step
     */
    public record Hit(int step, boolean fold) {}

    private final ProofTree forest;
    private final BitSet folded;
    private final int[] hiders;
    private final RectIndex<Box> index;
    private final Map<Integer, Box> nodes = new HashMap<>();

    /** By the step at which each opens. */
    private final Map<Integer, Box> splits = new HashMap<>();

    private final Rect bounds;

    TreeLayout(ProofTree forest, BitSet folded, List<Box> boxes, int[] hiders) {
        this.forest = forest;
        this.folded = folded;
        this.hiders = hiders;
        this.index = new RectIndex<>(boxes, Box::bounds);
        for (Box box : boxes) {
            if (box.kind == Box.Kind.NODE) {
                nodes.put(box.step, box);
                if (forest.node(box.step).begins() != box.step) {
                    splits.put(forest.node(box.step).begins(), box);
                }
            }
        }
        bounds = boxes.stream()
                .map(Box::bounds)
                .reduce(Rect::union)
                .orElse(new Rect(0, 0, 0, 0))
                .grown(MARGIN);
    }

    public ProofTree forest() {
        return forest;
    }

    /** The steps whose premises are hidden. */
    public BitSet folded() {
        return (BitSet) folded.clone();
    }

    public Rect bounds() {
        return bounds;
    }

    /** The finished proof, with nothing selected. */
    public Drawing whole() {
        return at(forest.size());
    }

    /** The proof as it stands at a step: that step and its ancestors lit, and what comes later faint. */
    public TreeDrawing at(int step) {
        IntFunction<Optional<RichText>> none = any -> Optional.empty();
        return new TreeDrawing(this, step, forest.ancestors(step), focus(step), ForestNode.NONE, none);
    }

    /** Where a step shows: its node, or the fold that hides it, or for a choice the facts that it works on. */
    public Optional<Rect> place(int step) {
        return focus(step).stream().map(Box::body).reduce(Rect::union);
    }

    /** The same, with the bar and the premises above it. */
    public Optional<Rect> surroundings(int step) {
        return focus(step).stream()
                .map(box -> box.above.stream().map(Box::column).reduce(box.bounds(), Rect::union))
                .reduce(Rect::union);
    }

    public Optional<Hit> hit(Point point) {
        for (Box box : within(new Rect(point.x(), point.y(), 0, 0))) {
            if (box.kind == Box.Kind.NODE
                    && forest.canFold(box.step)
                    && TreeDrawing.handle(box).distance(point) <= TreeDrawing.HANDLE_RADIUS + 1) {
                return Optional.of(new Hit(box.step, true));
            }
        }
        return within(new Rect(point.x(), point.y(), 0, 0)).stream()
                .filter(box -> box.body().contains(point))
                .findFirst()
                .map(box -> new Hit(box.step, box.kind == Box.Kind.FOLD));
    }

    /** The text of every node as a rectangle, for an overview. */
    public List<Rect> silhouette() {
        return nodes.values().stream().map(Box::body).toList();
    }

    List<Box> within(Rect area) {
        return index.within(area);
    }

    boolean isFolded(int step) {
        return folded.get(step);
    }

    private List<Box> focus(int step) {
        if (step < 0 || step >= forest.size()) {
            return List.of();
        }
        if (forest.isDrawn(step)) {
            return List.of(standIn(step));
        }
        Box split = splits.get(step);
        if (split != null) {
            return List.of(split.above.get(0));
        }
        return forest.uses(step).stream()
                .filter(forest::isDrawn)
                .map(this::standIn)
                .distinct()
                .toList();
    }

    private Box standIn(int step) {
        return hiders[step] == ForestNode.NONE
                ? node(step)
                : node(hiders[step]).above.get(0);
    }

    private Box node(int step) {
        return Objects.requireNonNull(nodes.get(step));
    }
}
