package splinterview.syntax.horn;

import java.util.List;
import java.util.Optional;
import splinterview.logic.Formula;
import splinterview.logic.Term;
import splinterview.logic.Variable;

/**
 * A linear Horn clause, body ∧ constraint → head, whose variables are universally quantified.
 *
 * @param body empty in a fact
 * @param head empty for ⊥, in a query
 * @param line where it starts, counted from 1
 */
public record HornClause(Optional<Application> body, Formula constraint, Optional<Application> head, int line) {
    /** An uninterpreted predicate, with {@code INTEGER} or {@code BOOLEAN} for each argument. */
    public record Declaration(String name, List<Variable.Kind> sorts) {}

    /** A predicate with its arguments. The Boolean argument f is the term ite(f, 1, 0). */
    public record Application(Declaration predicate, List<Term> arguments) {}
}
