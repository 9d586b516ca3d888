package splinterview.cli.options;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import splinterview.cli.console.Console;
import splinterview.cli.console.Failure;
import splinterview.cli.input.Input;
import splinterview.cli.output.Reply;
import splinterview.cli.scheduling.Deadline;
import splinterview.engine.QuerySolver;
import splinterview.explain.exploration.CutAddress;
import splinterview.explain.exploration.Exploration;
import splinterview.explain.exploration.Source;
import splinterview.limits.Budget;
import splinterview.logic.Variable;
import splinterview.syntax.smtlib.Script;

/** Picks one query and one of its cuts out of a file, for the commands that work on one. */
public final class QueryOptions {
    /**
     * What the flags pick.
     *
     * @param exploration at that query and cut, with the flags applied
     * @param queries all queries of the file, unless a flag chooses a query or a cut
     */
    public record Selection(
            Exploration exploration,
            Script.QueryCommand asked,
            List<Script.QueryCommand> queries,
            QuerySolver solver,
            int cut,
            boolean isCutChosen) {}

    /** What a command prints, and how it ends. */
    public record Printout(String text, int exitCode) {}

    /** The work of a command. It must not print. */
    public interface Task {
        Printout run(Selection selection, Budget budget) throws IOException;
    }

    /** The work of a command on a loop, whose exploration has the flags applied. It must not print. */
    public interface LoopTask {
        Printout run(Exploration loop, Budget budget) throws IOException;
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

    public String file() {
        return file;
    }

    public int run(Console console, Task task) {
        return run(console, task, Optional.empty());
    }

    /** Without a task for loops, a loop is bad input. */
    public int run(Console console, Task task, Optional<LoopTask> onLoop) {
        String text = "";
        try {
            String read = Input.text(file, console);
            text = read;
            Deadline deadline = new Deadline(solver.timeout());
            Input input = deadline.run(budget -> solver.open(file, read));
            Printout printout;
            if (onLoop.isPresent() && input.exploration().source() instanceof Source.Program program) {
                printout = deadline.run(budget -> onLoop.get().run(loop(input.exploration(), program, budget), budget));
            } else {
                Selection selection = deadline.run(budget -> select(input, budget));
                Reply.warnings(selection.asked()).forEach(warning -> console.complain(file + ": warning: " + warning));
                printout = deadline.run(budget -> task.run(selection, budget));
            }
            if (!printout.text().isEmpty()) {
                console.print(printout.text());
            }
            return printout.exitCode();
        } catch (IOException | Failure | OutOfMemoryError thrown) {
            Failure failure = Failure.of(thrown);
            console.complain(file + ": " + (failure.isLimit() ? "unknown: " : "") + failure.explained(text));
            return failure.exitCode();
        }
    }

    private Exploration loop(Exploration opened, Source.Program program, Budget budget) {
        index("--query", query, 1, 0);
        if (cut != null && cut < 1) {
            throw Failure.badInput("--cut " + cut + " is out of range; cuts count from 1");
        }
        List<Variable> variables = program.system(budget).locations().stream()
                .flatMap(location -> location.variables().stream())
                .toList();
        Exploration guided = opened.withGuide(solver.over(opened.guide()))
                .at(cut == null ? program.address() : program.address().withCut(cut - 1));
        return guided.withSettings(solver.over(guided.settings(), variables));
    }

    private Selection select(Input input, Budget budget) {
        Exploration exploration = input.exploration();
        List<Script.QueryCommand> queries = new ArrayList<>();
        for (Optional<Script.Command> next = input.next(budget); next.isPresent(); next = input.next(budget)) {
            if (next.get() instanceof Script.QueryCommand asked) {
                queries.add(asked);
            }
        }
        CutAddress address = exploration.source().address();
        int queryIndex = index("--query", query, Math.max(1, queries.size()), address.query());
        boolean cutChosen = cut != null && !queries.isEmpty();
        if (queries.isEmpty() && exploration.source() instanceof Source.Script script) {
            Script.QueryCommand dealt = input.dealt(cut);
            queries.add(dealt);
            Set<Integer> toA = input.toA(dealt.query().assertions().size(), cut);
            exploration = exploration.withSource(new Source.Script(script.text(), script.query(), script.cut(), toA));
        }
        Script.QueryCommand asked = queries.get(queryIndex);
        if (asked.query().cuts() == 0) {
            throw Failure.badInput("the query has only one part, and so no cut");
        }
        int cutIndex = index("--cut", cutChosen ? cut : null, asked.query().cuts(), address.cut());
        exploration = exploration.at(new CutAddress(queryIndex, address.round(), cutIndex));
        QuerySolver chosen = solver.solver(exploration, asked);
        exploration = exploration.withVersions(chosen.guide().versions()).withGuide(chosen.guide());
        exploration = exploration.withSettings(solver.over(exploration.settings(), asked.declared()));
        return new Selection(
                exploration,
                asked,
                query == null && !cutChosen ? queries : List.of(asked),
                chosen,
                cutIndex,
                cutChosen);
    }

    /** Users count from 1. */
    private static int index(String flag, @Nullable Integer given, int count, int otherwise) {
        if (given != null && (given < 1 || given > count)) {
            throw Failure.badInput(flag + " " + given + " is out of range; "
                    + (count == 1 ? "there is only one" : "choose from 1 to " + count));
        }
        return given == null ? Math.min(otherwise, count - 1) : given - 1;
    }
}
