package splinterview.engine;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import splinterview.limits.Budget;
import splinterview.logic.Model;
import splinterview.logic.Variable;
import splinterview.syntax.SmtPrinter;

/** The JSON fields of a verdict, for the command line and the exports. Values are strings, and lists and maps of them. */
public final class VerdictFields {
    private VerdictFields() {}

    /** The word for an answer that ends a query. */
    public static String verdict(Answer last) {
        if (last instanceof Answer.Interpolant) {
            return "unsat";
        }
        return last instanceof Answer.Satisfiable ? "sat" : last instanceof Answer.Unsound ? "unsound" : "unknown";
    }

    /** For the results at all cuts, of which the last decides. */
    public static Map<String, Object> of(List<CutResult> cuts, Budget budget) {
        Map<String, Object> fields = new LinkedHashMap<>();
        Answer last = cuts.get(cuts.size() - 1).answer();
        fields.put("verdict", verdict(last));
        if (last instanceof Answer.Interpolant) {
            fields.put(
                    "interpolants",
                    cuts.stream()
                            .map(cut -> SmtPrinter.term(cut.interpolant(), budget))
                            .toList());
            Budget share = budget.allButReserve();
            fields.put(
                    "methods",
                    cuts.stream().map(cut -> fields(cut.method(share))).toList());
        } else if (last instanceof Answer.Satisfiable satisfiable) {

            fields.put("model", values(satisfiable.model()));
        } else if (last instanceof Answer.Unsound unsound) {

            fields.put("message", unsound.message());
            fields.put("candidate", SmtPrinter.term(unsound.candidate(), budget));
        } else {

            fields.put("message", ((Answer.Unknown) last).reason());
        }
        return fields;
    }

    private static Map<String, String> fields(InterpolationMethod method) {
        Map<String, String> fields = new LinkedHashMap<>();
        fields.put("source", word(method.source()));
        fields.put("strategy", word(method.strategy()));
        fields.put("system", word(method.system()));
        return fields;
    }

    /** A constant as flags, headers, JSON and saved files spell it. */
    public static String word(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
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
