package splinterview.interpolation.projection;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import splinterview.limits.Budget;
import splinterview.logic.Ceiling;
import splinterview.logic.Conditional;
import splinterview.logic.Constraint;
import splinterview.logic.Formula;
import splinterview.logic.Junction;
import splinterview.logic.Model;
import splinterview.logic.Symbol;
import splinterview.logic.Term;
import splinterview.logic.Terms;
import splinterview.logic.Variable;
import splinterview.logic.Variables;

/**
 * A conjunction that holds in a model and implies a formula. Subformulas without a variable to eliminate are kept
 * whole.
 */
final class ArithmeticImplicant {
    private final Set<Variable> given;
    private final Set<Variable> hidden;
    private final Model model;
    private final Budget budget;
    private final List<Constraint> constraints = new ArrayList<>();
    private final List<Formula> parameters = new ArrayList<>();
    private final Set<Formula> seen = new HashSet<>();
    private final Map<Symbol, Term> values = new HashMap<>();
    private boolean whole = true;

    private ArithmeticImplicant(Set<Variable> hidden, Model model, Budget budget) {
        this.given = hidden;
        this.hidden = new HashSet<>(hidden);
        this.model = model;
        this.budget = budget;
    }

    /** The formula holds in the model, and has no quantifier. */
    static ArithmeticImplicant of(Formula formula, Set<Variable> hidden, Model model, Budget budget) {
        ArithmeticImplicant implicant = new ArithmeticImplicant(hidden, model, budget);
        implicant.require(formula, true);
        return implicant;
    }

    /** Whether no case was chosen by the model, so that the implicant is equivalent to the formula. */
    boolean isWhole() {
        return whole;
    }

    Formula shadow() {
        return Formula.and(new IntegerShadow(hidden, budget).of(constraints), Formula.and(parameters));
    }

    private void require(Formula formula, boolean value) {
        Formula literal = value ? formula : Formula.not(formula);
        if (formula instanceof Formula.Not not) {
            require(not.body(), !value);
        } else if (!seen.add(literal)) {
            budget.tick();
        } else if (formula instanceof Junction junction && junction.isAnd() == value) {
            junction.parts().forEach(part -> require(part, value));
        } else if (literal instanceof Constraint constraint) {
            constraints.add(constraint.with(pure(constraint.term())));
        } else if (isParameter(Variables.of(formula))) {
            parameters.add(literal);
        } else if (formula instanceof Junction junction) {
            require(
                    junction.parts().stream()
                            .filter(part -> holds(part) == value)
                            .findFirst()
                            .orElseThrow(),
                    value);
        } else if (formula instanceof Constraint unequal) {
            Term t = holds(Constraint.atMostZero(unequal.term()))
                    ? unequal.term()
                    : unequal.term().negate();
            require(Constraint.atMostZero(t.plus(1)), true);
        } else if (formula instanceof Formula.Stride stride) {
            Term remainder = pure(stride.term()).plus(fresh().times(stride.period()));
            if (value) {
                constraints.add(Constraint.zero(remainder));
            } else {
                constraints.addAll(
                        Terms.between(BigInteger.ONE, remainder, stride.period().subtract(BigInteger.ONE)));
            }
        }
    }

    private boolean holds(Formula formula) {
        whole = false;
        return model.satisfies(formula, budget);
    }

    private boolean isParameter(Set<Variable> variables) {
        budget.tick(variables.size());
        return Collections.disjoint(given, variables);
    }

    /** The term with hidden variables only at the top, given the constraints that this adds. */
    private Term pure(Term term) {
        Term.Builder pure = new Term.Builder().add(BigInteger.ONE, Term.constant(term.constant()));
        for (int i = 0; i < term.size(); i++) {
            Term value = values.get(term.symbol(i));
            if (value == null) {
                value = pure(term.symbol(i));
                values.put(term.symbol(i), value);
            }
            pure.add(term.coefficient(i), value);
        }
        return pure.build();
    }

    private Term pure(Symbol symbol) {
        if (symbol instanceof Conditional choice) {
            boolean taken = holds(choice.condition());
            require(choice.condition(), taken);
            return pure(taken ? choice.then() : choice.otherwise());
        }
        if (symbol instanceof Ceiling ceiling && !isParameter(Variables.of(ceiling.numerator()))) {
            Term sigma = fresh();
            Term excess = sigma.times(ceiling.divisor()).minus(pure(ceiling.numerator()));
            constraints.addAll(Terms.remainder(excess, ceiling.divisor()));
            return sigma;
        }
        return Term.of(symbol);
    }

    private Term fresh() {
        Variable variable = Variable.numbered("τ", hidden.size(), Variable.Kind.AUXILIARY);
        hidden.add(variable);
        return Term.of(variable);
    }
}
