package splinterview.engine.versions;

import java.util.Map;
import java.util.function.UnaryOperator;
import splinterview.limits.Budget;
import splinterview.logic.Formula;
import splinterview.logic.Rewriter;
import splinterview.logic.Symbol;
import splinterview.logic.Term;
import splinterview.logic.Variable;

/** Replaces free variables, integer and Boolean, by other variables of the same sort. */
public final class Renaming extends Rewriter {
    private final UnaryOperator<Variable> names;

    public Renaming(UnaryOperator<Variable> names, Budget budget) {
        super(budget);
        this.names = names;
    }

    /** A variable that the map does not list stays. */
    public Renaming(Map<Variable, Variable> names, Budget budget) {
        this(variable -> names.getOrDefault(variable, variable), budget);
    }

    @Override
    protected Formula rewrite(Formula formula) {
        return formula instanceof Formula.Proposition proposition
                ? new Formula.Proposition(names.apply(proposition.variable()))
                : super.rewrite(formula);
    }

    @Override
    protected Term rewrite(Symbol symbol) {
        return symbol instanceof Variable variable && variable.kind() != Variable.Kind.INDEX
                ? Term.of(names.apply(variable))
                : super.rewrite(symbol);
    }
}
