package splinterview.interpolation.simplify;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import splinterview.limits.Budget;
import splinterview.logic.Formula;
import splinterview.logic.Junction;

/**
 * Merges the parts of each junction that lie on one axis, and simplifies each part by its neighbours: a conjunct
 * matters only where the others hold, and a disjunct only where they fail.
 */
final class Contextual {
    private final Set<Formula> sealed;
    private final Budget budget;
    private final Map<Formula, Optional<AxisRestriction>> slices = new HashMap<>();
    private final Map<Formula, Formula> sealedResults = new HashMap<>();
    private Map<AtomAxis, ValueSet> ranges = new HashMap<>();
    private Map<Formula, Boolean> truths = new HashMap<>();

    /** A sealed junction is simplified once and with no context, so that it stays shared. */
    Contextual(Set<Formula> sealed, Budget budget) {
        this.sealed = new HashSet<>(sealed);
        this.budget = budget;
    }

    Formula simplify(Formula formula) {
        Boolean truth = truths.get(atom(formula));
        return truth != null ? Formula.of(truth != (formula instanceof Formula.Not)) : inside(formula);
    }

    private Formula inside(Formula formula) {
        budget.tick();
        Optional<AxisRestriction> slice = slice(formula);
        if (slice.isPresent()) {
            return relative(slice.get());
        }
        if (!(formula instanceof Junction junction)) {
            return formula;
        }
        return sealed.contains(formula) ? alone(junction) : junction(junction);
    }

    private Formula alone(Junction junction) {
        Formula result = sealedResults.get(junction);
        if (result == null) {
            Map<AtomAxis, ValueSet> outerRanges = ranges;
            Map<Formula, Boolean> outerTruths = truths;
            ranges = new HashMap<>();
            truths = new HashMap<>();
            result = junction(junction);
            ranges = outerRanges;
            truths = outerTruths;
            sealedResults.put(junction, result);
            sealed.add(result);
        }
        return result;
    }

    private Formula relative(AxisRestriction slice) {
        ValueSet care = ranges.get(slice.axis());
        if (care == null) {
            return slice.formula();
        }
        budget.tick(care.flips().size());
        return slice.axis().formula(slice.values().within(care));
    }

    private Formula junction(Junction junction) {
        boolean holds = junction.isAnd();
        Map<AtomAxis, List<ValueSet>> assumed = new LinkedHashMap<>();
        List<Formula> others = new ArrayList<>();
        for (Formula part : flatten(junction)) {
            slice(part)
                    .ifPresentOrElse(
                            slice -> assumed.computeIfAbsent(slice.axis(), axis -> new ArrayList<>())
                                    .add(slice.values().complementIf(!holds)),
                            () -> others.add(part));
        }
        Deque<Runnable> undo = new ArrayDeque<>();
        List<Formula> parts = new ArrayList<>();
        assumed.forEach((axis, sets) -> {
            ValueSet values = ValueSet.intersection(sets);
            parts.add(relative(new AxisRestriction(axis, values.complementIf(!holds))));
            ValueSet outer = ranges.getOrDefault(axis, axis.domain());
            ranges.put(axis, outer.and(values));
            undo.push(() -> ranges.put(axis, outer));
        });
        // A part is looked up only inside larger ones, so no two are dropped for each other's sake.
        List<Formula> open = new ArrayList<>();
        for (Formula part : others) {
            Boolean truth = truths.putIfAbsent(atom(part), holds != (part instanceof Formula.Not));
            if (truth == null) {
                undo.push(() -> truths.remove(atom(part)));
                open.add(part);
            } else {
                parts.add(simplify(part));
            }
        }
        if (!parts.contains(Formula.of(!holds))) {
            open.forEach(part -> parts.add(inside(part)));
        }
        undo.forEach(Runnable::run);
        Formula joined = Junction.of(junction.connective(), parts);
        return joined instanceof Junction result ? Junction.of(result.connective(), flatten(result)) : joined;
    }

    private List<Formula> flatten(Junction junction) {
        List<Formula> flat = new ArrayList<>();
        flatten(junction, flat);
        return flat;
    }

    private void flatten(Junction junction, List<Formula> flat) {
        budget.tick(junction.parts().size());
        for (Formula part : junction.parts()) {
            if (part instanceof Junction inner
                    && inner.connective() == junction.connective()
                    && !sealed.contains(inner)) {
                flatten(inner, flat);
            } else {
                flat.add(part);
            }
        }
    }

    private static Formula atom(Formula formula) {
        return formula instanceof Formula.Not not ? not.body() : formula;
    }

    private Optional<AxisRestriction> slice(Formula formula) {
        if (!slices.containsKey(formula)) {
            slices.put(
                    formula,
                    formula instanceof Junction junction ? joinedSlice(junction) : AxisRestriction.ofLiteral(formula));
        }
        return slices.getOrDefault(formula, Optional.empty());
    }

    private Optional<AxisRestriction> joinedSlice(Junction junction) {
        Optional<AtomAxis> axis = slice(junction.parts().get(0)).map(AxisRestriction::axis);
        List<ValueSet> sets = new ArrayList<>();
        for (Formula part : junction.parts()) {
            Optional<AxisRestriction> slice = axis.flatMap(
                    common -> slice(part).filter(next -> next.axis().equals(common)));
            if (slice.isEmpty()) {
                return Optional.empty();
            }
            budget.tick(slice.get().values().flips().size());
            sets.add(slice.get().values().complementIf(!junction.isAnd()));
        }
        return axis.map(common ->
                new AxisRestriction(common, ValueSet.intersection(sets).complementIf(!junction.isAnd())));
    }
}
