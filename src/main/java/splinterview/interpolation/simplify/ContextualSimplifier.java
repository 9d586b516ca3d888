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
 * Merges the parts of each junction that restrict the same quantity, and simplifies each part in the context of its
 * siblings: a conjunct matters only where the others hold, and a disjunct only where they fail.
 */
final class ContextualSimplifier {
    private final Set<Formula> shared;
    private final Budget budget;
    private final Map<Formula, Optional<AxisRestriction>> restrictions = new HashMap<>();
    private final Map<Formula, Formula> sharedResults = new HashMap<>();
    private Map<AtomAxis, ValueSet> ranges = new HashMap<>();
    private Map<Formula, Boolean> truths = new HashMap<>();

    /** Each of the shared junctions is simplified once, without context, so that it is not duplicated. */
    ContextualSimplifier(Set<Formula> shared, Budget budget) {
        this.shared = new HashSet<>(shared);
        this.budget = budget;
    }

    Formula simplify(Formula formula) {
        Boolean truth = truths.get(atom(formula));
        return truth != null ? Formula.of(truth != (formula instanceof Formula.Not)) : inside(formula);
    }

    private Formula inside(Formula formula) {
        budget.tick();
        Optional<AxisRestriction> restriction = restriction(formula);
        if (restriction.isPresent()) {
            return inContext(restriction.get());
        }
        if (!(formula instanceof Junction junction)) {
            return formula;
        }
        return shared.contains(formula) ? withoutContext(junction) : junction(junction);
    }

    private Formula withoutContext(Junction junction) {
        Formula result = sharedResults.get(junction);
        if (result == null) {
            Map<AtomAxis, ValueSet> outerRanges = ranges;
            Map<Formula, Boolean> outerTruths = truths;
            ranges = new HashMap<>();
            truths = new HashMap<>();
            result = junction(junction);
            ranges = outerRanges;
            truths = outerTruths;
            sharedResults.put(junction, result);
            shared.add(result);
        }
        return result;
    }

    private Formula inContext(AxisRestriction restriction) {
        ValueSet care = ranges.get(restriction.axis());
        if (care == null) {
            return restriction.formula();
        }
        budget.tick(care.flips().size());
        return restriction.axis().formula(restriction.values().within(care));
    }

    private Formula junction(Junction junction) {
        boolean holds = junction.isAnd();
        Map<AtomAxis, List<ValueSet>> assumed = new LinkedHashMap<>();
        List<Formula> others = new ArrayList<>();
        for (Formula part : flatten(junction)) {
            restriction(part)
                    .ifPresentOrElse(
                            restriction -> assumed.computeIfAbsent(restriction.axis(), axis -> new ArrayList<>())
                                    .add(restriction.values().complementIf(!holds)),
                            () -> others.add(part));
        }
        Deque<Runnable> undo = new ArrayDeque<>();
        List<Formula> parts = new ArrayList<>();
        assumed.forEach((axis, sets) -> {
            ValueSet values = ValueSet.intersection(sets);
            parts.add(inContext(new AxisRestriction(axis, values.complementIf(!holds))));
            ValueSet outer = ranges.getOrDefault(axis, axis.domain());
            ranges.put(axis, outer.and(values));
            undo.push(() -> ranges.put(axis, outer));
        });
        // A part is assumed only inside its siblings, so two equal parts cannot both be dropped.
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
                    && !shared.contains(inner)) {
                flatten(inner, flat);
            } else {
                flat.add(part);
            }
        }
    }

    private static Formula atom(Formula formula) {
        return formula instanceof Formula.Not not ? not.body() : formula;
    }

    private Optional<AxisRestriction> restriction(Formula formula) {
        if (!restrictions.containsKey(formula)) {
            restrictions.put(
                    formula,
                    formula instanceof Junction junction
                            ? joinedRestriction(junction)
                            : AxisRestriction.ofLiteral(formula));
        }
        return restrictions.getOrDefault(formula, Optional.empty());
    }

    private Optional<AxisRestriction> joinedRestriction(Junction junction) {
        Optional<AtomAxis> axis = restriction(junction.parts().get(0)).map(AxisRestriction::axis);
        List<ValueSet> sets = new ArrayList<>();
        for (Formula part : junction.parts()) {
            Optional<AxisRestriction> restriction = axis.flatMap(
                    common -> restriction(part).filter(next -> next.axis().equals(common)));
            if (restriction.isEmpty()) {
                return Optional.empty();
            }
            budget.tick(restriction.get().values().flips().size());
            sets.add(restriction.get().values().complementIf(!junction.isAnd()));
        }
        return axis.map(common ->
                new AxisRestriction(common, ValueSet.intersection(sets).complementIf(!junction.isAnd())));
    }
}
