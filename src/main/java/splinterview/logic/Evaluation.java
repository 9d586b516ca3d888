package splinterview.logic;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.Map;
import splinterview.limits.Budget;

/** The meaning of terms and formulas in one model; each shared part is evaluated once. */
final class Evaluation {
    private final Model model;
    private final Budget budget;
    private final Map<Formula, Boolean> truths = new HashMap<>();
    private final Map<Symbol, BigInteger> values = new HashMap<>();

    Evaluation(Model model, Budget budget) {
        this.model = model;
        this.budget = budget;
    }

    BigInteger value(Term term) {
        BigInteger sum = term.constant();
        for (int i = 0; i < term.size(); i++) {
            sum = sum.add(term.coefficient(i).multiply(value(term.symbol(i))));
        }
        return sum;
    }

    private BigInteger value(Symbol symbol) {
        if (symbol instanceof Variable variable) {
            return model.value(variable);
        }
        BigInteger value = values.get(symbol);
        if (value == null) {
            if (symbol instanceof Ceiling ceiling) {
                value = Integers.ceilDiv(value(ceiling.numerator()), ceiling.divisor());
            } else {
                Conditional conditional = (Conditional) symbol;
                value = value(holds(conditional.condition()) ? conditional.then() : conditional.otherwise());
            }
            values.put(symbol, value);
        }
        return value;
    }

    boolean holds(Formula formula) {
        budget.tick();
        if (formula instanceof Constraint constraint) {
            return constraint.relation().holds(value(constraint.term()).signum());
        }
        if (formula instanceof Formula.Stride stride) {
            return Integers.divides(stride.period(), value(stride.term()));
        }
        if (formula instanceof Formula.Proposition proposition) {
            return model.value(proposition.variable()).signum() != 0;
        }
        if (formula instanceof Formula.Not not) {
            return !holds(not.body());
        }
        if (formula instanceof Formula.Truth truth) {
            return truth.value();
        }
        Boolean truth = truths.get(formula);
        if (truth == null) {
            truth = formula instanceof Junction junction ? joined(junction) : witnessed((Formula.Exists) formula);
            truths.put(formula, truth);
        }
        return truth;
    }

    private boolean joined(Junction junction) {
        for (Formula part : junction.parts()) {
            if (holds(part) != junction.isAnd()) {
                return !junction.isAnd();
            }
        }
        return junction.isAnd();
    }

    private boolean witnessed(Formula.Exists exists) {
        for (BigInteger i = exists.from(); i.compareTo(exists.to()) <= 0; i = i.add(BigInteger.ONE)) {
            if (model.with(exists.index(), i).satisfies(exists.body(), budget)) {
                return true;
            }
        }
        return false;
    }
}
