package splinterview.modelcheck.system;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import splinterview.engine.versions.Renaming;
import splinterview.limits.Budget;
import splinterview.logic.Formula;
import splinterview.logic.Model;
import splinterview.logic.Rewriter;
import splinterview.logic.Term;
import splinterview.logic.Terms;
import splinterview.logic.Variable;
import splinterview.logic.Variables;

/**
 * A transition solved for the next state: if the guard holds, the variables of {@code to} get the values of the update.
 * Both are over the variables of {@code from}, and inputs.
 *
 * @param update a value, as {@link Assignment} has it, for each variable of {@code to}
 * @param path the transitions that it stands for, one after the other
 */
public record GuardedCommand(Location from, Location to, Formula guard, List<Term> update, List<Transition> path) {
    /** Maps a formula or a term over the next state back to this one. */
    public Assignment backward(Budget budget) {
        Map<Variable, Term> values = new HashMap<>();
        for (int i = 0; i < update.size(); i++) {
            values.put(to.variables().get(i), update.get(i));
        }
        return new Assignment(values, budget);
    }

    /** The states and inputs from which the command leads out of a formula over the next state. */
    public Formula leaves(Formula target, Budget budget) {
        return Formula.and(guard, Formula.not(backward(budget).apply(target)));
    }

    /** The next state, from values of the variables and inputs that satisfy the guard. */
    public State apply(Model before) {
        Map<Variable, BigInteger> after = new HashMap<>();
        for (int i = 0; i < update.size(); i++) {
            Term value = update.get(i);
            after.put(
                    to.variables().get(i), Terms.isLinear(value) ? value.value(before.values()) : before.value(value));
        }
        return new State(to, new Model(after));
    }

    public boolean isLoop() {
        return from.equals(to);
    }

    public Set<Variable> inputs() {
        Set<Variable> inputs = Variables.of(guard);
        update.forEach(value -> inputs.addAll(Variables.of(value)));
        inputs.removeAll(from.variables());
        return inputs;
    }

    /** The command as a relation. */
    public Transition transition() {
        List<Formula> conjuncts = new ArrayList<>(Subformulas.conjuncts(guard));
        for (int i = 0; i < update.size(); i++) {
            conjuncts.add(Assignment.equation(Location.primed(to.variables().get(i)), update.get(i)));
        }
        return new Transition(from, to, Formula.and(conjuncts), path.get(0).line());
    }

    /** This command followed by the next. */
    GuardedCommand then(GuardedCommand next, Budget budget) {
        FreshNames names = new FreshNames(from, to, next.to);
        GuardedCommand first = withInputs(names, budget);
        GuardedCommand second = next.withInputs(names, budget);
        Assignment backward = first.backward(budget);
        return new GuardedCommand(
                from,
                next.to,
                Formula.and(first.guard, backward.apply(second.guard)),
                second.update.stream().map(backward::apply).toList(),
                Stream.concat(path.stream(), next.path.stream()).toList());
    }

    /** The same command with new names for its inputs. */
    GuardedCommand withInputs(FreshNames names, Budget budget) {
        Map<Variable, Variable> renamed = new HashMap<>();
        inputs().forEach(input -> renamed.put(input, names.named("input", input)));
        return renamed.isEmpty() ? this : rewritten(new Renaming(renamed, budget));
    }

    GuardedCommand rewritten(Rewriter rewriter) {
        return new GuardedCommand(
                from,
                to,
                rewriter.apply(guard),
                update.stream().map(rewriter::apply).toList(),
                path);
    }

    GuardedCommand withGuard(Formula other) {
        return new GuardedCommand(from, to, other, update, path);
    }
}
