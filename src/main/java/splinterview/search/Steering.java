package splinterview.search;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;

/**
 * The user's moves, by the number of the decision that each replaces. The search is deterministic, so a problem and
 * its steering give the same run again. A move that is not possible at its decision is ignored.
 */
public record Steering(Map<Integer, Move> moves) {
    public static final Steering NONE = new Steering(Map.of());

    public Steering {
        moves = Collections.unmodifiableMap(new TreeMap<>(moves));
    }

    /** Makes a move at a decision, and forgets the later ones, which belonged to another run. */
    public Steering with(int decision, Move move) {
        Map<Integer, Move> kept = new TreeMap<>(moves);
        kept.keySet().removeIf(number -> number > decision);
        kept.put(decision, move);
        return new Steering(kept);
    }
}
