package splinterview.ui.outline;

import org.jspecify.annotations.Nullable;
import splinterview.explain.exploration.Place;
import splinterview.explain.outline.Outline;
import splinterview.explain.outline.OutlineStep;

/**
 * A step as the list shows it.
 *
 * @param outline the main one, or that of the lemma which the step lies in
 * @param branchBefore for a branch of a split, the branch before it
 */
record OutlineRow(
        Outline outline,
        OutlineStep step,
        int depth,
        Fold fold,
        @Nullable OutlineStep branchBefore) {
    enum Fold {
        /** There is nothing to open. */
        NONE,
        CLOSED,
        OPEN
    }

    Place place() {
        return outline.place(step);
    }

    /** Whether the place is one of the step's rules, or lies in one of its lemmas. */
    boolean has(Place place) {
        return place.lemma() == outline.lemma()
                ? step.has(place.step())
                : outline.lemma() == Place.MAIN && step.has(place.lemma());
    }
}
