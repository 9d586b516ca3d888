package splinterview.interpolation.simplify;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import splinterview.limits.Budget;
import splinterview.logic.Formula;
import splinterview.logic.Junction;
import splinterview.logic.Rewriter;

/**
 * Shannon expansion on the quantity that a formula tests most often, such as a program counter: a disjunction of its
 * ranges, each with what is left of the formula there. A resolution proof repeats such tests at every level.
 */
final class CaseSplit {
    private static final int LEAST_TESTS = 6;
    private static final int MOST_RANGES = 48;

    private final Budget budget;
    private final Set<Formula> seen = new HashSet<>();
    private final Map<Formula, AxisRestriction> restrictions = new LinkedHashMap<>();
    private final Map<AtomAxis, Integer> tests = new LinkedHashMap<>();

    private CaseSplit(Budget budget) {
        this.budget = budget;
    }

    /** An equivalent of a formula in normal form; itself if no quantity is tested often. */
    static Formula expand(Formula formula, UnaryOperator<Formula> simplify, Budget budget) {
        CaseSplit split = new CaseSplit(budget);
        split.count(formula);
        return split.tests.entrySet().stream()
                .max(Map.Entry.comparingByValue())
                .filter(most -> most.getValue() >= LEAST_TESTS)
                .map(most -> split.expand(formula, most.getKey(), simplify))
                .orElse(formula);
    }

    private void count(Formula formula) {
        budget.tick();
        if (formula instanceof Junction junction) {
            if (seen.add(junction)) {
                junction.parts().forEach(this::count);
            }
            return;
        }
        if (seen.add(formula)) {
            AxisRestriction.ofLiteral(formula)
                    .filter(restriction -> !restriction.axis().isPeriodic())
                    .ifPresent(restriction -> restrictions.put(formula, restriction));
        }
        AxisRestriction restriction = restrictions.get(formula);
        if (restriction != null) {
            tests.merge(restriction.axis(), 1, Integer::sum);
        }
    }

    private Formula expand(Formula formula, AtomAxis axis, UnaryOperator<Formula> simplify) {
        restrictions.values().removeIf(restriction -> !restriction.axis().equals(axis));
        SortedSet<BigInteger> starts = new TreeSet<>();
        restrictions
                .values()
                .forEach(restriction -> starts.addAll(restriction.values().flips()));
        if (starts.isEmpty() || starts.size() >= MOST_RANGES) {
            return formula;
        }
        Map<Formula, ValueSet> cofactors = new LinkedHashMap<>();
        BigInteger first = starts.first().subtract(BigInteger.ONE);
        cofactors.put(cofactor(formula, first), ValueSet.atMost(first));
        for (BigInteger start : starts) {
            SortedSet<BigInteger> later = starts.tailSet(start.add(BigInteger.ONE));
            ValueSet range = later.isEmpty()
                    ? ValueSet.atMost(start.subtract(BigInteger.ONE)).complement()
                    : ValueSet.between(start, later.first().subtract(BigInteger.ONE));
            cofactors.merge(cofactor(formula, start), range, ValueSet::or);
        }
        Map<Formula, ValueSet> cases = new LinkedHashMap<>();
        cofactors.forEach((cofactor, values) -> cases.merge(simplify.apply(cofactor), values, ValueSet::or));
        List<Formula> disjuncts = new ArrayList<>();
        cases.forEach((rest, values) -> disjuncts.add(Formula.and(axis.formula(values), rest)));
        return Formula.or(disjuncts);
    }

    /** The formula with its tests of the quantity decided at one value. */
    private Formula cofactor(Formula formula, BigInteger value) {
        return new Rewriter(budget) {
            @Override
            protected Formula rewrite(Formula part) {
                if (part instanceof Junction) {
                    return super.rewrite(part);
                }
                AxisRestriction test = restrictions.get(part);
                return test == null ? part : Formula.of(test.values().contains(value));
            }
        }.apply(formula);
    }
}
