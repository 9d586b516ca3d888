package splinterview.explain.exploration.saved;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import splinterview.engine.SolverSettings;
import splinterview.engine.guide.Guide;
import splinterview.explain.exploration.CutAddress;
import splinterview.explain.exploration.CutWork;
import splinterview.explain.exploration.Exploration;
import splinterview.explain.exploration.LoopWork;
import splinterview.explain.exploration.Note;
import splinterview.explain.exploration.PastedAnswer;
import splinterview.explain.exploration.Place;
import splinterview.explain.exploration.Source;
import splinterview.search.Move;

/** Writes the current version. Positions count from 1, as they do in the window. */
final class ExplorationWriter {
    private final SavedExploration saved;

    ExplorationWriter(SavedExploration saved) {
        this.saved = saved;
    }

    JsonObject write() {
        Exploration exploration = saved.exploration();
        JsonObject root = new JsonObject();
        root.addProperty("format", ExplorationFile.FORMAT);
        root.addProperty("version", ExplorationFile.VERSION);
        root.add("title", text(exploration.title()));
        root.add("note", text(exploration.note()));
        root.add("problem", source(exploration.source()));
        root.add("settings", settings(exploration.settings()));
        if (!exploration.guide().isEmpty()) {
            root.add("guide", guide(exploration.guide()));
        }
        if (exploration.source() instanceof Source.Program
                || !exploration.loop().equals(LoopWork.NONE)) {
            root.addProperty("rounds", exploration.mostRounds());
            root.add("invariant", text(exploration.invariant()));
        }
        if (exploration.proofVersion() < Exploration.PROOF_VERSION) {
            root.addProperty("proofVersion", exploration.proofVersion());
        }
        addWork(root, exploration.workAt(exploration.source().address()));
        exploration.detail().ifPresent(detail -> root.addProperty("detail", JsonField.name(detail)));
        Map<CutAddress, CutWork> others = new TreeMap<>(exploration.cuts());
        others.remove(exploration.source().address());
        addUnlessEmpty(root, "otherCuts", array(others.entrySet(), cut -> otherCut(cut.getKey(), cut.getValue())));
        addUnlessEmpty(root, "answers", array(exploration.answers(), ExplorationWriter::answer));
        addUnlessEmpty(root, "versions", array(exploration.versions().entrySet(), ExplorationWriter::version));
        return root;
    }

    private void addWork(JsonObject cut, CutWork work) {
        cut.add("moves", array(work.moves().moves().entrySet(), move -> move(move.getKey(), move.getValue())));
        if (work.place().step() != Place.END.step()) {
            cut.add("current", place(work.place(), saved.steps().get(work.place())));
        }
        cut.add("folds", array(work.folds().entrySet(), fold -> fold(fold.getKey(), fold.getValue())));
        cut.add("notes", array(work.notes(), ExplorationWriter::note));
        if (!work.candidate().isEmpty()) {
            cut.add("yours", text(work.candidate()));
        }
    }

    private JsonObject otherCut(CutAddress address, CutWork work) {
        JsonObject cut = new JsonObject();
        cut.addProperty("query", address.query() + 1);
        cut.addProperty("round", address.round() + 1);
        cut.addProperty("cut", address.cut() + 1);
        new ExplorationWriter(SavedExploration.of(saved.exploration())).addWork(cut, work);
        return cut;
    }

    private static JsonObject guide(Guide guide) {
        JsonObject object = new JsonObject();
        addUnlessEmpty(object, "only", array(guide.only(), JsonPrimitive::new));
        addUnlessEmpty(object, "forbid", array(guide.forbid(), JsonPrimitive::new));
        addUnlessEmpty(object, "ignore", array(guide.ignore(), JsonPrimitive::new));
        object.addProperty("auto", guide.auto());
        return object;
    }

    private static JsonObject answer(PastedAnswer answer) {
        JsonObject object = new JsonObject();
        object.addProperty("name", answer.name());
        object.addProperty("query", answer.query() + 1);
        object.add("text", text(answer.text()));
        return object;
    }

    private static JsonObject version(Map.Entry<String, String> version) {
        JsonObject object = new JsonObject();
        object.addProperty("name", version.getKey());
        object.addProperty("of", version.getValue());
        return object;
    }

    private static void addUnlessEmpty(JsonObject owner, String name, JsonArray array) {
        if (!array.isEmpty()) {
            owner.add(name, array);
        }
    }

    private static JsonObject source(Source source) {
        JsonObject problem = new JsonObject();
        if (source instanceof Source.Pair pair) {
            problem.add("a", text(pair.a()));
            problem.add("b", text(pair.b()));
        } else if (source instanceof Source.Script script) {
            problem.add("smtlib", text(script.text()));
            problem.addProperty("query", script.query() + 1);
            problem.addProperty("cut", script.cut() + 1);
            problem.add("dealtToA", array(script.dealtToA(), index -> new JsonPrimitive(index + 1)));
        } else if (source instanceof Source.Sequence sequence) {
            problem.add("sequence", text(sequence.text()));
            problem.addProperty("cut", sequence.cut() + 1);
        } else if (source instanceof Source.Program program) {
            problem.add(program instanceof Source.Horn ? "horn" : "loop", text(program.text()));
            problem.addProperty("round", program.round() + 1);
            problem.addProperty("cut", program.cut() + 1);
        }
        return problem;
    }

    private static JsonObject settings(SolverSettings settings) {
        JsonObject object = new JsonObject();
        object.addProperty("system", JsonField.name(settings.system()));
        object.addProperty("strategy", JsonField.name(settings.strategy()));
        object.addProperty("labelling", JsonField.name(settings.labelling()));
        object.add("order", array(settings.order(), JsonPrimitive::new));
        object.addProperty("slack", settings.slack().toString());
        object.addProperty("strides", settings.strides());
        return object;
    }

    private JsonObject move(int decision, Move move) {
        JsonObject object = new JsonObject();
        object.addProperty("decision", decision + 1);
        if (move instanceof Move.Pivot pivot) {
            object.addProperty("move", "pivot");
            object.addProperty("position", pivot.equality() + 1);
        } else if (move instanceof Move.Project project) {
            object.addProperty("move", "project");
            object.addProperty("position", project.variable() + 1);
        } else if (move instanceof Move.Splinter split) {
            object.addProperty("move", "split");
            object.addProperty("position", split.bound() + 1);
            object.addProperty("s", split.s());
        }
        object.addProperty("meaning", saved.moves().get(decision));
        return object;
    }

    private JsonObject fold(Place node, boolean folded) {
        JsonObject object = place(node, saved.steps().get(node));
        object.addProperty("folded", folded);
        return object;
    }

    private static JsonObject note(Note note) {
        JsonObject object = place(note.place(), note.meaning());
        object.add("text", text(note.text()));
        return object;
    }

    private static JsonObject place(Place place, @Nullable String meaning) {
        JsonObject object = new JsonObject();
        if (place.lemma() != Place.MAIN) {
            object.addProperty("lemma", place.lemma() + 1);
        }
        object.addProperty("step", place.step() + 1);
        object.addProperty("meaning", meaning);
        return object;
    }

    /** A text of several lines is a list of them, which people can read and compare. */
    private static JsonElement text(String text) {
        return text.contains("\n") ? array(List.of(text.split("\n", -1)), JsonPrimitive::new) : new JsonPrimitive(text);
    }

    private static <T> JsonArray array(Collection<T> items, Function<T, JsonElement> element) {
        JsonArray array = new JsonArray();
        items.forEach(item -> array.add(element.apply(item)));
        return array;
    }
}
