package splinterview.modelcheck.inference;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import splinterview.interpolation.simplify.Simplifier;
import splinterview.limits.Budget;
import splinterview.logic.Formula;
import splinterview.logic.Junction;
import splinterview.modelcheck.system.GuardedCommand;
import splinterview.modelcheck.system.Location;
import splinterview.modelcheck.system.StateSet;
import splinterview.solver.Satisfiability;

/** Drops from a safe inductive invariant each conjunct and disjunct that it can do without, the most complex first. */
public final class InvariantShortener {
    private static final long TICKS = 1_000_000;

    private final List<GuardedCommand> commands;
    private final Map<Location, Formula> invariant;

    private InvariantShortener(List<GuardedCommand> commands, StateSet invariant) {
        this.commands = commands;
        this.invariant = new LinkedHashMap<>(invariant.formulas());
    }

    public static StateSet shorten(StateSet invariant, List<GuardedCommand> commands, Budget budget) {
        InvariantShortener shortener = new InvariantShortener(commands, invariant);
        shortener.invariant.replaceAll((location, formula) -> Simplifier.simplify(formula, budget));
        budget.attempt(TICKS, shortener::run);
        return new StateSet(shortener.invariant);
    }

    private boolean run(Budget budget) {
        for (boolean shorter = true; shorter; ) {
            shorter = false;
            for (Location location : List.copyOf(invariant.keySet())) {
                while (dropOne(location, budget)) {
                    shorter = true;
                }
            }
        }
        return true;
    }

    private boolean dropOne(Location location, Budget budget) {
        for (Formula shorter : withoutOnePart(new StateSet(invariant).at(location), budget)) {
            Map<Location, Formula> changed = new LinkedHashMap<>(invariant);
            changed.put(location, shorter);
            StateSet candidate = new StateSet(changed);
            if (commands.stream()
                    .filter(command ->
                            command.from().equals(location) || command.to().equals(location))
                    .sorted(Comparator.comparing(command -> !command.to().equals(Location.ERROR)))
                    .noneMatch(command -> Satisfiability.satisfiable(
                            Formula.and(
                                    candidate.at(command.from()), command.leaves(candidate.at(command.to()), budget)),
                            budget))) {
                invariant.put(location, Simplifier.simplify(shorter, budget));
                return true;
            }
        }
        return false;
    }

    /** The formula without one part of one of its junctions, the outermost first. */
    private static List<Formula> withoutOnePart(Formula formula, Budget budget) {
        List<Formula> variants = new ArrayList<>();
        if (formula instanceof Junction junction) {
            List<Formula> parts = junction.parts();
            List<Integer> order = IntStream.range(0, parts.size())
                    .boxed()
                    .sorted(Comparator.comparingLong(i -> -InductiveFact.complexity(parts.get(i))))
                    .toList();
            order.forEach(
                    i -> variants.add(with(junction, i, junction.connective().neutral(), budget)));
            for (int i : order) {
                withoutOnePart(parts.get(i), budget).forEach(part -> variants.add(with(junction, i, part, budget)));
            }
        }
        return variants;
    }

    private static Formula with(Junction junction, int index, Formula part, Budget budget) {
        budget.tick(junction.parts().size());
        List<Formula> parts = new ArrayList<>(junction.parts());
        parts.set(index, part);
        return Junction.of(junction.connective(), parts);
    }
}
