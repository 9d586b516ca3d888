package splinterview.explain.figure.graph;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import splinterview.limits.Budget;

/**
 * Finds each step's layer and its place in it. A layer keeps the order of the search. A link that skips layers gets
 * a lane, or dummy node, in each. Steps and lanes then move towards the mean position of their neighbours.
 *
 * <p>This is Sugiyama's layered layout without crossing minimisation. ELK's takes 8.7 MB of jars and five to twelve
 * times as long, and on the samples' derivations its drawings are two to six times as large.
 */
final class SugiyamaLayout {
    private static final double GAP = 12;
    private static final int SWEEPS = 9;
    private static final double WEAKEST_PULL = 0.1;

    /** A graph that would need more lanes gets none, as it is too large for a reader to follow single links. */
    private static final int MOST_LANES = 3_000;

    /** A step, or a lane. */
    static final class Vertex {
        final double width;
        final int layer;

        /** For a step, one for each premise: that premise, or the last lane on the way from it. */
        final List<Vertex> above = new ArrayList<>();

        private final List<Vertex> below = new ArrayList<>();
        double x;

        private Vertex(double width, int layer) {
            this.width = width;
            this.layer = layer;
        }

        boolean isLane() {
            return width == 0;
        }
    }

    private final List<List<Vertex>> layers = new ArrayList<>();
    private final List<Double> filled = new ArrayList<>();
    private final double room;
    private final Budget budget;

    /** No layer's steps are together wider than the room. */
    SugiyamaLayout(double room, Budget budget) {
        this.room = room;
        this.budget = budget;
    }

    /** A step of a positive width, in the first layer below its premises that has room for it. */
    Vertex add(double width, List<Vertex> premises) {
        budget.tick(1L + premises.size());
        int layer =
                premises.stream().mapToInt(premise -> premise.layer + 1).max().orElse(0);
        while (layer < layers.size() && filled.get(layer) + width > room) {
            layer++;
        }
        if (layer == layers.size()) {
            layers.add(new ArrayList<>());
            filled.add(0.0);
        }
        Vertex vertex = new Vertex(width, layer);
        vertex.above.addAll(premises);
        layers.get(layer).add(vertex);
        filled.set(layer, filled.get(layer) + width + GAP);
        return vertex;
    }

    void arrange() {
        List<Vertex> steps = layers.stream().flatMap(List::stream).toList();
        sweep();
        long lanes = steps.stream()
                .flatMapToLong(step -> step.above.stream().mapToLong(premise -> step.layer - premise.layer - 1))
                .sum();
        if (lanes > 0 && lanes <= MOST_LANES) {
            steps.forEach(step -> step.above.replaceAll(premise -> lanes(premise, step)));
            layers.forEach(layer -> layer.sort(Comparator.comparingDouble(vertex -> vertex.x)));
            sweep();
        }
    }

    /** Lays lanes along the straight line between two steps, and returns the last. */
    private Vertex lanes(Vertex from, Vertex to) {
        Vertex last = from;
        for (int layer = from.layer + 1; layer < to.layer; layer++) {
            Vertex lane = new Vertex(0, layer);
            lane.x = from.x + (to.x - from.x) * (layer - from.layer) / (to.layer - from.layer);
            lane.above.add(last);
            layers.get(layer).add(lane);
            last = lane;
        }
        return last;
    }

    private void sweep() {
        layers.forEach(layer -> layer.forEach(vertex -> vertex.below.clear()));
        layers.forEach(layer -> layer.forEach(vertex -> vertex.above.forEach(other -> other.below.add(vertex))));
        for (int sweep = 0; sweep < SWEEPS; sweep++) {
            boolean down = sweep % 2 == 0;
            for (int i = 0; i < layers.size(); i++) {
                settle(layers.get(down ? i : layers.size() - 1 - i), down);
            }
        }
    }

    /** Least squares under the order and the gaps: neighbours that would overlap are pooled, and move as one. */
    private void settle(List<Vertex> layer, boolean down) {
        record Pool(int size, double sum) {
            double mean() {
                return sum / size;
            }
        }
        budget.tick(layer.size());
        double[] packed = new double[layer.size()];
        Deque<Pool> pools = new ArrayDeque<>();
        for (int i = 0; i < layer.size(); i++) {
            Vertex vertex = layer.get(i);
            packed[i] = i == 0 ? 0 : packed[i - 1] + distance(layer.get(i - 1), vertex);
            Pool pool = new Pool(1, wanted(vertex, down) - packed[i]);
            while (!pools.isEmpty() && pools.getLast().mean() > pool.mean()) {
                Pool before = pools.removeLast();
                pool = new Pool(before.size() + pool.size(), before.sum() + pool.sum());
            }
            pools.addLast(pool);
        }
        int last = layer.size() - 1;
        double least = (layer.get(0).width - room) / 2;
        double most = (room - layer.get(last).width) / 2 - packed[last];
        int i = 0;
        for (Pool pool : pools) {
            double start = least > most ? (least + most) / 2 : Math.max(least, Math.min(most, pool.mean()));
            for (int end = i + pool.size(); i < end; i++) {
                layer.get(i).x = start + packed[i];
            }
        }
    }

    /** A neighbour's pull is shared among its links, so that a much-used fact does not draw everything to itself. */
    private static double wanted(Vertex vertex, boolean down) {
        double weights = 0;
        double sum = 0;
        for (Vertex other : down ? vertex.above : vertex.below) {
            double weight = 1.0 / (down ? other.below : other.above).size();
            weights += weight;
            sum += weight * other.x;
        }
        return weights < WEAKEST_PULL ? vertex.x : sum / weights;
    }

    private static double distance(Vertex left, Vertex right) {
        return (left.width + right.width) / 2 + (left.isLane() || right.isLane() ? GAP / 2 : GAP);
    }
}
