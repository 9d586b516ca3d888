package splinterview.explain.exploration;

import java.util.Comparator;

/**
 * One cut among all that a source has. The numbers count from 0.
 *
 * @param query which query of a script; 0 for other sources
 * @param round which round of model checking a loop; 0 for other sources
 */
public record CutAddress(int query, int round, int cut) implements Comparable<CutAddress> {
    public static final CutAddress FIRST = new CutAddress(0, 0, 0);

    /** The round that a loop opens in. It stands for the last one until the loop has been solved. */
    public static final int LAST_ROUND = 999_999;

    private static final Comparator<CutAddress> ORDER = Comparator.comparingInt(CutAddress::query)
            .thenComparingInt(CutAddress::round)
            .thenComparingInt(CutAddress::cut);

    /** Another cut of the same query and round. */
    public CutAddress withCut(int other) {
        return new CutAddress(query, round, other);
    }

    public CutAddress withRound(int other) {
        return new CutAddress(query, other, cut);
    }

    @Override
    public int compareTo(CutAddress other) {
        return ORDER.compare(this, other);
    }
}
