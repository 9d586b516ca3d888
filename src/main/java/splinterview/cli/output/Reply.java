package splinterview.cli.output;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiFunction;
import splinterview.cli.console.Exit;
import splinterview.engine.Answer;
import splinterview.engine.InterpolationSystem;
import splinterview.engine.QueryResult;
import splinterview.engine.QuerySolver;
import splinterview.engine.VerdictFields;
import splinterview.interpolation.audit.Evidence;
import splinterview.interpolation.audit.Status;
import splinterview.limits.Budget;
import splinterview.logic.Formula;
import splinterview.logic.Model;
import splinterview.logic.Variable;
import splinterview.syntax.smtlib.Script;
import splinterview.syntax.source.Warning;

/**
 * A query with its result.
 *
 * @param check whether {@code --check} was given
 * @param exhausted whether {@code get-interpolant-next} found no further interpolant; the result is then the last again
 * @param cores what {@code --cores} adds
 * @param why what {@code --why} adds
 */
public record Reply(
        Script.QueryCommand asked,
        QueryResult result,
        boolean check,
        boolean exhausted,
        CoreListing cores,
        Optional<Why> why) {
    private static final long TICKS_FOR_AN_ALTERNATIVE = 2_000_000;

    /** With {@code readBack}, it checks each interpolant as that reads it from its printed form. */
    public static Reply to(
            Script.QueryCommand asked,
            QuerySolver solver,
            Optional<BiFunction<Formula, Budget, Formula>> readBack,
            Budget budget) {
        QueryResult first = solver.solve(asked.parsed(), budget);
        boolean repeated = asked.repeat() > 0 && asked.query().cuts() == 1 && first.isComplete();
        List<QueryResult> found = repeated ? alternatives(first, asked.repeat(), budget) : List.of(first);
        QueryResult result = found.get(found.size() - 1);
        return new Reply(
                asked,
                readBack.map(reader -> result.audited(reader, budget)).orElse(result),
                readBack.isPresent(),
                repeated && found.size() <= asked.repeat(),
                CoreListing.NONE,
                Optional.empty());
    }

    /** For {@code get-interpolant-next}: the first result, and up to so many of other systems that differ in meaning. */
    private static List<QueryResult> alternatives(QueryResult first, int most, Budget budget) {
        List<QueryResult> found = new ArrayList<>(List.of(first));
        long ticks = TICKS_FOR_AN_ALTERNATIVE + budget.progress();
        for (InterpolationSystem system : InterpolationSystem.values()) {
            if (found.size() <= most && system != InterpolationSystem.PAPER) {
                QueryResult next = first.under(system, budget.part(ticks));
                if (next.isComplete() && found.stream().allMatch(known -> differ(known, next, budget))) {
                    found.add(next);
                }
                budget.check();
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

    public Reply with(CoreListing cores, Optional<Why> why) {
        return new Reply(asked, result, check, exhausted, cores, why);
    }

    String verdict() {
        return VerdictFields.verdict(result.last());
    }

    /** Why the verdict is unknown or unsound; else empty. */
    String message() {
        if (result.last() instanceof Answer.Unsound unsound) {
            return unsound.message();
        }
        return result.last() instanceof Answer.Unknown unknown ? unknown.reason() : "";
    }

    /** None for a query with one partition, which asks for none. */
    List<Formula> interpolants() {
        return asked.onePartition() ? List.of() : result.interpolants();
    }

    /** With a value for every variable that is declared, used or not. */
    Optional<Model> model() {
        if (!(result.last() instanceof Answer.Satisfiable found)) {
            return Optional.empty();
        }
        Set<Variable> all = new TreeSet<>(asked.declared());
        all.addAll(found.model().values().keySet());
        return Optional.of(found.model().over(all));
    }

    public List<String> warnings() {
        return warnings(asked);
    }

    public static List<String> warnings(Script.QueryCommand asked) {
        return asked.sourceMap().warnings().stream().map(Warning::message).toList();
    }

    public int exitCode() {
        if (result.last() instanceof Answer.Unsound) {
            return Exit.REFUTED;
        }
        return result.last() instanceof Answer.Unknown ? Exit.LIMIT : Exit.ANSWERED;
    }
}
