package splinterview.modelcheck.system;

import java.util.Map;
import java.util.Optional;
import splinterview.limits.Budget;
import splinterview.logic.Conditional;
import splinterview.logic.Constraint;
import splinterview.logic.Formula;
import splinterview.logic.Substitution;
import splinterview.logic.Term;
import splinterview.logic.Variable;

/**
 * Substitutes values for variables of both sorts, all at once, and folds the atoms that become constant. The value of
 * a Boolean is a term too: 0, 1 or ite(f, 1, 0).
 */
public final class Assignment extends Substitution {
    private static final Term ONE = Term.constant(1);

    private final Map<Variable, Term> values;

    public Assignment(Map<Variable, Term> values, Budget budget) {
        super(values, budget);
        this.values = values;
    }

    /** The variable as a value. */
    public static Term valueOf(Variable variable) {
        return variable.kind() == Variable.Kind.BOOLEAN
                ? valueOf(new Formula.Proposition(variable))
                : Term.of(variable);
    }

    static Term valueOf(Formula formula) {
        return Conditional.of(formula, ONE, Term.ZERO);
    }

    /** The formula variable = value. */
    public static Formula equation(Variable variable, Term value) {
        return variable.kind() == Variable.Kind.BOOLEAN
                ? Formula.iff(new Formula.Proposition(variable), isTrue(value))
                : Constraint.zero(Term.of(variable).minus(value));
    }

    private static Formula isTrue(Term value) {
        return value.isConstant()
                ? Formula.of(value.constant().signum() != 0)
                : ((Conditional) value.symbol(0)).condition();
    }

    /** The variable of this sort that a value consists of, if it is just that. */
    public static Optional<Variable> variableOf(Term value, Variable.Kind sort) {
        if (sort == Variable.Kind.BOOLEAN) {
            return isTrue(value) instanceof Formula.Proposition p ? Optional.of(p.variable()) : Optional.empty();
        }
        return value.size() == 1 && value.symbol(0) instanceof Variable variable && value.equals(Term.of(variable))
                ? Optional.of(variable)
                : Optional.empty();
    }

    @Override
    protected Formula rewrite(Formula formula) {
        if (formula instanceof Formula.Proposition proposition) {
            Term value = values.get(proposition.variable());
            return value == null ? formula : isTrue(value);
        }
        return super.rewrite(formula);
    }
}
