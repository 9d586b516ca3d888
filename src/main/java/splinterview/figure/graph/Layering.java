package splinterview.figure.graph;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import splinterview.figure.Face;
import splinterview.figure.Point;
import splinterview.figure.Rect;
import splinterview.figure.RectIndex;
import splinterview.limits.Budget;

/**
 * Places a derivation in layers, each step below all that it uses. A layer keeps the order of the search, which holds
 * a branch together, and each step is then drawn towards its neighbours above and below.
 */
public final class Layering {
    /** The size of a label. */
    public static final double SIZE = 13;

    /** Around a label, within its box. */
    public static final double PADDING = 5;

    private static final double GAP = 14;
    private static final double PITCH = 62;
    private static final int SWEEPS = 9;

    /** A step in its place. */
    public record Box(Derivation.Inference inference, String label, Rect rect) {}

    /** From a premise to what uses it. */
    public record Link(Box from, Box to) {}

    private static final class Vertex {
        final Derivation.Inference inference;
        final String label;
        final double width;
        final List<Vertex> above = new ArrayList<>();
        final List<Vertex> below = new ArrayList<>();
        int layer;
        double x;

        Vertex(Derivation.Inference inference) {
            this.inference = inference;
            this.label = inference.rule() + ":  " + inference.conclusion();
            this.width = Face.REGULAR.width(label, SIZE) + 2 * PADDING;
        }
    }

    private final SortedMap<Integer, Box> boxes = new TreeMap<>();
    private final RectIndex<Box> boxIndex;
    private final RectIndex<Link> linkIndex;
    private final Rect bounds;

    /** The premises of each inference must be among those before it. */
    public Layering(List<Derivation.Inference> inferences, Budget budget) {
        List<List<Vertex>> layers = layers(inferences, budget);
        for (int sweep = 0; sweep < SWEEPS; sweep++) {
            boolean down = sweep % 2 == 0;
            for (int i = 0; i < layers.size(); i++) {
                List<Vertex> layer = layers.get(down ? i : layers.size() - 1 - i);
                budget.tick(layer.size());
                arrange(layer, down);
            }
        }
        double height = (Face.ASCENT + Face.DESCENT) * SIZE + 2 * PADDING;
        for (Vertex vertex : layers.stream().flatMap(List::stream).toList()) {
            Rect rect = new Rect(vertex.x - vertex.width / 2, vertex.layer * PITCH, vertex.width, height);
            boxes.put(vertex.inference.step(), new Box(vertex.inference, vertex.label, rect));
        }
        List<Link> links = new ArrayList<>();
        for (Box box : boxes.values()) {
            box.inference().premises().stream()
                    .distinct()
                    .forEach(premise -> links.add(new Link(box(premise).orElseThrow(), box)));
        }
        boxIndex = new RectIndex<>(List.copyOf(boxes.values()), Box::rect);
        linkIndex = new RectIndex<>(
                links, link -> link.from().rect().union(link.to().rect()));
        bounds = boxes.values().stream()
                .map(Box::rect)
                .reduce(Rect::union)
                .orElse(new Rect(0, 0, 0, 0))
                .grown(GAP);
    }

    private static List<List<Vertex>> layers(List<Derivation.Inference> inferences, Budget budget) {
        Map<Integer, Vertex> vertices = new HashMap<>();
        List<List<Vertex>> layers = new ArrayList<>();
        for (Derivation.Inference inference : inferences) {
            budget.tick();
            Vertex vertex = new Vertex(inference);
            for (int step : inference.premises()) {
                Vertex premise = Objects.requireNonNull(vertices.get(step));
                vertex.above.add(premise);
                premise.below.add(vertex);
                vertex.layer = Math.max(vertex.layer, premise.layer + 1);
            }
            if (vertex.layer == layers.size()) {
                layers.add(new ArrayList<>());
            }
            layers.get(vertex.layer).add(vertex);
            vertices.put(inference.step(), vertex);
        }
        return layers;
    }

    /** Least squares under the order and the gaps: neighbours that would overlap are pooled, and move as one. */
    private static void arrange(List<Vertex> layer, boolean down) {
        record Pool(int size, double sum) {
            double mean() {
                return sum / size;
            }
        }
        double[] packed = new double[layer.size()];
        Deque<Pool> pools = new ArrayDeque<>();
        for (int i = 0; i < layer.size(); i++) {
            Vertex vertex = layer.get(i);
            packed[i] = i == 0 ? 0 : packed[i - 1] + (layer.get(i - 1).width + vertex.width) / 2 + GAP;
            double wanted = (down ? vertex.above : vertex.below)
                    .stream().mapToDouble(other -> other.x).average().orElse(vertex.x);
            Pool pool = new Pool(1, wanted - packed[i]);
            while (!pools.isEmpty() && pools.getLast().mean() > pool.mean()) {
                Pool before = pools.removeLast();
                pool = new Pool(before.size() + pool.size(), before.sum() + pool.sum());
            }
            pools.addLast(pool);
        }
        int i = 0;
        for (Pool pool : pools) {
            for (int end = i + pool.size(); i < end; i++) {
                layer.get(i).x = pool.mean() + packed[i];
            }
        }
    }

    public Rect bounds() {
        return bounds;
    }

    public boolean isEmpty() {
        return boxes.isEmpty();
    }

    public Optional<Box> box(int step) {
        return Optional.ofNullable(boxes.get(step));
    }

    public Optional<Box> at(Point point, double tolerance) {
        return boxIndex.within(new Rect(point.x(), point.y(), 0, 0).grown(tolerance)).stream()
                .min(Comparator.comparingDouble(box ->
                        box.rect().contains(point) ? 0 : box.rect().centre().distance(point)));
    }

    public List<Box> boxes(Rect area) {
        return boxIndex.within(area);
    }

    /** At least the links that cross the area. */
    public List<Link> links(Rect area) {
        return linkIndex.within(area);
    }

    /** These steps and all that they rest on. */
    public BitSet ancestors(List<Integer> steps) {
        BitSet found = new BitSet();
        steps.forEach(found::set);
        for (int step = found.length() - 1; step >= 0; step = found.previousSetBit(step - 1)) {
            box(step).ifPresent(box -> box.inference().premises().forEach(found::set));
        }
        return found;
    }
}
