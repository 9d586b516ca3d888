package splinterview.explain.export;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import splinterview.engine.Answer;
import splinterview.engine.VerdictFields;
import splinterview.explain.Json;
import splinterview.explain.exploration.Exploration;
import splinterview.explain.exploration.SolutionSteps;
import splinterview.explain.figure.graph.Derivation;
import splinterview.logic.Locality;
import splinterview.logic.Problem;
import splinterview.logic.Side;
import splinterview.syntax.Printer;
import splinterview.syntax.SmtPrinter;
import splinterview.syntax.print.SmtNames;
import splinterview.syntax.print.SmtWriter;

/** The formats that other programs read. No side, answer or conclusion in them is cut short. */
final class DataFormats {
    private static final int VERSION = 1;

    /** Definitions of auxiliary variables nest, so in full their size could be quadratic in the input's. */
    private static final int LONGEST_MEANING = 400;

    private DataFormats() {}

    /** The verdict has the fields that {@code interpolate --format json} gives it. */
    static String json(ExportedProof proof) {
        Problem problem = proof.steps().truePair();
        Map<String, Object> root = header(proof.exploration());
        root.put("system", VerdictFields.word(proof.solution().settings().system()));
        Map<String, Object> variables = Json.object();
        problem.variables()
                .forEach(variable ->
                        variables.put(variable.name(), word(problem.locality().role(variable))));
        root.put("variables", variables);
        for (Side side : Side.values()) {
            root.put(side.name(), SmtPrinter.term(problem.formula(side), proof.budget()));
        }
        Map<String, Object> auxiliaries = Json.object();
        Printer printer = Printer.READABLE.capped(LONGEST_MEANING);
        proof.meanings()
                .forEach((variable, meaning) -> auxiliaries.put(
                        variable.name(), printer.text(meaning, proof.budget()).toString()));
        root.put("auxiliaries", auxiliaries);
        root.putAll(VerdictFields.of(List.of(proof.solution().result()), proof.budget()));
        root.put("detail", VerdictFields.word(proof.detail()));
        addProof(proof, root);
        proof.lastStep().ifPresent(last -> root.put("lastStep", text(proof.size(), last.toString())));
        return Json.write(root);
    }

    private static String word(Locality.Role role) {
        return switch (role) {
            case A_LOCAL -> "A";
            case B_LOCAL -> "B";
            case SHARED -> "shared";
            case AUXILIARY -> "auxiliary";
        };
    }

    /** The fields that every exported JSON file starts with. */
    static Map<String, Object> header(Exploration exploration) {
        return Json.object("version", VERSION, "title", exploration.title(), "note", exploration.note());
    }

    private static void addProof(ExportedProof proof, Map<String, Object> owner) {
        owner.put(
                "steps",
                proof.inferences(Integer.MAX_VALUE).stream()
                        .map(step -> step(proof, step))
                        .toList());
        owner.put(
                "notes",
                proof.notes().entrySet().stream()
                        .map(note -> text(note.getKey(), note.getValue()))
                        .toList());
    }

    private static Object step(ExportedProof proof, Derivation.Inference inference) {
        int index = inference.step();
        Map<String, Object> step =
                Json.object("step", index + 1, "rule", inference.rule().toString());
        step.put(
                "premises",
                inference.premises().stream().map(premise -> premise + 1).toList());
        step.put("conclusion", inference.conclusion().toString());
        proof.partial(index, Integer.MAX_VALUE).ifPresent(text -> step.put("interpolant", text.toString()));
        step.put("origin", InferenceGraph.origin(inference));
        step.put("needed", inference.needed());
        SolutionSteps steps = proof.steps();
        steps.assumption(proof.place(index))
                .ifPresent(assumed -> step.put("assumption", steps.sources().name(assumed)));
        proof.lemmaAt(index).ifPresent(lemma -> addProof(lemma, step));
        return step;
    }

    private static Object text(int step, String text) {
        return Json.object("step", step + 1, "text", text);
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
