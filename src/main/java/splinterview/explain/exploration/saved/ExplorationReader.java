package splinterview.explain.exploration.saved;

import java.math.BigInteger;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import splinterview.engine.InterpolationSystem;
import splinterview.engine.SearchStrategy;
import splinterview.engine.SolverSettings;
import splinterview.engine.guide.Guide;
import splinterview.explain.exploration.CutAddress;
import splinterview.explain.exploration.CutWork;
import splinterview.explain.exploration.Detail;
import splinterview.explain.exploration.Exploration;
import splinterview.explain.exploration.LoopWork;
import splinterview.explain.exploration.Note;
import splinterview.explain.exploration.PastedAnswer;
import splinterview.explain.exploration.Place;
import splinterview.explain.exploration.Source;
import splinterview.interpolation.Labelling;
import splinterview.search.Move;
import splinterview.search.Steering;

/** Reads versions 1 to 3. Only the problem is required; the defaults are the format's own, so they never change. */
final class ExplorationReader {
    private final Map<Integer, String> moveMeanings = new HashMap<>();
    private final Map<Place, String> stepMeanings = new HashMap<>();

    SavedExploration read(JsonField root) {
        Source source = source(root.required("problem"));
        Map<CutAddress, CutWork> cuts = new HashMap<>();
        root.list("otherCuts").forEach(cut -> cuts.put(address(cut), new ExplorationReader().work(cut)));
        CutWork current = work(root);
        cuts.put(source.address(), current);
        Exploration exploration = new Exploration(
                text(root, "title"),
                text(root, "note"),
                source,
                settings(root).withSteering(current.moves()),
                cuts,
                root.optional("detail").map(detail -> detail.oneOf(Detail.values())),
                root.list("answers").stream().map(ExplorationReader::answer).toList(),
                guide(root),
                loop(root),
                proofVersion(root, source, cuts.values()));
        return new SavedExploration(exploration, moveMeanings, stepMeanings);
    }

    /** An earlier version's proofs matter only if the file refers to one of their steps. Those of a pair are the same. */
    private static int proofVersion(JsonField root, Source source, Collection<CutWork> cuts) {
        if (root.optional("inOrder").map(JsonField::truth).orElse(false)) {
            return 1;
        }
        boolean refers = cuts.stream().anyMatch(CutWork::refersToSteps) && !(source instanceof Source.Pair);
        int version =
                root.optional("proofVersion").orElse(root.required("version")).atLeast(1);
        return refers ? version : Exploration.PROOF_VERSION;
    }

    private static LoopWork loop(JsonField root) {
        return new LoopWork(
                root.optional("rounds").map(rounds -> rounds.atLeast(1)).orElse(LoopWork.NONE.mostRounds()),
                text(root, "invariant"));
    }

    private static Guide guide(JsonField root) {
        Map<String, String> versions = new HashMap<>();
        root.list("versions")
                .forEach(version -> versions.put(
                        version.required("name").string(),
                        version.required("of").string()));
        JsonField given = root.object("guide");
        return Guide.NONE
                .withOnly(strings(given, "only"))
                .withForbid(strings(given, "forbid"))
                .withIgnore(strings(given, "ignore"))
                .withAuto(given.optional("auto").map(JsonField::truth).orElse(false))
                .withVersions(versions);
    }

    private static List<String> strings(JsonField owner, String name) {
        return owner.list(name).stream().map(JsonField::string).toList();
    }

    private CutWork work(JsonField cut) {
        Map<Place, Boolean> folds = new HashMap<>();
        cut.list("folds")
                .forEach(fold -> folds.put(marked(fold), fold.required("folded").truth()));
        return new CutWork(
                steering(cut.list("moves")),
                cut.optional("current").map(this::marked).orElse(Place.END),
                folds,
                cut.list("notes").stream().map(ExplorationReader::note).toList(),
                text(cut, "yours"));
    }

    private static Note note(JsonField note) {
        return new Note(
                place(note), text(note, "meaning"), note.required("text").text());
    }

    private static PastedAnswer answer(JsonField answer) {
        return new PastedAnswer(
                text(answer, "name"),
                index(answer, "query"),
                answer.required("text").text());
    }

    private static int index(JsonField owner, String name) {
        return owner.optional(name).map(JsonField::index).orElse(0);
    }

    private static CutAddress address(JsonField owner) {
        return new CutAddress(index(owner, "query"), index(owner, "round"), index(owner, "cut"));
    }

    private static String text(JsonField owner, String name) {
        return owner.optional(name).map(JsonField::text).orElse("");
    }

    private static Source source(JsonField problem) {
        Set<Integer> toA =
                problem.list("dealtToA").stream().map(JsonField::index).collect(Collectors.toSet());
        return problem.optional("smtlib")
                .<Source>map(script -> new Source.Script(script.text(), 0, 0, toA))
                .or(() -> problem.optional("sequence").map(JsonField::text).map(Source.Sequence::of))
                .or(() -> problem.optional("loop").map(JsonField::text).map(Source.Loop::of))
                .or(() -> problem.optional("horn").map(JsonField::text).map(Source.Horn::of))
                .orElseGet(() -> new Source.Pair(
                        problem.required("a").text(), problem.required("b").text()))
                .at(address(problem));
    }

    private static SolverSettings settings(JsonField root) {
        JsonField given = root.object("settings");
        return SolverSettings.DEFAULT
                .withSystem(choice(given, "system", InterpolationSystem.GUARDED))
                .withStrategy(choice(given, "strategy", SearchStrategy.AUTO))
                .withLabelling(choice(given, "labelling", Labelling.MCMILLAN))
                .withOrder(strings(given, "order"))
                .withSlack(given.optional("slack").map(JsonField::natural).orElse(BigInteger.ZERO))
                .withStrides(given.optional("strides").map(JsonField::truth).orElse(false));
    }

    private static <E extends Enum<E>> E choice(JsonField owner, String name, E otherwise) {
        return owner.optional(name)
                .map(field -> field.oneOf(otherwise.getDeclaringClass().getEnumConstants()))
                .orElse(otherwise);
    }

    private Steering steering(List<JsonField> fields) {
        Map<Integer, Move> moves = new HashMap<>();
        for (JsonField field : fields) {
            int decision = field.required("decision").index();
            moves.put(decision, move(field));
            field.optional("meaning").ifPresent(meaning -> moveMeanings.put(decision, meaning.string()));
        }
        return new Steering(moves);
    }

    private static Move move(JsonField move) {
        JsonField kind = move.required("move");
        int position = move.required("position").index();
        return switch (kind.string()) {
            case "pivot" -> new Move.Pivot(position);
            case "project" -> new Move.Project(position);
            case "split" -> new Move.Splinter(position, move.required("s").atLeast(0));
            default -> throw kind.wrong("one of pivot, project, split");
        };
    }

    private Place marked(JsonField field) {
        Place place = place(field);
        field.optional("meaning").ifPresent(meaning -> stepMeanings.put(place, meaning.string()));
        return place;
    }

    private static Place place(JsonField field) {
        return new Place(
                field.optional("lemma").map(JsonField::index).orElse(Place.MAIN),
                field.required("step").index());
    }
}
