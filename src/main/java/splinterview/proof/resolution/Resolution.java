package splinterview.proof.resolution;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;

/** A derivation of the empty clause. It holds only what that depends on. */
public final class Resolution {
    private final Clauses clauses;
    private final List<Clause> nodes;

    public Resolution(Clauses clauses, Clause root) {
        this.clauses = clauses;
        this.nodes = List.copyOf(ancestry(root, new HashSet<>()));
    }

    /** What a clause depends on, itself included, premises first. Skips the seen clauses, and adds to them. */
    public static List<Clause> ancestry(Clause root, Set<Clause> seen) {
        List<Clause> order = new ArrayList<>();
        Deque<Clause> path = new ArrayDeque<>();
        Deque<Iterator<Clause>> rest = new ArrayDeque<>(List.of(List.of(root).iterator()));
        while (rest.element().hasNext() || !path.isEmpty()) {
            if (rest.element().hasNext()) {
                Clause next = rest.element().next();
                if (seen.add(next)) {
                    path.push(next);
                    rest.push(next.premises().iterator());
                }
            } else {
                rest.pop();
                order.add(path.pop());
            }
        }
        return order;
    }

    public Clauses clauses() {
        return clauses;
    }

    public Clause root() {
        return nodes.get(nodes.size() - 1);
    }

    /** Every clause of the proof, premises first. */
    public List<Clause> nodes() {
        return nodes;
    }

    public List<Clause.Lemma> lemmas() {
        return nodes.stream()
                .filter(Clause.Lemma.class::isInstance)
                .map(Clause.Lemma.class::cast)
                .toList();
    }
}
