package splinterview.logic;

import java.math.BigInteger;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import splinterview.limits.Budget;

/** Values for variables, in the variables' order. A Boolean is 0 or 1, and a variable that is not listed is 0. */
public record Model(Map<Variable, BigInteger> values) {
    public static final Model EMPTY = new Model(Map.of());

    public Model {
        values = Collections.unmodifiableMap(new TreeMap<>(values));
    }

    public BigInteger value(Variable variable) {
        return values.getOrDefault(variable, BigInteger.ZERO);
    }

    /** The value of a term, with its ceilings and conditionals. */
    public BigInteger value(Term term) {
        return new Evaluation(this, Budget.unlimited()).value(term);
    }

    /** Whether the formula is true at these values. */
    public boolean satisfies(Formula formula) {
        return satisfies(formula, Budget.unlimited());
    }

    /** As {@link #satisfies(Formula)}, but it throws {@code LimitReached} when the budget is spent. */
    public boolean satisfies(Formula formula, Budget budget) {
        return new Evaluation(this, budget).holds(formula);
    }

    /** A copy in which the variable has this value. */
    public Model with(Variable variable, BigInteger value) {
        Map<Variable, BigInteger> extended = new TreeMap<>(values);
        extended.put(variable, value);
        return new Model(extended);
    }

    /** The model that lists exactly these variables. */
    public Model over(Collection<Variable> variables) {
        Map<Variable, BigInteger> listed = new HashMap<>();
        variables.forEach(variable -> listed.put(variable, value(variable)));
        return new Model(listed);
    }
}
