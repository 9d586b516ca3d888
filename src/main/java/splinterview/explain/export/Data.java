package splinterview.explain.export;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.stream.Collectors;
import splinterview.engine.Answer;
import splinterview.explain.figure.graph.Derivation;
import splinterview.logic.Problem;
import splinterview.logic.Side;
import splinterview.logic.Variable;
import splinterview.syntax.Printer;
import splinterview.syntax.SmtPrinter;

/** The formats that other programs read. No side, answer or conclusion in them is cut short. */
final class Data {
    private static final int VERSION = 1;

    /** Meanings nest, so in full they could take space quadratic in the input's. */
    private static final int LONGEST_MEANING = 400;

    private Data() {}

    /** The verdict has the fields that {@code interpolate --format json} gives it. */
    static String json(Subject subject) {
        Problem problem = subject.solution().run().problem();
        JsonObject root = new JsonObject();
        root.addProperty("version", VERSION);
        root.addProperty("title", subject.title());
        root.addProperty("note", subject.note());
        root.addProperty("system", subject.system());
        JsonObject variables = new JsonObject();
        for (Variable variable : problem.variables()) {
            variables.addProperty(
                    variable.name(),
                    switch (subject.locality().role(variable)) {
                        case A_LOCAL -> "A";
                        case B_LOCAL -> "B";
                        case SHARED -> "shared";
                        case AUXILIARY -> "auxiliary";
                    });
        }
        root.add("variables", variables);
        for (Side side : Side.values()) {
            root.addProperty(side.name(), SmtPrinter.term(problem.formula(side), subject.budget()));
        }
        JsonObject auxiliaries = new JsonObject();
        subject.meanings()
                .forEach((variable, meaning) -> auxiliaries.addProperty(
                        variable.name(),
                        Printer.READABLE
                                .capped(LONGEST_MEANING)
                                .text(meaning, subject.budget())
                                .toString()));
        root.add("auxiliaries", auxiliaries);
        addAnswer(subject, root);
        addProof(subject, root);
        return new GsonBuilder()
                        .setPrettyPrinting()
                        .disableHtmlEscaping()
                        .create()
                        .toJson(root) + "\n";
    }

    private static void addAnswer(Subject subject, JsonObject root) {
        Answer answer = subject.solution().answer();
        if (answer instanceof Answer.Interpolant interpolant) {
            JsonArray interpolants = new JsonArray();
            interpolants.add(SmtPrinter.term(interpolant.formula(), subject.budget()));
            root.addProperty("verdict", "unsat");
            root.add("interpolants", interpolants);
        } else if (answer instanceof Answer.Satisfiable satisfiable) {
            JsonObject model = new JsonObject();
            satisfiable
                    .model()
                    .values()
                    .forEach((variable, value) -> model.addProperty(
                            variable.name(),
                            variable.kind() == Variable.Kind.BOOLEAN
                                    ? Boolean.toString(value.signum() != 0)
                                    : value.toString()));
            root.addProperty("verdict", "sat");
            root.add("model", model);
        } else if (answer instanceof Answer.Unsound unsound) {
            root.addProperty("verdict", "unsound");
            root.addProperty("message", unsound.message());
            root.addProperty("candidate", SmtPrinter.term(unsound.candidate(), subject.budget()));
        } else {
            root.addProperty("verdict", "unknown");
            root.addProperty("message", ((Answer.Unknown) answer).reason());
        }
    }

    private static void addProof(Subject subject, JsonObject owner) {
        owner.add("steps", steps(subject));
        owner.add("notes", notes(subject));
    }

    private static JsonArray steps(Subject subject) {
        Derivation derivation = subject.derivation(Integer.MAX_VALUE);
        JsonArray steps = new JsonArray();
        for (Derivation.Inference inference : derivation.inferences()) {
            JsonObject step = new JsonObject();
            JsonArray premises = new JsonArray();
            inference.premises().forEach(premise -> premises.add(premise + 1));
            step.addProperty("step", inference.step() + 1);
            step.addProperty("rule", inference.rule().toString());
            step.add("premises", premises);
            step.addProperty("conclusion", inference.conclusion().toString());
            derivation
                    .interpolant(inference, subject.budget())
                    .ifPresent(text -> step.addProperty("interpolant", text.toString()));
            step.addProperty("origin", Graphs.origin(inference));
            step.addProperty("needed", inference.needed());
            subject.lemmaAt(inference.step()).ifPresent(lemma -> addProof(lemma, step));
            steps.add(step);
        }
        return steps;
    }

    private static JsonArray notes(Subject subject) {
        JsonArray notes = new JsonArray();
        subject.notes().forEach((step, text) -> {
            JsonObject note = new JsonObject();
            note.addProperty("step", step + 1);
            note.addProperty("text", text);
            notes.add(note);
        });
        return notes;
    }

    /** The pair as an interpolation query, with the user's words and our answer as comments. */
    static String smtLib(Subject subject) {
        String answer = subject.solution().answer() instanceof Answer.Interpolant interpolant
                ? subject.verdict() + " " + SmtPrinter.term(interpolant.formula(), subject.budget())
                : subject.answer().toString();
        return comment(subject.title())
                + comment(subject.note())
                + SmtPrinter.script(subject.solution().run().problem(), subject.budget())
                + comment(answer);
    }

    private static String comment(String text) {
        return text.lines()
                .map(line -> "; " + line.replaceAll("\\p{Cntrl}", " ") + "\n")
                .collect(Collectors.joining());
    }
}
