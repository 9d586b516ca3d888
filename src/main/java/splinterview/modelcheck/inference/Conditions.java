package splinterview.modelcheck.inference;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import splinterview.limits.Budget;
import splinterview.logic.Constraint;
import splinterview.logic.Formula;
import splinterview.logic.Term;
import splinterview.logic.Terms;
import splinterview.logic.Variable;
import splinterview.logic.Variables;
import splinterview.modelcheck.system.Assignment;
import splinterview.modelcheck.system.GuardedCommand;
import splinterview.modelcheck.system.Location;
import splinterview.modelcheck.system.Subformulas;

/**
 * The conditions that the commands test, carried to the locations where they matter. A condition moves back through a
 * command by substitution, and forward where the command copies its variables.
 */
final class Conditions {
    private static final int PASSES = 3;
    private static final int MOST_CARRIED = 24;

    private final List<GuardedCommand> commands;
    private final Budget budget;

    Conditions(List<GuardedCommand> commands, Budget budget) {
        this.commands = commands;
        this.budget = budget;
    }

    /** For each location, the variables on which a later guard depends: its cone of influence. */
    Map<Location, Set<Variable>> relevantVariables() {
        Map<Location, Set<Variable>> relevant = new HashMap<>();
        for (boolean grown = true; grown; ) {
            grown = false;
            for (GuardedCommand command : commands) {
                budget.tick(command.update().size());
                Set<Variable> read = Variables.of(command.guard());
                for (int i = 0; i < command.update().size(); i++) {
                    if (relevant.getOrDefault(command.to(), Set.of())
                            .contains(command.to().variables().get(i))) {
                        read.addAll(Variables.of(command.update().get(i)));
                    }
                }
                read.retainAll(command.from().variables());
                grown |= relevant.computeIfAbsent(command.from(), key -> new HashSet<>())
                        .addAll(read);
            }
        }
        return relevant;
    }

    /** The atoms over the state in the guards and conditional updates of those commands of a location that pass a test. */
    Set<Formula> tested(Location location, Predicate<GuardedCommand> test) {
        Set<Formula> atoms = new LinkedHashSet<>();
        for (GuardedCommand command : commands) {
            if (command.from().equals(location) && test.test(command)) {
                atoms.addAll(Subformulas.atoms(command.guard(), budget));
                command.update().stream()
                        .filter(value -> !Terms.isLinear(value))
                        .flatMap(value -> Subformulas.atoms(Constraint.zero(value), budget).stream()
                                .skip(1))
                        .forEach(atoms::add);
            }
        }
        atoms.removeIf(atom -> !isOver(location, atom));
        return atoms;
    }

    /** The conditions under which a loop is entered at all: its guard, on the values that it starts with. */
    Set<Formula> entered(Location location) {
        Set<Formula> conditions = new LinkedHashSet<>();
        for (GuardedCommand entry : commands) {
            if (entry.to().equals(location) && !entry.isLoop()) {
                Assignment backward = entry.backward(budget);
                for (Formula atom : tested(location, command -> !command.to().equals(Location.ERROR))) {
                    forward(entry, backward.apply(atom)).ifPresent(conditions::add);
                }
            }
        }
        return conditions;
    }

    /** What the commands into a location establish there: their guards, and how they relate the variables that they set. */
    Set<Formula> established(Location location) {
        Set<Formula> conditions = new LinkedHashSet<>();
        for (GuardedCommand command : commands) {
            if (command.to().equals(location) && !command.isLoop()) {
                Subformulas.atoms(command.guard(), budget)
                        .forEach(atom -> forward(command, atom).ifPresent(conditions::add));
                for (int i = 0; i < command.update().size(); i++) {
                    Term variable = Term.of(location.variables().get(i));
                    if (location.variables().get(i).kind() != Variable.Kind.BOOLEAN
                            && forward(command, Constraint.zero(command.update().get(i)))
                                            .orElse(null)
                                    instanceof Constraint value) {
                        conditions.add(value.with(value.term().minus(variable)));
                    }
                }
            }
        }
        conditions.removeIf(condition -> !isOver(location, condition));
        return conditions;
    }

    /** The given formulas of each location, followed by those that reach it from other locations. */
    Map<Location, Set<Formula>> carried(
            List<Location> locations, Function<Location, Set<Formula>> own, boolean forwardToo) {
        Map<Location, Set<Formula>> all = new LinkedHashMap<>();
        locations.forEach(location -> all.put(location, new LinkedHashSet<>(own.apply(location))));
        for (int pass = 0; pass < PASSES; pass++) {
            Map<Location, List<Formula>> before = new HashMap<>();
            all.forEach((location, formulas) -> before.put(location, List.copyOf(formulas)));
            for (GuardedCommand command : commands) {
                Set<Formula> source = all.get(command.from());
                Set<Formula> target = all.get(command.to());
                if (command.isLoop() || source == null || target == null) {
                    continue;
                }
                Assignment backward = command.backward(budget);
                before.getOrDefault(command.to(), List.of()).stream()
                        .map(backward::apply)
                        .filter(formula -> source.size() < MOST_CARRIED && isOver(command.from(), formula))
                        .forEach(source::add);
                before.getOrDefault(command.from(), List.of()).stream()
                        .filter(formula -> forwardToo && target.size() < MOST_CARRIED)
                        .forEach(formula -> forward(command, formula).ifPresent(target::add));
            }
        }
        return all;
    }

    /** The formula over the next state, if the command copies all its variables, perhaps with an offset. */
    private Optional<Formula> forward(GuardedCommand command, Formula formula) {
        Map<Variable, Term> copies = new HashMap<>();
        for (int i = 0; i < command.update().size(); i++) {
            Variable target = command.to().variables().get(i);
            Term value = command.update().get(i);
            boolean number = target.kind() != Variable.Kind.BOOLEAN;
            Term copy = number ? Term.of(target).plus(value.constant().negate()) : Assignment.valueOf(target);
            Assignment.variableOf(number ? value.linear() : value, target.kind())
                    .ifPresent(source ->
                            copies.merge(source, copy, (old, next) -> isConstantIn(command.to(), target) ? next : old));
        }
        return Optional.of(formula)
                .filter(whole -> copies.keySet().containsAll(Variables.of(whole)))
                .map(new Assignment(copies, budget)::apply)
                .filter(moved -> isOver(command.to(), moved));
    }

    /** Whether the loops of a location leave a variable alone. */
    private boolean isConstantIn(Location location, Variable variable) {
        int index = location.variables().indexOf(variable);
        return commands.stream()
                .filter(command -> command.isLoop() && command.from().equals(location))
                .allMatch(loop -> loop.update().get(index).equals(Assignment.valueOf(variable)));
    }

    private static boolean isOver(Location location, Formula formula) {
        Set<Variable> variables = Variables.of(formula);
        return !variables.isEmpty() && location.variables().containsAll(variables);
    }
}
