package splinterview.cli.output;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import splinterview.cli.console.Failure;
import splinterview.engine.SolverSettings;
import splinterview.limits.Budget;
import splinterview.logic.Formula;
import splinterview.logic.Problem;
import splinterview.syntax.SmtPrinter;
import splinterview.syntax.smtlib.Script;
import splinterview.syntax.smtlib.SolverCommand;

/** One of the formats of {@code interpolate}, for one file. */
public interface Output {
    /**
     * The text for a query, which may take long and is not printed yet.
     *
     * @param steps what {@code --steps} adds
     */
    String answer(Reply reply, List<String> steps, Duration elapsed, Budget budget);

    /** The text for any other command of a script; empty if the format has none. */
    default String respond(Script.Command command, SolverSettings settings, Budget budget) {
        return "";
    }

    /** The text for a {@code check-sat} that the last query has decided. */
    default Optional<String> recall(SolverCommand.CheckSat check) {
        return Optional.empty();
    }

    /** What the printed form of an interpolant means to a reader, for {@code --check}. */
    default Formula readBack(Formula interpolant, SolverSettings settings, Budget budget) {
        return Script.formula(SmtPrinter.term(interpolant, budget), Problem.of(interpolant, Formula.TRUE), budget);
    }

    void print(String text);

    /**
     * Prints why a query, or the rest of the file, has no answer.
     *
     * @param text of the file, as far as it could be read
     */
    void fail(Failure failure, String text);
}
