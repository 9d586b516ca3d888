package splinterview.syntax.smtlib;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import splinterview.limits.Budget;
import splinterview.logic.Conditional;
import splinterview.logic.Formula;
import splinterview.logic.Term;
import splinterview.logic.Variable;
import splinterview.syntax.SourceText;

/** SMT-LIB's expressions, declarations and terms, for a reader with commands of its own. Call it on a deep stack. */
public final class TermReader {
    private final SourceText source;
    private final Budget budget;
    private final SexpReader expressions;
    private final AssertionStack stack = new AssertionStack();

    public TermReader(SourceText source, Budget budget) {
        this.source = source;
        this.budget = budget;
        this.expressions = new SexpReader(source);
    }

    /** The next top-level expression; null at the end of the text. */
    public @Nullable Sexp next() {
        return expressions.next(budget);
    }

    /** Runs a declaration or a definition. False if the command changes no state. */
    public boolean declare(Sexp command) {
        return stack.execute(source, command, budget);
    }

    /** Int, Bool, or the name of another sort. */
    public String sortName(Sexp sort) {
        return stack.signature().sortName(sort);
    }

    /** A {@link Term} or a {@link Formula}, where the local names stand for such values. */
    public Object value(Sexp term, Map<String, Object> locals) {
        return new SmtTerms(source, stack.signature(), budget).binding(locals).value(term);
    }

    public Formula formula(Sexp term, Map<String, Object> locals) {
        return new SmtTerms(source, stack.signature(), budget).binding(locals).formula(term);
    }

    /** A variable as a value. */
    public static Object valueOf(Variable variable) {
        return variable.kind() == Variable.Kind.BOOLEAN ? new Formula.Proposition(variable) : Term.of(variable);
    }

    /** A formula is the term that is 1 where it holds, and else 0. */
    public static Term asTerm(Object value) {
        return value instanceof Formula formula ? Conditional.of(formula, Term.constant(1), Term.ZERO) : (Term) value;
    }
}
