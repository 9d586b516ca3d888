package splinterview.cli.output;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import splinterview.cli.console.Console;
import splinterview.cli.console.Exit;
import splinterview.cli.console.Failure;
import splinterview.engine.VerdictFields;
import splinterview.engine.guide.Refusal;
import splinterview.limits.Budget;
import splinterview.logic.Formula;
import splinterview.syntax.SmtPrinter;

/** One JSON object on one line for each query. */
public record JsonOutput(Console console, String file) implements Output {
    /** A value that writes itself. */
    private interface Writable {
        void write(JsonWriter json) throws IOException;
    }

    @Override
    public String answer(Reply reply, List<String> steps, Duration elapsed, Budget budget) {
        Map<String, Object> fields =
                new LinkedHashMap<>(VerdictFields.of(reply.result().cuts(), budget));
        reply.model().ifPresent(model -> fields.put("model", VerdictFields.values(model)));
        if (reply.asked().onePartition()) {
            fields.replace("interpolants", List.of());
            fields.replace("methods", List.of());
        }
        boolean answered = reply.exitCode() == Exit.ANSWERED;
        if (answered && reply.check()) {
            fields.put("checked", reply.result().checked());
        }
        if (answered && reply.result().solver().guide().auto() && reply.result().isComplete()) {
            fields.put(
                    "guideFacts",
                    reply.result().cuts().stream()
                            .map(cut -> terms(cut.guideFacts(), budget))
                            .toList());
        }
        putUnlessEmpty(
                fields,
                "points",
                reply.result().refusal().map(JsonOutput::points).orElse(List.of()));
        putUnlessEmpty(
                fields,
                "cores",
                reply.cores().cores().stream().map(core -> core(core, budget)).toList());
        reply.why().ifPresent(why -> fields.put("why", (Writable) json -> why.write(json, budget)));
        putUnlessEmpty(fields, "warnings", reply.warnings());
        putUnlessEmpty(fields, "steps", steps);
        if (answered) {
            fields.put("millis", elapsed.toMillis());
        }
        return line(fields);
    }

    private static void putUnlessEmpty(Map<String, Object> fields, String name, List<?> items) {
        if (!items.isEmpty()) {
            fields.put(name, items);
        }
    }

    private static List<String> terms(List<Formula> formulas, Budget budget) {
        return formulas.stream()
                .map(formula -> SmtPrinter.term(formula, budget))
                .toList();
    }

    private static List<Map<String, Object>> points(Refusal refusal) {
        return refusal.points().stream()
                .map(points -> {
                    Map<String, Object> fields = new LinkedHashMap<>();
                    fields.put("cut", points.cut() + 1);
                    fields.put("a", VerdictFields.values(points.a()));
                    fields.put("b", VerdictFields.values(points.b()));
                    return fields;
                })
                .toList();
    }

    private static Map<String, Object> core(CoreListing.Core core, Budget budget) {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("conjuncts", core.conjuncts());
        fields.put("interpolants", terms(core.interpolants(), budget));
        return fields;
    }

    /** The file and then these fields. A value is a string, a number, a truth value, or a list or map of values. */
    public String line(Map<String, Object> fields) {
        Map<String, Object> all = new LinkedHashMap<>(Map.of("file", file));
        all.putAll(fields);
        StringWriter text = new StringWriter();
        try (JsonWriter json = new JsonWriter(text)) {
            write(all, json);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return text.toString();
    }

    /** Gson's own mapping would add its start-up time to every run. */
    private static void write(Object value, JsonWriter json) throws IOException {
        if (value instanceof Writable writable) {
            writable.write(json);
        } else if (value instanceof Map<?, ?> fields) {
            json.beginObject();
            for (Map.Entry<?, ?> field : fields.entrySet()) {
                write(field.getValue(), json.name(field.getKey().toString()));
            }
            json.endObject();
        } else if (value instanceof List<?> items) {
            json.beginArray();
            for (Object item : items) {
                write(item, json);
            }
            json.endArray();
        } else if (value instanceof Number number) {
            json.value(number.longValue());
        } else if (value instanceof Boolean truth) {
            json.value(truth);
        } else {
            json.value(value.toString());
        }
    }

    /** Escapes mean the same in every encoding. */
    @Override
    public void print(String text) {
        StringBuilder line = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c < 128 || console.isUnicode()) {
                line.append(c);
            } else {
                line.append(String.format("\\u%04x", (int) c));
            }
        }
        console.emit(line.toString());
    }

    @Override
    public void fail(Failure failure, String text) {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("verdict", failure.isLimit() ? "unknown" : "error");
        fields.put("message", failure.reason());
        print(line(fields));
    }
}
