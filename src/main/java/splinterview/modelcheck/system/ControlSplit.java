package splinterview.modelcheck.system;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import splinterview.limits.Budget;
import splinterview.logic.Constraint;
import splinterview.logic.Formula;
import splinterview.logic.Integers;
import splinterview.logic.Term;
import splinterview.logic.Terms;
import splinterview.logic.Variable;

/**
 * A system whose program counter has been made its location. The program counter is a variable that every step compares
 * with a constant and sets to a constant. If there is none, the system stays as it is.
 */
public final class ControlSplit {
    private final TransitionSystem original;
    private final Optional<Variable> counter;
    private final Map<Location, SortedMap<BigInteger, Location>> copies = new LinkedHashMap<>();
    private final TransitionSystem system;

    public ControlSplit(TransitionSystem original, Budget budget) {
        this.original = original;
        List<GuardedCommand> commands = original.transitions().stream()
                .flatMap(transition -> SolvedForm.of(transition, budget).stream())
                .toList();
        this.counter = original.locations().stream()
                .limit(1)
                .flatMap(location -> location.variables().stream())
                .filter(variable -> commands.stream()
                        .allMatch(command -> fixed(command, variable, budget).isPresent()))
                .findFirst();
        this.system = counter.map(variable -> split(commands, variable, budget)).orElse(original);
    }

    public TransitionSystem system() {
        return system;
    }

    /** A command without its counter, with the counter's values before and after; 0 at the entry and the error. */
    private record Fixed(BigInteger before, GuardedCommand command, BigInteger after) {}

    private static Optional<Fixed> fixed(GuardedCommand command, Variable counter, Budget budget) {
        Optional<BigInteger> before = command.from().equals(Location.ENTRY)
                ? Optional.of(BigInteger.ZERO)
                : Subformulas.conjuncts(command.guard()).stream()
                        .filter(conjunct -> command.from().variables().contains(counter))
                        .flatMap(conjunct -> valueIn(conjunct, counter).stream())
                        .findFirst();
        int index = command.to().variables().indexOf(counter);
        if (before.isEmpty() || (index < 0 && !command.to().equals(Location.ERROR))) {
            return Optional.empty();
        }
        GuardedCommand rest = command.rewritten(new Assignment(Map.of(counter, Term.constant(before.get())), budget));
        Term after = index < 0 ? Term.ZERO : rest.update().get(index);
        return after.isConstant() ? Optional.of(new Fixed(before.get(), rest, after.constant())) : Optional.empty();
    }

    private static Optional<BigInteger> valueIn(Formula conjunct, Variable variable) {
        return conjunct instanceof Constraint equation
                        && equation.isEquality()
                        && equation.term().size() == 1
                        && Integers.isUnit(equation.term().coefficient(variable))
                ? Optional.of(Terms.solve(equation.term(), variable).constant())
                : Optional.empty();
    }

    private TransitionSystem split(List<GuardedCommand> commands, Variable variable, Budget budget) {
        List<Transition> transitions = new ArrayList<>();
        for (GuardedCommand command : commands) {
            Fixed fixed = fixed(command, variable, budget).orElseThrow();
            List<Term> update = IntStream.range(0, command.update().size())
                    .filter(i -> !command.to().variables().get(i).equals(variable))
                    .mapToObj(fixed.command().update()::get)
                    .toList();
            Location from = copy(command.from(), variable, fixed.before());
            Location to = copy(command.to(), variable, fixed.after());
            transitions.add(new GuardedCommand(from, to, fixed.command().guard(), update, command.path()).transition());
        }
        return new TransitionSystem(
                copies.values().stream()
                        .flatMap(byValue -> byValue.values().stream())
                        .toList(),
                transitions);
    }

    private Location copy(Location location, Variable variable, BigInteger value) {
        if (!location.variables().contains(variable)) {
            return location;
        }
        return copies.computeIfAbsent(location, key -> new TreeMap<>())
                .computeIfAbsent(
                        value,
                        key -> new Location(
                                location.name() + " " + value,
                                location.variables().stream()
                                        .filter(other -> !other.equals(variable))
                                        .toList()));
    }

    /** A set of states of the split system, as one of the original: at each value of the counter, its formula holds. */
    public StateSet joined(StateSet states) {
        if (counter.isEmpty()) {
            return states;
        }
        return StateSet.of(original.locations(), location -> {
            Map<Formula, List<Formula>> places = new LinkedHashMap<>();
            copies.getOrDefault(location, new TreeMap<>())
                    .forEach((value, copy) -> places.computeIfAbsent(states.at(copy), key -> new ArrayList<>())
                            .add(Formula.not(Assignment.equation(counter.get(), Term.constant(value)))));
            return Formula.and(places.entrySet().stream()
                    .map(place -> Formula.or(Formula.and(place.getValue()), place.getKey()))
                    .toList());
        });
    }
}
