package splinterview.explain.exploration;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import splinterview.engine.Settings;
import splinterview.search.Steering;

/**
 * All that a user has put into a problem. The run is not part of it, as it follows from the source and the settings.
 *
 * @param note on the problem as a whole
 * @param place the current step
 * @param folds whether the node of a step is folded, where the user has said so
 */
public record Exploration(
        String title,
        String note,
        Source source,
        Settings settings,
        Place place,
        Map<Place, Boolean> folds,
        List<Note> notes) {
    public static final Exploration BLANK = of(new Source.Pair("", ""));

    public Exploration {
        folds = Collections.unmodifiableMap(new TreeMap<>(folds));
        notes = List.copyOf(notes);
    }

    /** At the last step, with the default settings. */
    public static Exploration of(Source source) {
        return new Exploration("", "", source, Settings.DEFAULT, Place.END, Map.of(), List.of());
    }

    public Exploration withTitle(String title) {
        return new Exploration(title, note, source, settings, place, folds, notes);
    }

    public Exploration withNote(String note) {
        return new Exploration(title, note, source, settings, place, folds, notes);
    }

    /** Another text makes another run, so the moves and folds go. The notes stay. */
    public Exploration withSource(Source other) {
        return other.equals(source)
                ? this
                : new Exploration(title, note, other, settings.withSteering(Steering.NONE), place, Map.of(), notes);
    }

    /** Another order or strategy ends the steering, and any other search drops the folds. */
    public Exploration withSettings(Settings other) {
        boolean sameStart = other.order().equals(settings.order()) && other.strategy() == settings.strategy();
        boolean sameMoves = other.steering().equals(settings.steering());
        Settings next = sameMoves && !sameStart ? other.withSteering(Steering.NONE) : other;
        return new Exploration(title, note, source, next, place, sameStart && sameMoves ? folds : Map.of(), notes);
    }

    public Exploration withPlace(Place place) {
        return new Exploration(title, note, source, settings, place, folds, notes);
    }

    public Exploration withFold(Place node, boolean folded) {
        Map<Place, Boolean> changed = new TreeMap<>(folds);
        changed.put(node, folded);
        return withFolds(changed);
    }

    public Exploration withFolds(Map<Place, Boolean> folds) {
        return new Exploration(title, note, source, settings, place, folds, notes);
    }

    public Exploration withNotes(List<Note> notes) {
        return new Exploration(title, note, source, settings, place, folds, notes);
    }

    /** Whether the two differ at most in the current step and the folds, which are not worth asking to save. */
    public boolean isSameWork(Exploration other) {
        return withPlace(other.place).withFolds(other.folds).equals(other);
    }
}
