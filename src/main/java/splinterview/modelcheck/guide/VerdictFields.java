package splinterview.modelcheck.guide;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import splinterview.engine.Answer;
import splinterview.limits.Budget;
import splinterview.logic.Model;
import splinterview.logic.Variable;
import splinterview.syntax.SmtPrinter;

/** The JSON fields of a verdict, for the command line and the exports. Values are strings, and lists and maps of them. */
public final class VerdictFields {
    private VerdictFields() {}

    /** For the answers of all cuts, of which the last decides. */
    public static Map<String, Object> of(List<Answer> answers, Budget budget) {
        Map<String, Object> fields = new LinkedHashMap<>();
        Answer last = answers.get(answers.size() - 1);
        if (last instanceof Answer.Interpolant) {
            fields.put("verdict", "unsat");
            fields.put(
                    "interpolants",
                    answers.stream()
                            .map(answer -> SmtPrinter.term(((Answer.Interpolant) answer).formula(), budget))
                            .toList());
        } else if (last instanceof Answer.Satisfiable satisfiable) {
            fields.put("verdict", "sat");
            fields.put("model", values(satisfiable.model()));
        } else if (last instanceof Answer.Unsound unsound) {
            fields.put("verdict", "unsound");
            fields.put("message", unsound.message());
            fields.put("candidate", SmtPrinter.term(unsound.candidate(), budget));
        } else {
            fields.put("verdict", "unknown");
            fields.put("message", ((Answer.Unknown) last).reason());
        }
        return fields;
    }

    /** Each value is a string, as integers may be too long for a JSON number. */
    public static Map<String, String> values(Model model) {
        Map<String, String> values = new LinkedHashMap<>();
        model.values()
                .forEach((variable, value) -> values.put(
                        variable.name(),
                        variable.kind() == Variable.Kind.BOOLEAN
                                ? String.valueOf(value.signum() != 0)
                                : value.toString()));
        return values;
    }
}
