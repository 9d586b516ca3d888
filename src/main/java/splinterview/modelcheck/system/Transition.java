package splinterview.modelcheck.system;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import splinterview.engine.versions.Renaming;
import splinterview.interpolation.projection.Projection;
import splinterview.limits.Budget;
import splinterview.logic.Formula;
import splinterview.logic.Term;
import splinterview.logic.Variable;
import splinterview.logic.Variables;
import splinterview.solver.Satisfiability;

/**
 * A relation between the states of two locations.
 *
 * @param formula over the variables of {@code from} and the primed variables of {@code to}; any other variable is an
 *     input, which takes a new value each time
 * @param line where it is written, counted from 1; 0 if it comes from no text
 */
public record Transition(Location from, Location to, Formula formula, int line) {
    /** The successors of some states, over the variables of {@code to}. */
    Formula image(Formula states, Budget budget) {
        Formula step = Formula.and(states, formula);
        Set<Variable> hidden = Variables.of(step);
        Map<Variable, Variable> unprimed = new HashMap<>();
        to.variables().forEach(variable -> unprimed.put(Location.primed(variable), variable));
        hidden.removeAll(unprimed.keySet());
        return new Renaming(unprimed, budget).apply(Projection.exists(hidden, step, budget));
    }

    /** The formula with other variables for the state before, the state after, and the inputs. */
    public Formula between(
            UnaryOperator<Variable> before,
            UnaryOperator<Variable> after,
            UnaryOperator<Variable> input,
            Budget budget) {
        Map<Variable, Variable> names = new HashMap<>();
        from.variables().forEach(variable -> names.put(variable, before.apply(variable)));
        to.variables().forEach(variable -> names.put(Location.primed(variable), after.apply(variable)));
        return new Renaming(variable -> names.computeIfAbsent(variable, input), budget).apply(formula);
    }

    /** Whether some inputs make this transition lead from the one state to the other. */
    public boolean leads(State before, State after, Budget budget) {
        if (!before.location().equals(from) || !after.location().equals(to)) {
            return false;
        }
        Map<Variable, Term> values = new HashMap<>();
        before.values().values().forEach((variable, value) -> values.put(variable, Term.constant(value)));
        after.values()
                .values()
                .forEach((variable, value) -> values.put(Location.primed(variable), Term.constant(value)));
        Formula rest = new Assignment(values, budget).apply(formula);
        return rest instanceof Formula.Truth truth ? truth.value() : Satisfiability.satisfiable(rest, budget);
    }
}
