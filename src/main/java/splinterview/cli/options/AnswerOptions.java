package splinterview.cli.options;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import splinterview.cli.console.Exit;
import splinterview.cli.output.CoreListing;
import splinterview.cli.output.Output;
import splinterview.cli.output.Reply;
import splinterview.cli.output.Steps;
import splinterview.cli.output.TextOutput;
import splinterview.cli.output.Why;
import splinterview.engine.QuerySolver;
import splinterview.explain.exploration.Detail;
import splinterview.limits.Budget;
import splinterview.limits.LimitReached;
import splinterview.logic.Formula;
import splinterview.syntax.SyntaxError;
import splinterview.syntax.smtlib.Script;

/** The flags of {@code interpolate} that add to an answer. */
public final class AnswerOptions {
    @Option(names = "--check", description = "Decide the Craig conditions and inductiveness for the printed formulas.")
    private boolean check;

    @Option(names = "--steps", description = "Add the proof, step by step.")
    private boolean steps;

    @Option(
            names = "--detail",
            paramLabel = "LEVEL",
            description = "Of --steps: outline, steps or rules (the default).")
    private @Nullable Detail detail;

    @Option(names = "--why", description = "Add, for each atom of each interpolant, the conjuncts that it comes from.")
    private boolean why;

    @Option(names = "--cores", description = "Add minimal unsatisfiable cores, each with its interpolants.")
    private boolean cores;

    /** Solves the query, and adds what the flags ask for. Cores and blame are given up rather than the answer. */
    public Reply reply(Script.QueryCommand asked, QuerySolver solver, Output output, Budget budget) {
        Reply reply = Reply.to(
                asked,
                solver,
                check ? Optional.of((formula, share) -> readBack(formula, solver, output, share)) : Optional.empty(),
                budget);
        return reply.with(cores(reply, output, budget), why(reply, budget));
    }

    private static Formula readBack(Formula interpolant, QuerySolver solver, Output output, Budget budget) {
        try {
            return output.readBack(interpolant, solver.settings(), budget);
        } catch (SyntaxError error) {
            throw error.isLimit()
                    ? new LimitReached(error.problem())
                    : new IllegalStateException("the interpolant does not read back: " + error.getMessage());
        }
    }

    /** A person who ignores a conjunct is offered the cores too, if there is a choice. */
    private CoreListing cores(Reply reply, Output output, Budget budget) {
        boolean offered = output instanceof TextOutput
                && !reply.result().solver().guide().ignore().isEmpty();
        boolean refused = reply.result().refusal().isPresent();
        if (!(cores || offered) || !(refused || reply.result().isComplete())) {
            return CoreListing.NONE;
        }
        CoreListing listing = CoreListing.of(reply.result(), budget);
        return cores || refused || listing.cores().size() > 1 ? listing : CoreListing.NONE;
    }

    private Optional<Why> why(Reply reply, Budget budget) {
        try {
            return why && reply.result().isComplete()
                    ? Optional.of(Why.of(reply.result(), budget.allButReserve()))
                    : Optional.empty();
        } catch (LimitReached limit) {
            return Optional.empty();
        }
    }

    /** What was asked for and given up. */
    public List<String> omissions(Reply reply) {
        List<String> omissions = new ArrayList<>();
        if (check && reply.result().isComplete() && !reply.result().checked()) {
            omissions.add("--check reached a limit, so the answer is not checked");
        }
        if (why && reply.result().isComplete() && reply.why().isEmpty()) {
            omissions.add("--why reached a limit, and is left out");
        }
        return omissions;
    }

    public List<String> steps(Reply reply, Budget budget) {
        return (steps || detail != null) && reply.exitCode() != Exit.LIMIT
                ? Steps.of(reply, detail == null ? Detail.RULES : detail, budget)
                : List.of();
    }
}
