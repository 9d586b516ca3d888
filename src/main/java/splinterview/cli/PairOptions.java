package splinterview.cli;

import java.io.IOException;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import splinterview.engine.Settings;
import splinterview.explain.exploration.Exploration;
import splinterview.explain.exploration.Source;
import splinterview.limits.Budget;
import splinterview.logic.Problem;
import splinterview.logic.Query;
import splinterview.syntax.smtlib.Script;

/** Picks one pair out of a file, for the commands that work on one. */
final class PairOptions {
    /** A pair, with the flags applied to its exploration. */
    record Pair(Exploration exploration, Problem problem) {}

    /** What a command prints, and how it ends. */
    record Report(String text, int exitCode) {}

    /** The work of a command. It must not print. */
    interface Task {
        Report run(Pair pair, Budget budget) throws IOException;
    }

    @Parameters(index = "0", paramLabel = "FILE", description = "A problem or an SMT-LIB script; - is standard input.")
    private String file = "";

    @Option(names = "--query", paramLabel = "N", description = "Which query of a script; the first by default.")
    private @Nullable Integer query;

    @Option(
            names = "--cut",
            paramLabel = "N",
            description = "Which cut of a sequence or tree. In a script with no query, A is the first N assertions.")
    private @Nullable Integer cut;

    @Mixin
    private SolverOptions solver = new SolverOptions();

    String file() {
        return file;
    }

    int run(Console console, Task task) {
        String text = "";
        try (Deadline deadline = new Deadline(solver.timeout())) {
            String read = Input.text(file, console);
            text = read;
            deadline.restart();
            Report report = deadline.run(budget -> task.run(pair(new Input(file, read), budget), budget));
            if (!report.text().isEmpty()) {
                console.print(report.text());
            }
            return report.exitCode();
        } catch (IOException | Failure | OutOfMemoryError thrown) {
            Failure failure = Failure.of(thrown);
            console.complain(file + ": " + (failure.isLimit() ? "unknown: " : "") + failure.explained(text));
            return failure.exitCode();
        }
    }

    private Pair pair(Input input, Budget budget) {
        Exploration exploration = input.exploration();
        Source source = exploration.source();
        Query chosen;
        if (source instanceof Source.Script script) {
            Script read = Script.read(script.text(), budget);
            Source.Script selected = selected(input, script, read);
            chosen = selected.chosen(read);
            source = selected;
        } else {
            index("--query", query, 1, 0);
            index("--cut", cut, 1, 0);
            chosen = ((Script.Asked) input.next(budget).orElseThrow()).query();
        }
        Problem first = chosen.nextCut(List.of());
        exploration = exploration.withSource(source);
        Settings settings = solver.over(exploration.settings(), first.variables());
        return new Pair(
                exploration.withSettings(settings), chosen.cuts() == 1 ? first : source.problem(settings, budget));
    }

    private Source.Script selected(Input input, Source.Script script, Script read) {
        int asked = index("--query", query, Math.max(1, read.queries().size()), script.query());
        if (read.queries().isEmpty()) {
            Set<Integer> toA = input.toA(read.assertions().size(), cut);
            return new Source.Script(script.text(), script.query(), script.cut(), toA);
        }
        int cuts = read.queries()
                .get(Math.min(asked, read.queries().size() - 1))
                .query()
                .cuts();
        return new Source.Script(script.text(), asked, index("--cut", cut, cuts, script.cut()), script.dealtToA());
    }

    /** Users count from 1. */
    private static int index(String flag, @Nullable Integer given, int count, int otherwise) {
        if (given != null && (given < 1 || given > count)) {
            throw Failure.badInput(flag + " " + given + " is out of range; "
                    + (count == 1 ? "there is only one" : "choose from 1 to " + count));
        }
        return given == null ? otherwise : given - 1;
    }
}
