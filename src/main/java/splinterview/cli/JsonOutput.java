package splinterview.cli;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.math.BigInteger;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import splinterview.Splinterview.Result;
import splinterview.Splinterview.Verdict;
import splinterview.limits.Budget;
import splinterview.logic.Formula;
import splinterview.logic.Variable;
import splinterview.syntax.SmtPrinter;

/** One JSON object on one line for each query. */
record JsonOutput(Console console, String file) implements Output {
    private interface Fields {
        void write(JsonWriter json) throws IOException;
    }

    @Override
    public String answer(Reply reply, List<String> steps, Duration elapsed, Budget budget) {
        Result result = reply.result();
        return line(Main.word(result.verdict()), json -> {
            if (result.verdict() == Verdict.UNSAT) {
                json.name("interpolants").beginArray();
                for (Formula interpolant : result.interpolants()) {
                    json.value(SmtPrinter.term(interpolant, budget));
                }
                json.endArray();
            } else if (result.verdict() == Verdict.SAT) {
                json.name("model").beginObject();
                for (Map.Entry<Variable, BigInteger> entry :
                        reply.model().values().entrySet()) {
                    boolean truth = entry.getKey().kind() == Variable.Kind.BOOLEAN;
                    json.name(entry.getKey().name());
                    json.value(
                            truth
                                    ? String.valueOf(entry.getValue().signum() != 0)
                                    : entry.getValue().toString());
                }
                json.endObject();
            } else {
                json.name("message").value(result.message());
            }
            if (result.candidate().isPresent()) {
                json.name("candidate").value(SmtPrinter.term(result.candidate().get(), budget));
            }
            if (!steps.isEmpty()) {
                json.name("steps").beginArray();
                for (String step : steps) {
                    json.value(step);
                }
                json.endArray();
            }
            if (reply.exitCode() == Exit.ANSWERED) {
                json.name("millis").value(elapsed.toMillis());
            }
        });
    }

    private String line(String verdict, Fields fields) {
        StringWriter text = new StringWriter();
        try (JsonWriter json = new JsonWriter(text)) {
            json.beginObject().name("file").value(file).name("verdict").value(verdict);
            fields.write(json);
            json.endObject();
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return text.toString();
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
        print(line(
                failure.isLimit() ? "unknown" : "error",
                json -> json.name("message").value(failure.reason())));
    }
}
