package splinterview.modelcheck.inference;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import splinterview.limits.Budget;
import splinterview.logic.Formula;
import splinterview.modelcheck.system.ContractedSystem;
import splinterview.modelcheck.system.GuardedCommand;
import splinterview.modelcheck.system.Location;
import splinterview.modelcheck.system.StateSet;

/**
 * Finds more inductive facts before each round of a model checker, in ever richer domains, until they exclude every bad
 * state. Each search has a fixed number of ticks, and one that runs out adds nothing.
 */
public final class FactFinder {
    /** Facts about phases slow every later step. A result with more of them is kept only if it excludes every bad state. */
    private static final int MOST_PHASE_FACTS = 12;

    /** One search, made before the given round. */
    private record Stage(int round, Domains.Bounds bounds, Domains.Splits splits, int mostSplits, long ticks) {}

    private static final List<Stage> STAGES = List.of(
            new Stage(0, Domains.Bounds.NONE, Domains.Splits.NONE, 0, 1_000_000),
            new Stage(0, Domains.Bounds.INTERVALS, Domains.Splits.NONE, 0, 1_500_000),
            new Stage(1, Domains.Bounds.OCTAGONS, Domains.Splits.NONE, 0, 2_000_000),
            new Stage(2, Domains.Bounds.INTERVALS, Domains.Splits.BRANCHES, 4, 1_500_000),
            new Stage(2, Domains.Bounds.INTERVALS, Domains.Splits.GUARDS, 6, 2_000_000),
            new Stage(4, Domains.Bounds.ALL, Domains.Splits.NONE, 0, 2_000_000),
            new Stage(4, Domains.Bounds.OCTAGONS, Domains.Splits.GUARDS, 4, 3_000_000),
            new Stage(6, Domains.Bounds.INTERVALS, Domains.Splits.INTERPOLANTS, 5, 2_000_000),
            new Stage(9, Domains.Bounds.ALL, Domains.Splits.GUARDS, 8, 10_000_000));

    private final List<Location> locations;
    private final List<GuardedCommand> commands;

    private final Domains domains;
    private final Thresholds thresholds;
    private final Set<Map<Location, Domain>> tried = new HashSet<>();
    private Map<Location, List<InductiveFact>> facts = Map.of();
    private boolean sufficient;

    /** A search that runs out of ticks halves those of the later ones, which are seldom easier. */
    private int failures;

    public FactFinder(ContractedSystem contraction, Budget budget) {
        this.locations = contraction.system().locations();
        this.commands = breadthFirst(contraction.commands());

        this.domains = new Domains(locations, commands, budget);
        this.thresholds = new Thresholds(commands, budget);
    }

    /** The commands by the distance of their location from the entry, and a location's loops before its other commands. */
    private static List<GuardedCommand> breadthFirst(List<GuardedCommand> commands) {
        List<Location> order = new ArrayList<>(List.of(Location.ENTRY));
        for (int i = 0; i < order.size(); i++) {
            for (GuardedCommand command : commands) {
                if (command.from().equals(order.get(i)) && !order.contains(command.to())) {
                    order.add(command.to());
                }
            }
        }
        return commands.stream()
                .sorted(Comparator.<GuardedCommand>comparingInt(command -> order.indexOf(command.from()))
                        .thenComparing(command -> !command.isLoop()))
                .toList();
    }

    /** Makes the searches that are due before a round, given the interpolants of the round before it. */
    public void strengthen(int round, List<StateSet> interpolants, Budget budget) {
        for (Stage stage : STAGES) {
            if (stage.round() == round && !sufficient) {
                Map<Location, Domain> domain =
                        domains.of(stage.bounds(), stage.splits(), stage.mostSplits(), interpolants);
                if (tried.add(domain)
                        && budget.attempt(stage.ticks() >> failures, part -> search(domain, part))
                                .isEmpty()) {
                    failures++;
                }
            }
        }
    }

    private boolean search(Map<Location, Domain> domain, Budget part) {
        Map<Location, List<InductiveFact>> found =
                new SymbolicAbstraction(commands, domain, thresholds, states(), part).facts();
        found.replaceAll((location, more) -> InductiveFact.simplestFirst(
                Stream.concat(at(location).stream(), more.stream()).toList()));
        boolean safe = commands.stream()
                .filter(command -> command.to().equals(Location.ERROR))
                .allMatch(bad -> NeededFacts.refuting(bad.guard(), found.getOrDefault(bad.from(), List.of()), part)
                        .isPresent());
        if (!safe) {
            found.replaceAll((location, all) -> irredundant(all, part));
        }
        long phaseFacts = found.values().stream()
                .flatMap(List::stream)
                .filter(fact -> fact.origin() == InductiveFact.Origin.PHASE)
                .count();
        if (safe || phaseFacts <= MOST_PHASE_FACTS) {
            facts = found;
            sufficient = safe;
        }
        return safe;
    }

    /** An equivalent list, in which no fact follows from simpler ones. */
    private static List<InductiveFact> irredundant(List<InductiveFact> facts, Budget budget) {
        return NeededFacts.refuting(Formula.not(InductiveFact.conjunction(facts)), facts, budget)
                .orElseThrow();
    }

    /** Whether the facts exclude every bad state. */
    public boolean isSufficient() {
        return sufficient;
    }

    /** The facts of a location, simplest first. Those of all locations together are inductive. */
    public List<InductiveFact> at(Location location) {
        return facts.getOrDefault(location, List.of());
    }

    public StateSet states() {
        return StateSet.of(locations, location -> InductiveFact.conjunction(at(location)));
    }
}
