package splinterview.explain.exploration;

import java.util.Comparator;

/**
 * A step of a run, counted from 0.
 *
 * @param lemma the step of a resolution proof whose arithmetic lemma the step lies in, or {@link #MAIN}
 */
public record Place(int lemma, int step) implements Comparable<Place> {
    /** In no lemma. */
    public static final int MAIN = -1;

    public static final Place START = at(0);

    /** The last step, however long the run is. */
    public static final Place END = at(Integer.MAX_VALUE);

    private static final Comparator<Place> ORDER =
            Comparator.comparingInt(Place::lemma).thenComparingInt(Place::step);

    public static Place at(int step) {
        return new Place(MAIN, step);
    }

    public Place withStep(int step) {
        return new Place(lemma, step);
    }

    @Override
    public int compareTo(Place other) {
        return ORDER.compare(this, other);
    }
}
