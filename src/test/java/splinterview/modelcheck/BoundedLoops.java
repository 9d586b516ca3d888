package splinterview.modelcheck;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import splinterview.logic.Conditional;
import splinterview.logic.Constraint;
import splinterview.logic.Formula;
import splinterview.logic.Model;
import splinterview.logic.Term;
import splinterview.logic.Variable;
import splinterview.modelcheck.system.Assignment;
import splinterview.modelcheck.system.Location;
import splinterview.modelcheck.system.State;
import splinterview.modelcheck.system.Transition;
import splinterview.modelcheck.system.TransitionSystem;
import splinterview.testing.Generator;

/** Random systems whose variables stay in a small box, and their reached states by enumeration. */
final class BoundedLoops {
    private static final int MOST = 2;
    private static final List<Variable> NUMBERS = Generator.variables("x", "y");
    private static final Variable FLAG = new Variable("flag", Variable.Kind.BOOLEAN);
    private static final Variable INPUT = Variable.integer("in");

    private final Generator random;

    BoundedLoops(long seed) {
        this.random = new Generator(seed);
    }

    TransitionSystem next() {
        List<Location> locations = new ArrayList<>();
        for (int i = random.between(1, 3); i > 0; i--) {
            locations.add(new Location(
                    "l" + i, random.between(0, 3) == 0 ? List.of(NUMBERS.get(0), NUMBERS.get(1), FLAG) : NUMBERS));
        }
        List<Transition> transitions = new ArrayList<>(List.of(transition(Location.ENTRY, locations.get(0))));
        for (int i = 0; i < locations.size(); i++) {
            transitions.add(transition(locations.get(i), locations.get((i + 1) % locations.size())));
            transitions.add(transition(locations.get(i), locations.get(random.between(0, locations.size() - 1))));
        }
        Location last = locations.get(locations.size() - 1);
        Formula point = Formula.and(NUMBERS.stream()
                .map(variable -> Assignment.equation(variable, Term.constant(random.between(-MOST, MOST))))
                .toList());
        transitions.add(new Transition(
                last,
                Location.ERROR,
                random.between(0, 1) == 0 ? point : Formula.and(condition(last), condition(last)),
                0));
        return new TransitionSystem(locations, transitions);
    }

    private Formula condition(Location location) {
        if (location.variables().contains(FLAG) && random.between(0, 2) == 0) {
            return new Formula.Proposition(FLAG);
        }
        Term term = random.linear(NUMBERS, 2);
        return switch (random.between(0, 5)) {
            case 0 -> Formula.not(Constraint.zero(term));
            case 1 -> new Formula.Stride(BigInteger.TWO, term);
            default -> Constraint.atMostZero(term);
        };
    }

    private Transition transition(Location from, Location to) {
        boolean initial = from.equals(Location.ENTRY);
        List<Formula> conjuncts = new ArrayList<>(List.of(within(INPUT, 1)));
        conjuncts.add(initial || random.between(0, 1) == 0 ? Formula.TRUE : condition(from));
        for (Variable variable : NUMBERS) {
            Variable next = Location.primed(variable);
            Term step = (initial ? Term.ZERO : Term.of(variable)).plus(random.between(-1, 2));
            conjuncts.add(within(next, MOST));
            conjuncts.add(
                    switch (random.between(0, initial ? 3 : 6)) {
                        case 0 ->
                            Assignment.equation(next, step.plus(Term.of(INPUT).times(BigInteger.TWO)));
                        case 1 -> Formula.or(Assignment.equation(next, step), Assignment.equation(next, step.plus(1)));
                        case 4 ->
                            Assignment.equation(next, Conditional.of(condition(from), step, random.linear(NUMBERS, 1)));
                        default -> Assignment.equation(next, step);
                    });
        }
        if (to.variables().contains(FLAG)) {
            conjuncts.add(Formula.iff(
                    new Formula.Proposition(Location.primed(FLAG)),
                    initial ? Formula.FALSE : Formula.not(condition(from))));
        }
        return new Transition(from, to, Formula.and(conjuncts), 0);
    }

    private static Formula within(Variable variable, int most) {
        Term term = Term.of(variable);
        return Formula.and(
                Constraint.atMostZero(term.plus(-most)),
                Constraint.atMostZero(term.negate().plus(-most)));
    }

    /** Every state of a location in the box. */
    static List<State> states(Location location) {
        List<Model> models = List.of(Model.EMPTY);
        for (Variable variable : location.variables()) {
            boolean flag = variable.equals(FLAG);
            models = models.stream()
                    .flatMap(model -> IntStream.rangeClosed(flag ? 0 : -MOST, flag ? 1 : MOST)
                            .mapToObj(value -> model.with(variable, BigInteger.valueOf(value))))
                    .toList();
        }
        return models.stream().map(model -> new State(location, model)).toList();
    }

    /** The successors of each state, each worked out once. */
    static Function<State, List<State>> successors(TransitionSystem system) {
        Map<State, List<State>> known = new HashMap<>();
        return state -> known.computeIfAbsent(
                state,
                key -> system.transitions().stream()
                        .filter(transition -> transition.from().equals(state.location()))
                        .flatMap(transition ->
                                states(transition.to()).stream().filter(next -> leads(transition, state, next)))
                        .toList());
    }

    private static boolean leads(Transition transition, State state, State next) {
        Map<Variable, BigInteger> values = new HashMap<>(state.values().values());
        next.values().values().forEach((variable, value) -> values.put(Location.primed(variable), value));
        return IntStream.rangeClosed(-1, 1).anyMatch(input -> {
            values.put(INPUT, BigInteger.valueOf(input));
            return new Model(values).satisfies(transition.formula());
        });
    }

    static Set<State> reached(Function<State, List<State>> successors) {
        Set<State> reached = new HashSet<>(Set.of(State.ENTRY));
        for (Deque<State> open = new ArrayDeque<>(reached); !open.isEmpty(); ) {
            successors.apply(open.remove()).stream().filter(reached::add).forEach(open::add);
        }
        return reached;
    }
}
