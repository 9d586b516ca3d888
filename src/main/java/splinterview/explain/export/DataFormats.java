package splinterview.explain.export;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import splinterview.engine.Answer;
import splinterview.engine.VerdictFields;
import splinterview.explain.exploration.Exploration;
import splinterview.explain.figure.graph.Derivation;
import splinterview.logic.Problem;
import splinterview.logic.Side;
import splinterview.logic.Variable;
import splinterview.syntax.Printer;
import splinterview.syntax.SmtPrinter;
import splinterview.syntax.print.SmtNames;
import splinterview.syntax.print.SmtWriter;

/** The formats that other programs read. No side, answer or conclusion in them is cut short. */
final class DataFormats {
    private static final int VERSION = 1;

    /** Definitions of auxiliary variables nest, so in full their size could be quadratic in the input's. */
    private static final int LONGEST_MEANING = 400;

    static final Gson GSON =
            new GsonBuilder().setPrettyPrinting().disableHtmlEscaping().create();

    private DataFormats() {}

    /** The verdict has the fields that {@code interpolate --format json} gives it. */
    static String json(ExportedProof proof) {
        Problem problem = proof.steps().truePair();
        JsonObject root = header(proof.exploration());
        root.addProperty(
                "system", VerdictFields.word(proof.solution().settings().system()));
        JsonObject variables = new JsonObject();
        for (Variable variable : problem.variables()) {
            variables.addProperty(
                    variable.name(),
                    switch (problem.locality().role(variable)) {
                        case A_LOCAL -> "A";
                        case B_LOCAL -> "B";
                        case SHARED -> "shared";
                        case AUXILIARY -> "auxiliary";
                    });
        }
        root.add("variables", variables);
        for (Side side : Side.values()) {
            root.addProperty(side.name(), SmtPrinter.term(problem.formula(side), proof.budget()));
        }
        JsonObject auxiliaries = new JsonObject();
        proof.meanings()
                .forEach((variable, meaning) -> auxiliaries.addProperty(
                        variable.name(),
                        Printer.READABLE
                                .capped(LONGEST_MEANING)
                                .text(meaning, proof.budget())
                                .toString()));
        root.add("auxiliaries", auxiliaries);
        VerdictFields.of(List.of(proof.solution().result()), proof.budget())
                .forEach((name, value) -> root.add(name, GSON.toJsonTree(value)));
        root.addProperty("detail", proof.detail().name().toLowerCase(Locale.ROOT));
        addProof(proof, root);
        proof.lastStep().ifPresent(last -> {
            JsonObject step = new JsonObject();
            step.addProperty("step", proof.size() + 1);
            step.addProperty("text", last.toString());
            root.add("lastStep", step);
        });
        return GSON.toJson(root) + "\n";
    }

    /** The fields that every exported JSON file starts with. */
    static JsonObject header(Exploration exploration) {
        JsonObject root = new JsonObject();
        root.addProperty("version", VERSION);
        root.addProperty("title", exploration.title());
        root.addProperty("note", exploration.note());
        return root;
    }

    private static void addProof(ExportedProof proof, JsonObject owner) {
        owner.add("steps", steps(proof));
        owner.add("notes", notes(proof));
    }

    private static JsonArray steps(ExportedProof proof) {
        Derivation derivation = proof.derivation(Integer.MAX_VALUE);
        JsonArray steps = new JsonArray();
        for (Derivation.Inference inference : proof.inferences(derivation)) {
            JsonObject step = new JsonObject();
            JsonArray premises = new JsonArray();
            inference.premises().forEach(premise -> premises.add(premise + 1));
            step.addProperty("step", inference.step() + 1);
            step.addProperty("rule", inference.rule().toString());
            step.add("premises", premises);
            step.addProperty("conclusion", inference.conclusion().toString());
            derivation
                    .interpolant(inference, proof.budget())
                    .ifPresent(text -> step.addProperty("interpolant", text.toString()));
            step.addProperty("origin", InferenceGraph.origin(inference));
            step.addProperty("needed", inference.needed());
            proof.steps()
                    .assumption(proof.place(inference.step()))
                    .ifPresent(assumed -> step.addProperty(
                            "assumption", proof.steps().sources().name(assumed)));
            proof.lemmaAt(inference.step()).ifPresent(lemma -> addProof(lemma, step));
            steps.add(step);
        }
        return steps;
    }

    private static JsonArray notes(ExportedProof proof) {
        JsonArray notes = new JsonArray();
        proof.notes().forEach((step, text) -> {
            JsonObject note = new JsonObject();
            note.addProperty("step", step + 1);
            note.addProperty("text", text);
            notes.add(note);
        });
        return notes;
    }

    /** The pair as an interpolation query, with the user's words and our answer as comments. */
    static String smtLib(ExportedProof proof) {
        String answer = proof.solution().answer() instanceof Answer.Interpolant interpolant
                ? proof.verdict() + " "
                        + SmtWriter.term(
                                interpolant.formula(),
                                SmtNames.renaming(proof.steps().truePair().variables()),
                                proof.budget())
                : proof.answer().toString();
        return comment(proof.title())
                + comment(proof.note())
                + SmtPrinter.script(proof.steps().truePair(), proof.budget())
                + comment(answer);
    }

    static String comment(String text) {
        return text.lines()
                .map(line -> "; " + line.replaceAll("\\p{Cntrl}", " ") + "\n")
                .collect(Collectors.joining());
    }
}
