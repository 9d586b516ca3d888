package splinterview.explain.exploration;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import splinterview.search.Steering;

/**
 * What the user has done at one cut.
 *
 * @param place the current step
 * @param folds whether the node of a step is folded, where the user has said so
 * @param candidate the user's own interpolant, as typed in the field "Yours"
 */
public record CutWork(Steering moves, Place place, Map<Place, Boolean> folds, List<Note> notes, String candidate) {
    public static final CutWork NONE = new CutWork(Steering.NONE, Place.END, Map.of(), List.of(), "");

    public CutWork {
        folds = Collections.unmodifiableMap(new TreeMap<>(folds));
        notes = List.copyOf(notes);
    }

    CutWork withMoves(Steering moves) {
        return new CutWork(moves, place, folds, notes, candidate);
    }

    CutWork withPlace(Place place) {
        return new CutWork(moves, place, folds, notes, candidate);
    }

    CutWork withFolds(Map<Place, Boolean> folds) {
        return new CutWork(moves, place, folds, notes, candidate);
    }

    CutWork withNotes(List<Note> notes) {
        return new CutWork(moves, place, folds, notes, candidate);
    }

    CutWork withCandidate(String candidate) {
        return new CutWork(moves, place, folds, notes, candidate);
    }

    public boolean refersToSteps() {
        return !withCandidate("").equals(NONE);
    }

    /** What stays when the search changes: moves and folds are positions in the old one. */
    CutWork forAnotherSearch() {
        return new CutWork(Steering.NONE, place, Map.of(), notes, candidate);
    }

    /** Without the current step and the folds, which are only ways of looking. */
    CutWork withoutView() {
        return new CutWork(moves, Place.END, Map.of(), notes, candidate);
    }
}
