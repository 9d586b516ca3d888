package splinterview.modelcheck.inference;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import splinterview.limits.Budget;
import splinterview.logic.Formula;
import splinterview.logic.Model;
import splinterview.logic.Variable;
import splinterview.modelcheck.system.GuardedCommand;
import splinterview.modelcheck.system.Location;
import splinterview.modelcheck.system.State;
import splinterview.modelcheck.system.StateSet;
import splinterview.modelcheck.system.Subformulas;
import splinterview.solver.Satisfiability;

/**
 * Finds the strongest inductive facts of a domain from below (Reps, Sagiv and Yorsh, VMCAI 2004): ask the prover for a
 * step out of the facts, weaken them to hold its end, and repeat. Running the commands on from that state finds most
 * of the further states without the prover.
 */
final class SymbolicAbstraction {
    /** A run stops after so many states in a row that weaken no fact. */
    private static final int IDLE_STEPS = 2;

    private record Visit(State state, int idleSteps) {}

    private final List<GuardedCommand> commands;
    private final StateSet known;
    private final Thresholds thresholds;
    private final Budget budget;
    private final Map<Location, PhaseSet> reached = new LinkedHashMap<>();
    private final Map<Location, List<Integer>> outgoing = new HashMap<>();

    /** The commands of earlier locations come first, so that a loop is stable before what follows it is tried. */
    private final SortedMap<Integer, Set<Phase>> pending = new TreeMap<>();

    /**
     * Prepares the search.
     *
     * @param commands those of earlier locations first
     * @param known an inductive invariant, which is assumed
     */
    SymbolicAbstraction(
            List<GuardedCommand> commands,
            Map<Location, Domain> domains,
            Thresholds thresholds,
            StateSet known,
            Budget budget) {
        this.commands = commands.stream()
                .filter(command -> !command.to().equals(Location.ERROR))
                .toList();
        this.known = known;
        this.thresholds = thresholds;
        this.budget = budget;
        domains.forEach((location, domain) -> reached.put(location, new PhaseSet(domain, thresholds)));
        for (int i = 0; i < this.commands.size(); i++) {
            outgoing.computeIfAbsent(this.commands.get(i).from(), key -> new ArrayList<>())
                    .add(i);
        }
    }

    /** For each location, facts that are inductive together with the known ones. */
    Map<Location, List<InductiveFact>> facts() {
        Domain nothing = new Domain(List.of(), Map.of(), List.of(), List.of());
        schedule(Location.ENTRY, new Phase(nothing, thresholds, List.of(), Model.EMPTY));
        while (!pending.isEmpty()) {
            int index = pending.firstKey();
            Set<Phase> sources = Objects.requireNonNull(pending.get(index));
            Phase source = sources.iterator().next();
            GuardedCommand command = commands.get(index);
            Optional<Model> escape = escape(source, command);
            if (escape.isPresent()) {
                run(command, escape.get());
            } else if (sources.remove(source) && sources.isEmpty()) {
                pending.remove(index);
            }
        }
        Map<Location, List<InductiveFact>> facts = new LinkedHashMap<>();
        reached.forEach((location, phases) -> facts.put(location, phases.facts(budget)));
        return facts;
    }

    private PhaseSet reached(Location location) {
        return Objects.requireNonNull(reached.get(location));
    }

    private void schedule(Location location, Phase phase) {
        for (int command : outgoing.getOrDefault(location, List.of())) {
            pending.computeIfAbsent(command, key -> new LinkedHashSet<>()).add(phase);
        }
    }

    /** A state of the phase, with inputs, from which the command leads out of the facts. */
    private Optional<Model> escape(Phase source, GuardedCommand command) {
        if (Subformulas.conjuncts(command.guard()).stream().anyMatch(part -> source.entails(Formula.not(part)))) {
            return Optional.empty();
        }
        Formula inside = reached(command.to()).preimage(command.backward(budget), source, budget);
        if (inside.equals(Formula.TRUE)) {
            return Optional.empty();
        }
        return Satisfiability.model(
                Formula.and(
                        known.at(command.from()),
                        Formula.and(source.cube()),
                        Formula.and(source.conjuncts()),
                        command.guard(),
                        Formula.not(inside)),
                budget);
    }

    /** Takes the step, and then every step that is enabled with the same inputs, while that weakens facts. */
    private void run(GuardedCommand first, Model start) {
        Deque<Visit> visits = new ArrayDeque<>();
        take(first, start, 0, visits);
        while (!visits.isEmpty()) {
            Visit visit = visits.remove();
            Map<Variable, BigInteger> values = new HashMap<>(start.values());
            values.putAll(visit.state().values().values());
            Model before = new Model(values);
            for (int index : outgoing.getOrDefault(visit.state().location(), List.of())) {
                if (before.satisfies(commands.get(index).guard(), budget)) {
                    take(commands.get(index), before, visit.idleSteps(), visits);
                }
            }
        }
    }

    private void take(GuardedCommand command, Model before, int idleSteps, Deque<Visit> visits) {
        budget.tick(4L * command.update().size());
        Optional<State> last =
                Acceleration.lastState(command, before, thresholds.horizon().shiftLeft(2));
        for (State state :
                Stream.concat(last.stream(), Stream.of(command.apply(before))).toList()) {
            Optional<Phase> grown = reached(state.location()).add(state.values(), budget);
            grown.ifPresent(phase -> schedule(state.location(), phase));
            if (grown.isPresent() || idleSteps + 1 < IDLE_STEPS) {
                visits.add(new Visit(state, grown.isPresent() ? 0 : idleSteps + 1));
            }
        }
    }
}
