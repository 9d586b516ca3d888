package splinterview.explain.figure.graph;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** The part of a large derivation that lies around one step. */
public final class Neighbourhood {
    private Neighbourhood() {}

    /**
     * At most so many inferences, found by breadth-first search from a step, premises before users. They keep their
     * order, and only the premises that are among them.
     */
    public static List<Derivation.Inference> of(List<Derivation.Inference> all, List<Integer> centres, int most) {
        Map<Integer, List<Integer>> neighbours = new HashMap<>();
        for (Derivation.Inference inference : all) {
            neighbours.put(inference.step(), new ArrayList<>(inference.premises()));
            inference
                    .premises()
                    .forEach(premise ->
                            Objects.requireNonNull(neighbours.get(premise)).add(inference.step()));
        }
        Set<Integer> near = new HashSet<>();
        Deque<Integer> queue = new ArrayDeque<>(centres);
        while (!queue.isEmpty() && near.size() < most) {
            int step = queue.removeFirst();
            if (neighbours.containsKey(step) && near.add(step)) {
                queue.addAll(neighbours.get(step));
            }
        }
        return Derivation.restricted(all, near::contains);
    }
}
