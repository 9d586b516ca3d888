package splinterview.modelcheck.inference;

import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import splinterview.logic.Constraint;
import splinterview.logic.Formula;
import splinterview.logic.Junction;
import splinterview.logic.Term;

/** A formula that holds in every reached state of a location, with how the guide came by it. */
public record InductiveFact(Formula formula, Origin origin) {
    /** The ways to find a fact, the preferred first. */
    public enum Origin {
        LATTICE("an equality or a stride of the lattice that holds all reached states"),
        BOUND("a bound that no step breaks"),
        DRIFT("a bound on a term in which the drifting constants cancel"),
        KEPT("a condition of the loop or of an earlier interpolant that every step keeps"),
        PHASE("a fact about one phase of the loop");

        private final String description;

        Origin(String description) {
            this.description = description;
        }

        /** A noun phrase for the user. */
        public String description() {
            return description;
        }
    }

    /** The formula of each fact, conjoined. */
    public static Formula conjunction(Collection<InductiveFact> facts) {
        return Formula.and(facts.stream().map(InductiveFact::formula).toList());
    }

    /** Smaller for what a person would sooner write: few atoms, few variables, small numbers. */
    static long complexity(Formula formula) {
        return complexity(formula, new HashMap<>());
    }

    /** A shared part counts each time, so the sum is capped. */
    private static long complexity(Formula formula, Map<Formula, Long> known) {
        if (formula instanceof Junction junction) {
            if (!known.containsKey(junction)) {
                long sum = junction.parts().stream()
                        .mapToLong(part -> 20 + complexity(part, known))
                        .sum();
                known.put(junction, Math.min(sum, Integer.MAX_VALUE));
            }
            return known.getOrDefault(junction, 0L);
        }
        if (formula instanceof Formula.Not not) {
            return 10 + complexity(not.body(), known);
        }
        if (formula instanceof Formula.Stride stride) {
            return 6 + complexity(stride.term());
        }
        return formula instanceof Constraint atom ? complexity(atom.term()) - (atom.isEquality() ? 12 : 0) : 8;
    }

    private static long complexity(Term term) {
        long sum = 8L + term.constant().abs().bitLength();
        for (int i = 0; i < term.size(); i++) {
            sum += 7L + term.coefficient(i).abs().bitLength();
        }
        return sum;
    }

    static List<InductiveFact> simplestFirst(Collection<InductiveFact> facts) {
        Map<Formula, InductiveFact> distinct = new LinkedHashMap<>();
        facts.forEach(fact -> distinct.putIfAbsent(fact.formula(), fact));
        Map<Formula, Long> complexities = new HashMap<>();
        return distinct.values().stream()
                .sorted(Comparator.comparingLong(
                        fact -> complexities.computeIfAbsent(fact.formula(), InductiveFact::complexity)))
                .toList();
    }
}
