package splinterview.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiFunction;
import splinterview.Splinterview.Result;
import splinterview.engine.Answer;
import splinterview.engine.InterpolationSystem;
import splinterview.engine.Settings;
import splinterview.interpolation.audit.Evidence;
import splinterview.interpolation.audit.Status;
import splinterview.limits.Budget;
import splinterview.logic.Formula;
import splinterview.logic.Model;
import splinterview.logic.Variable;
import splinterview.modelcheck.guide.QueryResult;
import splinterview.modelcheck.guide.QuerySolver;
import splinterview.syntax.smtlib.Script;
import splinterview.syntax.source.Warning;

/**
 * A query with its result.
 *
 * @param exhausted whether {@code get-interpolant-next} found no further interpolant; the result is then the last again
 * @param cores what {@code --cores} adds
 * @param why what {@code --why} adds
 */
record Reply(
        Script.QueryCommand asked,
        QuerySolver solver,
        QueryResult solved,
        boolean exhausted,
        CoreListing cores,
        Optional<Why> why) {
    private static final long TICKS_FOR_AN_ALTERNATIVE = 2_000_000;

    /** If the solver checks, it judges each interpolant as {@code readBack} reads it from its printed form. */
    static Reply to(
            Script.QueryCommand asked,
            QuerySolver solver,
            BiFunction<Formula, Budget, Formula> readBack,
            Budget budget) {
        QueryResult solved = solver.withCheck(false).solve(asked.query(), budget);
        boolean exhausted = false;
        if (asked.repeat() > 0 && asked.query().cuts() == 1 && solved.isComplete()) {
            List<QueryResult> found = alternatives(solved, asked.repeat(), solver, budget);
            solved = found.get(found.size() - 1);
            exhausted = found.size() <= asked.repeat();
        }
        return new Reply(
                asked,
                solver,
                solver.check() ? solved.audited(readBack, budget) : solved,
                exhausted,
                CoreListing.NONE,
                Optional.empty());
    }

    /** For {@code get-interpolant-next}: the first result, and up to so many of other systems that differ in meaning. */
    private static List<QueryResult> alternatives(QueryResult first, int most, QuerySolver solver, Budget budget) {
        List<QueryResult> found = new ArrayList<>(List.of(first));
        long ticks = TICKS_FOR_AN_ALTERNATIVE + budget.progress();
        for (InterpolationSystem system : InterpolationSystem.values()) {
            if (found.size() <= most && system != InterpolationSystem.PAPER) {
                QuerySolver other =
                        solver.withCheck(false).withSettings(solver.settings().withSystem(system));
                budget.attempt(ticks, share -> other.solve(first.query(), share))
                        .filter(QueryResult::isComplete)
                        .filter(next -> found.stream().allMatch(known -> differ(known, next, budget)))
                        .ifPresent(found::add);
            }
        }
        return found;
    }

    private static boolean differ(QueryResult one, QueryResult other, Budget budget) {
        Formula same =
                Formula.iff(one.interpolants().get(0), other.interpolants().get(0));
        return Evidence.of(Formula.TRUE, same, budget.part(TICKS_FOR_AN_ALTERNATIVE))
                        .status()
                == Status.FAILS;
    }

    Reply with(CoreListing cores, Optional<Why> why) {
        return new Reply(asked, solver, solved, exhausted, cores, why);
    }

    Settings settings() {
        return solver.settings();
    }

    /** Its proofs are built as they are read. */
    Result result() {
        return new Result(solved.solutions());
    }

    /** With a value for every variable that is declared, used or not. */
    Model model() {
        Model model = result().model().orElseThrow();
        Set<Variable> all = new TreeSet<>(asked.declared());
        all.addAll(model.values().keySet());
        return model.over(all);
    }

    /** The answers, with the {@link #model}. */
    List<Answer> answers() {
        return result().model().isPresent() ? List.of(new Answer.Satisfiable(model())) : solved.answers();
    }

    List<String> warnings() {
        return warnings(asked);
    }

    static List<String> warnings(Script.QueryCommand asked) {
        return asked.sourceMap().warnings().stream().map(Warning::message).toList();
    }

    int exitCode() {
        return switch (result().verdict()) {
            case UNSAT, SAT -> Exit.ANSWERED;
            case UNSOUND -> Exit.REFUTED;
            case UNKNOWN -> Exit.LIMIT;
        };
    }
}
