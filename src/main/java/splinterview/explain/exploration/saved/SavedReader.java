package splinterview.explain.exploration.saved;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import splinterview.engine.InterpolationSystem;
import splinterview.engine.Settings;
import splinterview.engine.Strategy;
import splinterview.explain.exploration.Exploration;
import splinterview.explain.exploration.Note;
import splinterview.explain.exploration.Place;
import splinterview.explain.exploration.Source;
import splinterview.interpolation.Labelling;
import splinterview.search.Move;
import splinterview.search.Steering;

/** Reads version 1. Only the problem is required; the defaults are the format's own, so they never change. */
final class SavedReader {
    private final Map<Integer, String> moveLandmarks = new HashMap<>();
    private final Map<Place, String> stepLandmarks = new HashMap<>();

    Saved read(Field root) {
        Map<Place, Boolean> folds = new HashMap<>();
        root.list("folds")
                .forEach(fold -> folds.put(marked(fold), fold.required("folded").truth()));
        Exploration exploration = new Exploration(
                text(root, "title"),
                text(root, "note"),
                source(root.required("problem")),
                settings(root),
                root.optional("current").map(this::marked).orElse(Place.END),
                folds,
                root.list("notes").stream()
                        .map(note -> new Note(
                                place(note),
                                text(note, "meaning"),
                                note.required("text").text()))
                        .toList());
        return new Saved(exploration, moveLandmarks, stepLandmarks);
    }

    private static String text(Field owner, String name) {
        return owner.optional(name).map(Field::text).orElse("");
    }

    private static Source source(Field problem) {
        Optional<Field> script = problem.optional("smtlib");
        if (script.isEmpty()) {
            return new Source.Pair(
                    problem.required("a").text(), problem.required("b").text());
        }
        return new Source.Script(
                script.get().text(),
                problem.optional("query").map(Field::index).orElse(0),
                problem.optional("cut").map(Field::index).orElse(0),
                problem.list("dealtToA").stream().map(Field::index).collect(Collectors.toSet()));
    }

    private Settings settings(Field root) {
        Optional<Field> given = root.optional("settings");
        return Settings.DEFAULT
                .withSystem(choice(given, "system", InterpolationSystem.GUARDED))
                .withStrategy(choice(given, "strategy", Strategy.AUTO))
                .withLabelling(choice(given, "labelling", Labelling.MCMILLAN))
                .withOrder(given.map(settings -> settings.list("order")).orElse(List.of()).stream()
                        .map(Field::string)
                        .toList())
                .withSlack(member(given, "slack").map(Field::natural).orElse(BigInteger.ZERO))
                .withStrides(member(given, "strides").map(Field::truth).orElse(false))
                .withSteering(steering(root.list("moves")));
    }

    private static Optional<Field> member(Optional<Field> owner, String name) {
        return owner.flatMap(field -> field.optional(name));
    }

    private static <E extends Enum<E>> E choice(Optional<Field> owner, String name, E otherwise) {
        return member(owner, name)
                .map(field -> field.oneOf(otherwise.getDeclaringClass().getEnumConstants()))
                .orElse(otherwise);
    }

    private Steering steering(List<Field> fields) {
        Map<Integer, Move> moves = new HashMap<>();
        for (Field field : fields) {
            int decision = field.required("decision").index();
            moves.put(decision, move(field));
            field.optional("meaning").ifPresent(meaning -> moveLandmarks.put(decision, meaning.string()));
        }
        return new Steering(moves);
    }

    private static Move move(Field move) {
        Field kind = move.required("move");
        int position = move.required("position").index();
        return switch (kind.string()) {
            case "pivot" -> new Move.Pivot(position);
            case "project" -> new Move.Project(position);
            case "split" -> new Move.Splinter(position, move.required("s").atLeast(0));
            default -> throw kind.wrong("one of pivot, project, split");
        };
    }

    private Place marked(Field field) {
        Place place = place(field);
        field.optional("meaning").ifPresent(meaning -> stepLandmarks.put(place, meaning.string()));
        return place;
    }

    private static Place place(Field field) {
        return new Place(
                field.optional("lemma").map(Field::index).orElse(Place.MAIN),
                field.required("step").index());
    }
}
