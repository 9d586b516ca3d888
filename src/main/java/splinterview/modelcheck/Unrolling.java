package splinterview.modelcheck;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import splinterview.engine.versions.Renaming;
import splinterview.interpolation.simplify.Simplifier;
import splinterview.limits.Budget;
import splinterview.logic.Assertion;
import splinterview.logic.Formula;
import splinterview.logic.Model;
import splinterview.logic.Query;
import splinterview.logic.Term;
import splinterview.logic.Variable;
import splinterview.logic.Variables;
import splinterview.modelcheck.system.Assignment;
import splinterview.modelcheck.system.FreshNames;
import splinterview.modelcheck.system.Location;
import splinterview.modelcheck.system.State;
import splinterview.modelcheck.system.StateSet;
import splinterview.modelcheck.system.Transition;
import splinterview.modelcheck.system.TransitionSystem;

/**
 * A system unrolled to a sequence: init, so many steps, bad. After k steps, x is named x_k. Where several locations can
 * be reached in exactly k steps, pc_k is the index of the current one.
 */
final class Unrolling {
    private static final String BAD = "bad";

    private final TransitionSystem system;
    private final Budget budget;
    private final Variable counter;

    /** For each cut so far, the locations that the graph allows there, and the part before it. */
    private final List<List<Location>> locations = new ArrayList<>();

    private final List<Query.Part> parts = new ArrayList<>();

    Unrolling(TransitionSystem system, Budget budget) {
        this.system = system;
        this.budget = budget;
        this.counter = new FreshNames(system.locations().toArray(Location[]::new)).like(Variable.integer("pc"));
    }

    static UnaryOperator<Variable> version(int cut) {
        return variable -> new Variable(variable.name() + "_" + cut, variable.kind());
    }

    /** The sequence with this many steps, which has one cut more. */
    Query query(int depth) {
        while (parts.size() <= depth) {
            int cut = parts.size();
            List<Transition> steps = transitions(cut, false);
            locations.add(system.locations().stream()
                    .filter(location ->
                            steps.stream().anyMatch(step -> step.to().equals(location)))
                    .toList());
            parts.add(part(cut == 0 ? "init" : "step" + cut, cut, steps));
        }
        List<Query.Part> sequence = new ArrayList<>(parts.subList(0, depth + 1));
        sequence.add(part(BAD, depth + 1, transitions(depth + 1, true)));
        return new Query(sequence, List.of());
    }

    Variable counter() {
        return counter;
    }

    /** For the name of each version so far, the name of its program variable. */
    Map<String, String> programVariables() {
        Map<String, String> names = new HashMap<>();
        for (int cut = 0; cut < locations.size(); cut++) {
            for (Location location : locations(cut)) {
                for (Variable variable : location.variables()) {
                    names.put(version(cut).apply(variable).name(), variable.name());
                }
            }
            names.put(version(cut).apply(counter).name(), counter.name());
        }
        return names;
    }

    List<Location> locations(int cut) {
        return cut < 0 ? List.of(Location.ENTRY) : locations.get(cut);
    }

    private List<Transition> transitions(int cut, boolean bad) {
        return system.transitions().stream()
                .filter(transition -> locations(cut - 1).contains(transition.from())
                        && transition.to().equals(Location.ERROR) == bad)
                .toList();
    }

    /** A part counts as having all variables of its locations, so that an interpolant may have any of them. */
    private Query.Part part(String name, int cut, List<Transition> transitions) {
        UnaryOperator<Variable> inputs = input -> new Variable(input.name() + "." + cut, input.kind());
        List<Formula> cases = new ArrayList<>();
        Set<Variable> variables = new HashSet<>();
        for (Transition transition : transitions) {
            cases.add(Formula.and(
                    isAt(cut - 1, transition.from()),
                    transition.between(version(cut - 1), version(cut), inputs, budget),
                    isAt(cut, transition.to())));
        }
        for (int side : name.equals(BAD) ? List.of(cut - 1) : List.of(cut - 1, cut)) {
            locations(side)
                    .forEach(location ->
                            location.variables().stream().map(version(side)).forEach(variables::add));
            if (locations(side).size() > 1) {
                variables.add(version(side).apply(counter));
            }
        }
        Formula formula = Formula.or(cases);
        variables.addAll(Variables.of(formula));
        return new Query.Part(
                name, List.of(new Assertion(formula, variables, 0)), cut == 0 ? List.of() : List.of(cut - 1));
    }

    private Formula isAt(int cut, Location location) {
        return location.equals(Location.ERROR) || locations(cut).size() == 1
                ? Formula.TRUE
                : Assignment.equation(
                        version(cut).apply(counter),
                        Term.constant(system.locations().indexOf(location)));
    }

    /** A set of states as a formula over the variables of a cut. */
    Formula encode(int cut, Function<Location, Formula> states) {
        Renaming versions = new Renaming(version(cut), budget);
        return Formula.or(locations(cut).stream()
                .map(location -> Formula.and(isAt(cut, location), versions.apply(states.apply(location))))
                .toList());
    }

    /** A formula that is said of one location, over the variables of a cut. */
    Formula encode(int cut, Location location, Formula formula) {
        return Formula.implies(isAt(cut, location), new Renaming(version(cut), budget).apply(formula));
    }

    /** The states of an interpolant. At each location, the variables of the others are unconstrained, and are set to 0. */
    StateSet decode(int cut, Formula interpolant) {
        Set<Variable> variables = Variables.of(interpolant);
        return StateSet.of(locations(cut), location -> {
            Map<Variable, Term> values = new HashMap<>();
            variables.forEach(variable -> values.put(variable, Term.ZERO));
            location.variables()
                    .forEach(variable -> values.put(version(cut).apply(variable), Assignment.valueOf(variable)));
            values.put(
                    version(cut).apply(counter),
                    Term.constant(system.locations().indexOf(location)));
            Formula states = new Assignment(values, budget).apply(interpolant);
            return locations(cut).size() == 1 ? states : Simplifier.simplify(states, budget);
        });
    }

    /** The states at the cuts in a model of the sequence with this many steps. */
    List<State> trace(int depth, Model model) {
        return IntStream.rangeClosed(0, depth)
                .mapToObj(cut -> {
                    Location location = locations(cut).stream()
                            .filter(candidate -> model.satisfies(isAt(cut, candidate)))
                            .findFirst()
                            .orElseThrow();
                    return State.in(model, location, version(cut));
                })
                .toList();
    }
}
