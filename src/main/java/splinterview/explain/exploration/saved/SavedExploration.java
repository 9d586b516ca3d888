package splinterview.explain.exploration.saved;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import splinterview.explain.Phrase;
import splinterview.explain.exploration.DecisionPoint;
import splinterview.explain.exploration.Exploration;
import splinterview.explain.exploration.Notebook;
import splinterview.explain.exploration.Place;
import splinterview.explain.exploration.SolutionSteps;
import splinterview.explain.exploration.StepMeanings;
import splinterview.search.Move;
import splinterview.search.Steering;

/**
 * An exploration, with what its numbers meant when it was saved. Moves and steps are positions in a run, and another
 * release may search differently, so a position is trusted only as long as it means the same.
 *
 * @param moves the meaning of each move, by its decision
 * @param steps the meanings of the current step and of the folds
 */
public record SavedExploration(Exploration exploration, Map<Integer, String> moves, Map<Place, String> steps) {
    /**
     * What is left of a saved exploration in today's run.
     *
     * @param warnings a sentence for each thing that no longer fits
     */
    public record Restored(Exploration exploration, List<String> warnings) {}

    public SavedExploration {
        moves = Map.copyOf(moves);
        steps = Map.copyOf(steps);
    }

    /** For an exploration whose run is not at hand, as when its text has an error. */
    public static SavedExploration of(Exploration exploration) {
        return new SavedExploration(exploration, Map.of(), Map.of());
    }

    /** For an exploration and its run. */
    public static SavedExploration of(Exploration exploration, SolutionSteps proof) {
        StepMeanings meanings = new StepMeanings(proof);
        Map<Integer, String> moves = new HashMap<>();
        steered(proof)
                .forEach((number, place) -> moves.put(number, meanings.at(place).orElseThrow()));
        Map<Place, String> steps = new HashMap<>();
        Stream.concat(Stream.of(exploration.place()), exploration.folds().keySet().stream())
                .forEach(place -> meanings.at(place).ifPresent(meaning -> steps.put(place, meaning)));
        return new SavedExploration(exploration, moves, steps);
    }

    private static Map<Integer, Place> steered(SolutionSteps proof) {
        Map<Integer, Place> places = new HashMap<>();
        DecisionPoint.all(proof.timeline(Place.MAIN)).stream()
                .filter(decision -> decision.choice().steered())
                .forEach(decision -> places.put(decision.choice().decision(), Place.at(decision.step())));
        return places;
    }

    /** Compares the file with the run that its exploration gives today. The text and the notes are never changed. */
    public Restored restore(SolutionSteps proof) {
        StepMeanings meanings = new StepMeanings(proof);
        Map<Integer, Place> steered = steered(proof);
        Map<Integer, Move> kept = new TreeMap<>();
        for (Map.Entry<Integer, Move> move :
                exploration.settings().steering().moves().entrySet()) {
            Optional<String> now =
                    Optional.ofNullable(steered.get(move.getKey())).flatMap(meanings::at);
            String then = moves.get(move.getKey());
            if (then != null && !now.equals(Optional.of(then))) {
                return withoutLaterMoves(kept, then, now);
            }
            kept.put(move.getKey(), move.getValue());
        }
        return withStepsFound(meanings);
    }

    private Restored withoutLaterMoves(Map<Integer, Move> kept, String then, Optional<String> now) {
        String warning = "The saved move “" + then + "” "
                + now.map(other -> "would now mean “" + other + "”").orElse("is no longer possible")
                + ". It and the moves after it were left to the search; all notes are kept.";
        return new Restored(
                exploration
                        .withSettings(exploration.settings().withSteering(new Steering(kept)))
                        .withPlace(Place.END),
                List.of(warning));
    }

    private Restored withStepsFound(StepMeanings meanings) {
        List<String> warnings = new ArrayList<>();
        Optional<Place> place = find(exploration.place(), meanings);
        if (place.isEmpty()) {
            warnings.add("The saved step, “" + steps.get(exploration.place()) + "”, is not in this proof.");
        }
        Map<Place, Boolean> folds = new TreeMap<>();
        exploration.folds().forEach((node, folded) -> find(node, meanings).ifPresent(now -> folds.put(now, folded)));
        long loose = new Notebook(exploration.notes(), meanings)
                .entries().stream().filter(entry -> entry.place().isEmpty()).count();
        if (loose > 0) {
            warnings.add("This proof lacks the step of " + Phrase.count(loose, "note") + ". All notes are kept.");
        }
        return new Restored(exploration.withPlace(place.orElse(Place.END)).withFolds(folds), warnings);
    }

    private Optional<Place> find(Place saved, StepMeanings meanings) {
        String meaning = steps.get(saved);
        return meaning == null ? Optional.of(saved) : meanings.find(meaning, saved);
    }
}
