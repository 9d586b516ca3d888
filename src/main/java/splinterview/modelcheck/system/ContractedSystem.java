package splinterview.modelcheck.system;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import splinterview.interpolation.projection.Projection;
import splinterview.interpolation.simplify.Simplifier;
import splinterview.limits.Budget;
import splinterview.logic.Formula;
import splinterview.logic.Model;
import splinterview.logic.Term;
import splinterview.logic.Variable;
import splinterview.proof.InvalidProof;
import splinterview.solver.Satisfiability;

/**
 * A transition system with its chains of locations contracted (large-block encoding), so that one step of an unrolling
 * is about one turn of a loop. A location with no loop of its own is removed by composing the commands into it with
 * those out of it, while that makes few commands. So is any location that lies on no path from the entry to the error.
 */
public final class ContractedSystem {
    private static final int MOST_NEW_COMMANDS = 40;

    /** A location stays if one of its commands has more inputs, as finding its invariant would have to eliminate them. */
    private static final int MOST_INPUTS = 12;

    /** A removed location, with the commands that left it at that time. */
    private record Removed(Location location, List<GuardedCommand> outgoing) {}

    private final TransitionSystem original;
    private final List<Location> locations;
    private final List<GuardedCommand> commands = new ArrayList<>();
    private final Deque<Removed> removed = new ArrayDeque<>();
    private final TransitionSystem system;

    /** A system with one location stays as it is written. */
    public ContractedSystem(TransitionSystem original, Budget budget) {
        this.original = original;
        this.locations = new ArrayList<>(original.locations());
        original.transitions().forEach(transition -> commands.addAll(SolvedForm.of(transition, budget)));
        if (locations.size() > 1) {
            removeUseless();
            removeChains(budget);
        }
        commands.replaceAll(command -> command.withGuard(Simplifier.simplify(command.guard(), budget)));
        this.system = locations.size() == original.locations().size()
                ? original
                : new TransitionSystem(
                        locations,
                        commands.stream()
                                .map(GuardedCommand::transition)
                                .distinct()
                                .toList());
    }

    /** The system over the locations that remain. */
    public TransitionSystem system() {
        return system;
    }

    /** The transitions of {@link #system}, solved. */
    public List<GuardedCommand> commands() {
        return Collections.unmodifiableList(commands);
    }

    private void removeUseless() {
        Set<Location> reached = closure(Location.ENTRY, GuardedCommand::from, GuardedCommand::to);
        locations.retainAll(reached);
        commands.removeIf(command -> !reached.contains(command.from()));
        Set<Location> harmful = closure(Location.ERROR, GuardedCommand::to, GuardedCommand::from);
        locations.stream()
                .filter(location -> !harmful.contains(location))
                .forEach(location -> removed.push(new Removed(location, List.of())));
        locations.retainAll(harmful);
        commands.removeIf(command -> !harmful.contains(command.to()));
    }

    private Set<Location> closure(
            Location start, Function<GuardedCommand, Location> source, Function<GuardedCommand, Location> target) {
        Set<Location> found = new HashSet<>(Set.of(start));
        for (int size = 0; size < found.size(); ) {
            size = found.size();
            for (GuardedCommand command : commands) {
                if (found.contains(source.apply(command))) {
                    found.add(target.apply(command));
                }
            }
        }
        return found;
    }

    /** Repeatedly removes the location that adds the fewest commands. The heads of loops go last, if at all. */
    private void removeChains(Budget budget) {
        Set<Location> heads = loopHeads();
        while (true) {
            Map<Location, List<GuardedCommand>> into =
                    commands.stream().collect(Collectors.groupingBy(GuardedCommand::to));
            Map<Location, List<GuardedCommand>> outOf =
                    commands.stream().collect(Collectors.groupingBy(GuardedCommand::from));
            budget.tick(commands.size());
            Function<Location, Integer> growth = location -> {
                int in = into.getOrDefault(location, List.of()).size();
                int out = outOf.getOrDefault(location, List.of()).size();
                return in * out - in - out;
            };
            Optional<Location> next = locations.stream()
                    .filter(location ->
                            outOf.getOrDefault(location, List.of()).stream().noneMatch(GuardedCommand::isLoop))
                    .filter(location -> growth.apply(location) <= MOST_NEW_COMMANDS)
                    .sorted(Comparator.<Location, Boolean>comparing(heads::contains)
                            .thenComparing(growth))
                    .filter(location -> outOf.getOrDefault(location, List.of()).stream()
                            .allMatch(command -> command.inputs().size() <= MOST_INPUTS))
                    .findFirst();
            if (next.isEmpty()) {
                return;
            }
            Location location = next.get();
            List<GuardedCommand> outgoing = outOf.getOrDefault(location, List.of());
            commands.removeIf(
                    command -> command.from().equals(location) || command.to().equals(location));
            for (GuardedCommand in : into.getOrDefault(location, List.of())) {
                for (GuardedCommand out : outgoing) {
                    GuardedCommand both = in.then(out, budget);
                    if (in.guard().equals(both.guard())) {
                        commands.add(both);
                    } else {
                        SolvedForm.tidied(both, budget).ifPresent(commands::add);
                    }
                }
            }
            locations.remove(location);
            removed.push(new Removed(location, outgoing));
        }
    }

    /** The targets of the back edges of a depth-first search. */
    private Set<Location> loopHeads() {
        Set<Location> heads = new HashSet<>();
        search(Location.ENTRY, new HashSet<>(), new HashSet<>(), heads);
        return heads;
    }

    private void search(Location location, Set<Location> seen, Set<Location> open, Set<Location> heads) {
        if (open.contains(location)) {
            heads.add(location);
        } else if (seen.add(location)) {
            open.add(location);
            for (GuardedCommand command : commands) {
                if (command.from().equals(location)) {
                    search(command.to(), seen, open, heads);
                }
            }
            open.remove(location);
        }
    }

    /**
     * Extends an invariant of the contracted system to the original one. A removed location gets the weakest
     * precondition of its commands, and one that is never reached gets ⊥.
     */
    public StateSet expand(StateSet invariant, Budget budget) {
        Map<Location, Formula> formulas = new HashMap<>(invariant.formulas());
        for (Removed gone : removed) {
            List<Formula> conditions = new ArrayList<>();
            for (GuardedCommand command : gone.outgoing()) {
                Formula leaves = command.leaves(formulas.getOrDefault(command.to(), Formula.FALSE), budget);
                conditions.add(Formula.not(Projection.exists(command.inputs(), leaves, budget)));
            }
            Formula precondition = Formula.and(conditions);
            boolean copied = gone.outgoing().size() == 1
                    && precondition.equals(formulas.get(gone.outgoing().get(0).to()));
            formulas.put(gone.location(), copied ? precondition : Simplifier.simplify(precondition, budget));
        }
        return StateSet.of(original.locations(), location -> formulas.getOrDefault(location, Formula.FALSE));
    }

    /** Fills in the states at the removed locations of a counterexample to the contracted system. */
    public List<State> expand(List<State> trace, Budget budget) {
        if (system.equals(original)) {
            return trace;
        }
        List<Transition> relations =
                commands.stream().map(GuardedCommand::transition).toList();
        List<State> states = new ArrayList<>();
        for (int k = 0; k <= trace.size(); k++) {
            State before = k == 0 ? State.ENTRY : trace.get(k - 1);
            State after = k == trace.size() ? State.ERROR : trace.get(k);
            int taken = IntStream.range(0, commands.size())
                    .filter(i -> relations.get(i).leads(before, after, budget))
                    .findFirst()
                    .orElseThrow(() -> new InvalidProof("no transition makes a step of the trace"));
            states.addAll(statesBetween(before, commands.get(taken).path(), after, budget));
            states.add(after);
        }
        return states.subList(0, states.size() - 1);
    }

    private static List<State> statesBetween(State before, List<Transition> path, State after, Budget budget) {
        if (path.size() == 1) {
            return List.of();
        }
        List<Formula> conjuncts = new ArrayList<>();
        for (int k = 0; k < path.size(); k++) {
            conjuncts.add(path.get(k).between(version("_" + k), version("_" + (k + 1)), version("." + k), budget));
        }
        BiConsumer<State, Integer> fix = (state, k) -> state.values()
                .values()
                .forEach((variable, value) ->
                        conjuncts.add(Assignment.equation(version("_" + k).apply(variable), Term.constant(value))));
        fix.accept(before, 0);
        fix.accept(after, path.size());
        Model model = Satisfiability.model(Formula.and(conjuncts), budget)
                .orElseThrow(() -> new InvalidProof("a contracted step of the trace has no path"));
        return IntStream.range(1, path.size())
                .mapToObj(k -> State.in(model, path.get(k).from(), version("_" + k)))
                .toList();
    }

    private static UnaryOperator<Variable> version(String suffix) {
        return variable -> new Variable(variable.name() + suffix, variable.kind());
    }
}
