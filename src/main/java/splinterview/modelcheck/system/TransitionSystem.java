package splinterview.modelcheck.system;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import splinterview.engine.versions.Renaming;
import splinterview.interpolation.simplify.Simplifier;
import splinterview.limits.Budget;
import splinterview.limits.DeepStack;
import splinterview.logic.Assertion;
import splinterview.logic.Formula;
import splinterview.logic.Variable;
import splinterview.logic.Variables;
import splinterview.solver.Satisfiability;
import splinterview.syntax.SourceText;
import splinterview.syntax.horn.HornReader;
import splinterview.syntax.horn.HornScript;
import splinterview.syntax.itp.Itp;
import splinterview.syntax.itp.TypedLoop;

/**
 * Locations and the transitions between them. It is safe if no run leads from {@link Location#ENTRY} to {@link
 * Location#ERROR}.
 *
 * @param locations all but those two
 */
public record TransitionSystem(List<Location> locations, List<Transition> transitions) {
    public TransitionSystem {
        locations = List.copyOf(locations);
        transitions = List.copyOf(transitions);
    }

    /** One location, {@code inv}, and three transitions: init, step and bad. A variable with no primed form keeps its value. */
    public static TransitionSystem of(TypedLoop loop, Budget budget) {
        SortedSet<Variable> variables = new TreeSet<>();
        Set<Variable> written = new HashSet<>();
        Stream.of(loop.init(), loop.step(), loop.bad())
                .flatMap(List::stream)
                .forEach(assertion -> written.addAll(assertion.variables()));
        written.removeAll(loop.locals());
        written.forEach(
                variable -> variables.add(new Variable(variable.name().replaceFirst("'$", ""), variable.kind())));
        Location head = new Location("inv", List.copyOf(variables));
        List<Formula> step = new ArrayList<>(List.of(conjunction(loop.step())));
        Map<Variable, Variable> primed = new HashMap<>();
        for (Variable variable : variables) {
            primed.put(variable, Location.primed(variable));
            if (!written.contains(Location.primed(variable))) {
                step.add(Assignment.equation(Location.primed(variable), Assignment.valueOf(variable)));
            }
        }
        Formula init = new Renaming(primed, budget).apply(conjunction(loop.init()));
        return new TransitionSystem(
                List.of(head),
                List.of(
                        new Transition(Location.ENTRY, head, init, line(loop.init())),
                        new Transition(head, head, Formula.and(step), line(loop.step())),
                        new Transition(head, Location.ERROR, conjunction(loop.bad()), line(loop.bad()))));
    }

    /** A location for each predicate, and a transition for each clause, in the script's order. */
    public static TransitionSystem of(HornScript script, Budget budget) {
        return DeepStack.call(() -> new HornTranslation(script, budget).system());
    }

    /** Reads Horn clauses, or a problem file with a typed loop. Bad input throws a {@code SyntaxError}. */
    public static TransitionSystem read(String text, Budget budget) {
        return isSmtLib(text) ? of(HornReader.read(text, budget), budget) : of(Itp.loop(text, budget), budget);
    }

    /** A problem file starts with a comment or a label, and a script with a bracket or a semicolon. */
    public static boolean isSmtLib(String text) {
        int first = text.codePoints()
                .filter(c -> !SourceText.isBlank(c) && !SourceText.isBreak(c))
                .findFirst()
                .orElse(' ');
        return first == '(' || first == ';';
    }

    private static Formula conjunction(List<Assertion> assertions) {
        return Formula.and(assertions.stream().map(Assertion::formula).toList());
    }

    private static int line(List<Assertion> assertions) {
        return assertions.isEmpty() ? 0 : assertions.get(0).line();
    }

    /** The initial states of a location, over its variables and the inputs of the transitions into it. */
    public Formula initial(Location location, Budget budget) {
        return union(Location.ENTRY, location, budget);
    }

    /** The bad states of a location, over its variables and the inputs of the transitions out of it. */
    public Formula bad(Location location, Budget budget) {
        return union(location, Location.ERROR, budget);
    }

    private Formula union(Location from, Location to, Budget budget) {
        UnaryOperator<Variable> same = UnaryOperator.identity();
        return Formula.or(transitions.stream()
                .filter(transition ->
                        transition.from().equals(from) && transition.to().equals(to))
                .map(transition -> transition.between(same, same, same, budget))
                .toList());
    }

    /** The states that are reached in exactly 0, 1, … steps: the strongest interpolants of the unrolling. */
    public List<StateSet> reached(int steps, Budget budget) {
        List<StateSet> reached = new ArrayList<>();
        for (int k = 0; k <= steps; k++) {
            boolean initial = k == 0;
            StateSet before = initial ? new StateSet(Map.of()) : reached.get(k - 1);
            reached.add(StateSet.of(
                    locations,
                    location -> Simplifier.simplify(
                            Formula.or(transitions.stream()
                                    .filter(step -> step.to().equals(location)
                                            && step.from().equals(Location.ENTRY) == initial)
                                    .map(step -> step.image(before.at(step.from()), budget))
                                    .toList()),
                            budget)));
        }
        return reached;
    }

    /**
     * For each transition that leaves the set, one step that does. So the list is empty just if the set is an inductive
     * invariant with no bad state.
     *
     * @throws IllegalArgumentException if a formula has a variable that its location lacks
     */
    public List<Violation> violations(StateSet candidate, Budget budget) {
        for (Location location : locations) {
            for (Variable variable : Variables.of(candidate.at(location))) {
                if (!location.variables().contains(variable)) {
                    throw new IllegalArgumentException("`" + variable + "` is not a variable of " + location);
                }
            }
        }
        List<Violation> violations = new ArrayList<>();
        Renaming primed = new Renaming(Location::primed, budget);
        for (Transition transition : transitions) {
            Formula leaves = Formula.and(
                    candidate.at(transition.from()),
                    transition.formula(),
                    Formula.not(primed.apply(candidate.at(transition.to()))));
            Satisfiability.model(leaves, budget)
                    .ifPresent(model -> violations.add(new Violation(
                            transition,
                            new State(transition.from(), model),
                            State.in(model, transition.to(), Location::primed))));
        }
        return violations;
    }

    /** Whether the first state is initial, each leads to the next, and the last is bad. */
    public boolean isCounterexample(List<State> trace, Budget budget) {
        return IntStream.rangeClosed(0, trace.size()).allMatch(k -> {
            State before = k == 0 ? State.ENTRY : trace.get(k - 1);
            State after = k == trace.size() ? State.ERROR : trace.get(k);
            return transitions.stream().anyMatch(transition -> transition.leads(before, after, budget));
        });
    }
}
