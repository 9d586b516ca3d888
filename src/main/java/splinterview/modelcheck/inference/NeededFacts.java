package splinterview.modelcheck.inference;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import splinterview.limits.Budget;
import splinterview.logic.Formula;
import splinterview.logic.Model;
import splinterview.modelcheck.system.GuardedCommand;
import splinterview.modelcheck.system.Location;
import splinterview.proof.InvalidProof;
import splinterview.solver.Satisfiability;

/** The facts that a proof has needed so far, with those that they need in turn. They are inductive by themselves. */
public final class NeededFacts {
    private record Claim(Location location, Formula formula) {}

    private final List<GuardedCommand> commands;
    private final Function<Location, List<InductiveFact>> available;
    private final Budget budget;
    private final Map<Location, List<InductiveFact>> needed = new HashMap<>();
    private final Set<Claim> refuted = new HashSet<>();

    /** The available facts must be inductive and sorted simplest first, and may only get stronger. */
    public NeededFacts(
            List<GuardedCommand> commands, Function<Location, List<InductiveFact>> available, Budget budget) {
        this.commands = commands;
        this.available = available;
        this.budget = budget;
    }

    public List<InductiveFact> at(Location location) {
        return needed.getOrDefault(location, List.of());
    }

    /** Adds facts until they contradict a formula over the variables of a location, as all available ones do. */
    public void refute(Location location, Formula formula) {
        Deque<Claim> claims = new ArrayDeque<>(List.of(new Claim(location, formula)));
        while (!claims.isEmpty()) {
            Claim claim = claims.remove();
            List<InductiveFact> all = available.apply(claim.location());
            if (all.isEmpty() || !refuted.add(claim)) {
                continue;
            }
            Formula rest = Formula.and(claim.formula(), InductiveFact.conjunction(at(claim.location())));
            List<InductiveFact> more = minimal(rest, all, budget);
            needed.put(
                    claim.location(),
                    Stream.concat(at(claim.location()).stream(), more.stream()).toList());
            for (GuardedCommand command : commands) {
                if (command.to().equals(claim.location())) {
                    more.forEach(fact -> claims.add(new Claim(command.from(), command.leaves(fact.formula(), budget))));
                }
            }
        }
    }

    /** Facts that contradict the formula, none of which can be left out. All the facts together must contradict it. */
    public static List<InductiveFact> minimal(Formula formula, List<InductiveFact> facts, Budget budget) {
        List<InductiveFact> chosen = new ArrayList<>(refuting(formula, facts, budget)
                .orElseThrow(() -> new InvalidProof("the guide's facts are not inductive")));
        // The last fact chosen is needed, because the formula had a model together with all the earlier ones.
        for (int i = chosen.size() - 2; i >= 0; i--) {
            InductiveFact fact = chosen.remove(i);
            if (Satisfiability.satisfiable(Formula.and(formula, InductiveFact.conjunction(chosen)), budget)) {
                chosen.add(i, fact);
            }
        }
        return chosen;
    }

    /** Takes the first fact that a model of the formula breaks, until there is no model. Empty if a model breaks none. */
    static Optional<List<InductiveFact>> refuting(Formula formula, List<InductiveFact> facts, Budget budget) {
        List<InductiveFact> chosen = new ArrayList<>();
        while (true) {
            Optional<Model> model =
                    Satisfiability.model(Formula.and(formula, InductiveFact.conjunction(chosen)), budget);
            if (model.isEmpty()) {
                return Optional.of(chosen);
            }
            Optional<InductiveFact> broken = facts.stream()
                    .filter(fact -> !model.get().satisfies(fact.formula(), budget))
                    .findFirst();
            if (broken.isEmpty()) {
                return Optional.empty();
            }
            chosen.add(broken.get());
        }
    }
}
