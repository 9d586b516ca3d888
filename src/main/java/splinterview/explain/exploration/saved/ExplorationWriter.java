package splinterview.explain.exploration.saved;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import splinterview.engine.SolverSettings;
import splinterview.engine.VerdictFields;
import splinterview.engine.guide.Guide;
import splinterview.explain.Json;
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
record ExplorationWriter(SavedExploration saved) {
    Map<String, Object> write() {
        Exploration exploration = saved.exploration();
        Map<String, Object> root = Json.object("format", ExplorationFile.FORMAT, "version", ExplorationFile.VERSION);
        root.put("title", text(exploration.title()));
        root.put("note", text(exploration.note()));
        root.put("problem", source(exploration.source()));
        root.put("settings", settings(exploration.settings()));
        if (!exploration.guide().isEmpty()) {
            root.put("guide", guide(exploration.guide()));
        }
        if (exploration.source() instanceof Source.Program
                || !exploration.loop().equals(LoopWork.NONE)) {
            root.put("rounds", exploration.mostRounds());
            root.put("invariant", text(exploration.invariant()));
        }
        if (exploration.proofVersion() < Exploration.PROOF_VERSION) {
            root.put("proofVersion", exploration.proofVersion());
        }
        addWork(root, exploration.workAt(exploration.source().address()));
        exploration.detail().ifPresent(detail -> root.put("detail", VerdictFields.word(detail)));
        Map<CutAddress, CutWork> others = new TreeMap<>(exploration.cuts());
        others.remove(exploration.source().address());
        addUnlessEmpty(root, "otherCuts", each(others, this::otherCut));
        addUnlessEmpty(root, "answers", each(exploration.answers(), ExplorationWriter::answer));
        addUnlessEmpty(
                root, "versions", each(exploration.versions(), (name, of) -> Json.object("name", name, "of", of)));
        return root;
    }

    private void addWork(Map<String, Object> cut, CutWork work) {
        cut.put("moves", each(work.moves().moves(), this::move));
        if (work.place().step() != Place.END.step()) {
            cut.put("current", place(work.place(), saved.steps().get(work.place())));
        }
        cut.put("folds", each(work.folds(), this::fold));
        cut.put("notes", each(work.notes(), ExplorationWriter::note));
        if (!work.candidate().isEmpty()) {
            cut.put("yours", text(work.candidate()));
        }
    }

    private Object otherCut(CutAddress at, CutWork work) {
        Map<String, Object> cut = Json.object("query", at.query() + 1, "round", at.round() + 1, "cut", at.cut() + 1);
        new ExplorationWriter(SavedExploration.of(saved.exploration())).addWork(cut, work);
        return cut;
    }

    private static Object guide(Guide guide) {
        Map<String, Object> object = Json.object();
        addUnlessEmpty(object, "only", guide.only());
        addUnlessEmpty(object, "forbid", guide.forbid());
        addUnlessEmpty(object, "ignore", guide.ignore());
        object.put("auto", guide.auto());
        return object;
    }

    private static Object answer(PastedAnswer answer) {
        return Json.object("name", answer.name(), "query", answer.query() + 1, "text", text(answer.text()));
    }

    private static void addUnlessEmpty(Map<String, Object> owner, String name, List<?> items) {
        if (!items.isEmpty()) {
            owner.put(name, items);
        }
    }

    private static Object source(Source source) {
        if (source instanceof Source.Pair pair) {
            return Json.object("a", text(pair.a()), "b", text(pair.b()));
        }
        Object text = text(((Source.SingleText) source).text());
        int cut = source.address().cut() + 1;
        if (source instanceof Source.Script script) {
            List<Object> toA = each(script.dealtToA(), index -> index + 1);
            return Json.object("smtlib", text, "query", script.query() + 1, "cut", cut, "dealtToA", toA);
        }
        if (source instanceof Source.Program program) {
            String kind = program instanceof Source.Horn ? "horn" : "loop";
            return Json.object(kind, text, "round", program.round() + 1, "cut", cut);
        }
        return Json.object("sequence", text, "cut", cut);
    }

    private static Object settings(SolverSettings settings) {
        return Json.object(
                "system", VerdictFields.word(settings.system()),
                "strategy", VerdictFields.word(settings.strategy()),
                "labelling", VerdictFields.word(settings.labelling()),
                "order", settings.order(),
                "slack", settings.slack().toString(),
                "strides", settings.strides());
    }

    private Object move(int decision, Move move) {
        Map<String, Object> object = Json.object("decision", decision + 1);
        if (move instanceof Move.Pivot pivot) {
            object.putAll(Json.object("move", "pivot", "position", pivot.equality() + 1));
        } else if (move instanceof Move.Project project) {
            object.putAll(Json.object("move", "project", "position", project.variable() + 1));
        } else if (move instanceof Move.Splinter split) {
            object.putAll(Json.object("move", "split", "position", split.bound() + 1, "s", split.s()));
        }
        object.put("meaning", saved.moves().get(decision));
        return object;
    }

    private Object fold(Place node, boolean folded) {
        Map<String, Object> object = place(node, saved.steps().get(node));
        object.put("folded", folded);
        return object;
    }

    private static Object note(Note note) {
        Map<String, Object> object = place(note.place(), note.meaning());
        object.put("text", text(note.text()));
        return object;
    }

    private static Map<String, Object> place(Place place, @Nullable String meaning) {
        Map<String, Object> object =
                place.lemma() == Place.MAIN ? Json.object() : Json.object("lemma", place.lemma() + 1);
        object.put("step", place.step() + 1);
        object.put("meaning", meaning);
        return object;
    }

    /** A text of several lines is a list of them, which people can read and compare. */
    private static Object text(String text) {
        return text.contains("\n") ? List.of(text.split("\n", -1)) : text;
    }

    private static <T> List<Object> each(Collection<T> items, Function<T, Object> element) {
        return items.stream().map(element).toList();
    }

    private static <K, V> List<Object> each(Map<K, V> entries, BiFunction<K, V, Object> element) {
        return each(entries.entrySet(), entry -> element.apply(entry.getKey(), entry.getValue()));
    }
}
