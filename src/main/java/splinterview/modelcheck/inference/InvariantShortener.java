package splinterview.modelcheck.inference;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import splinterview.interpolation.simplify.Simplifier;
import splinterview.limits.Budget;
import splinterview.limits.LimitReached;
import splinterview.logic.Constraint;
import splinterview.logic.Formula;
import splinterview.logic.Junction;
import splinterview.modelcheck.system.GuardedCommand;
import splinterview.modelcheck.system.Location;
import splinterview.modelcheck.system.StateSet;
import splinterview.solver.Satisfiability;

/** Drops from a safe inductive invariant each conjunct and disjunct that it can do without, the most complex first. */
public final class InvariantShortener {
    private static final long TICKS = 500_000;

    /** The complexity of about 200 atoms. A more complex invariant is only simplified. */
    private static final long MOST_COMPLEXITY = 10_000;

    private final List<GuardedCommand> commands;
    private final Map<Location, Formula> invariant;

    private InvariantShortener(List<GuardedCommand> commands, StateSet invariant) {
        this.commands = commands;
        this.invariant = new LinkedHashMap<>(invariant.formulas());
    }

    public static StateSet shorten(StateSet invariant, List<GuardedCommand> commands, Budget budget) {
        InvariantShortener shortener = new InvariantShortener(commands, invariant);
        shortener.invariant.replaceAll((location, formula) -> Simplifier.simplify(formula, budget));
        if (shortener.invariant.values().stream()
                .allMatch(formula -> InductiveFact.complexity(formula) <= MOST_COMPLEXITY)) {
            try {
                shortener.run(budget.firstHalf().part(TICKS));
            } catch (LimitReached limit) {
                // The formulas are an invariant after every step, so the last ones are kept.
                budget.check();
            }
        }
        return new StateSet(shortener.invariant);
    }

    private void run(Budget budget) {
        for (boolean shorter = true; shorter; ) {
            shorter = false;
            for (Location location : List.copyOf(invariant.keySet())) {
                Formula before = at(location);
                Formula after = withEqualities(location, dropped(location, before, budget), budget);
                invariant.put(location, after);
                shorter |= atoms(after) < atoms(before);
            }
        }
    }

    private Formula at(Location location) {
        return invariant.getOrDefault(location, Formula.FALSE);
    }

    private static int atoms(Formula formula) {
        return formula instanceof Junction junction
                ? junction.parts().stream().mapToInt(InvariantShortener::atoms).sum()
                : formula instanceof Formula.Truth ? 0 : 1;
    }

    /** The formula without the parts that the invariant does not need. */
    private Formula dropped(Location location, Formula formula, Budget budget) {
        Formula shortest = formula;
        while (true) {
            Optional<Formula> shorter =
                    variants(shortest, (junction, part) -> junction.connective().neutral(), budget).stream()
                            .filter(variant -> serves(location, variant, budget))
                            .findFirst();
            if (shorter.isEmpty()) {
                return shortest;
            }
            shortest = Simplifier.simplify(shorter.get(), budget);
        }
    }

    /** Turns an inequality into an equality wherever other parts can then be dropped. */
    private Formula withEqualities(Location location, Formula formula, Budget budget) {
        BiFunction<Junction, Formula, Formula> tight =
                (junction, part) -> part instanceof Constraint bound ? Constraint.zero(bound.term()) : part;
        return variants(formula, tight, budget).stream()
                .filter(variant -> serves(location, variant, budget))
                .map(variant -> dropped(location, variant, budget))
                .filter(variant -> atoms(variant) < atoms(formula))
                .findFirst()
                .orElse(formula);
    }

    /** Whether the invariant stays safe and inductive with this formula at the location. */
    private boolean serves(Location location, Formula formula, Budget budget) {
        Map<Location, Formula> changed = new LinkedHashMap<>(invariant);
        changed.put(location, formula);
        StateSet candidate = new StateSet(changed);
        return commands.stream()
                .filter(command ->
                        command.from().equals(location) || command.to().equals(location))
                .sorted(Comparator.comparing(command -> !command.to().equals(Location.ERROR)))
                .noneMatch(command -> Satisfiability.satisfiable(
                        Formula.and(candidate.at(command.from()), command.leaves(candidate.at(command.to()), budget)),
                        budget));
    }

    /** The formulas that differ by a change to one part of one junction: the outermost and most complex parts first. */
    private static List<Formula> variants(
            Formula formula, BiFunction<Junction, Formula, Formula> change, Budget budget) {
        List<Formula> variants = new ArrayList<>();
        if (formula instanceof Junction junction) {
            List<Formula> parts = junction.parts();
            List<Integer> order = IntStream.range(0, parts.size())
                    .boxed()
                    .sorted(Comparator.comparingLong(i -> -InductiveFact.complexity(parts.get(i))))
                    .toList();
            order.forEach(i -> variants.add(with(junction, i, change.apply(junction, parts.get(i)), budget)));
            for (int i : order) {
                variants(parts.get(i), change, budget).forEach(part -> variants.add(with(junction, i, part, budget)));
            }
            variants.removeIf(formula::equals);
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
