package splinterview.engine.guide;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import splinterview.logic.Assertion;
import splinterview.logic.Formula;
import splinterview.logic.Query;
import splinterview.syntax.Printer;
import splinterview.syntax.source.Conjunct;

/**
 * One conjunct of an assertion of a query: the smallest thing that a guide can ignore.
 *
 * @param part the index of its part, or {@link #BACKGROUND}
 */
public record QueryConjunct(int part, Assertion assertion, Formula formula) {
    public static final int BACKGROUND = -1;

    /** All conjuncts of a query, in order, those of the background first. */
    public static List<QueryConjunct> of(Query query) {
        Set<QueryConjunct> all = new LinkedHashSet<>();
        for (int part = BACKGROUND; part < query.parts().size(); part++) {
            for (Assertion assertion : assertions(query, part)) {
                for (Formula formula : split(assertion)) {
                    all.add(new QueryConjunct(part, assertion, formula));
                }
            }
        }
        return List.copyOf(all);
    }

    private static List<Assertion> assertions(Query query, int part) {
        return part == BACKGROUND ? query.background() : query.parts().get(part).assertions();
    }

    static List<Formula> split(Assertion assertion) {
        return Conjunct.unplaced(assertion).stream().map(Conjunct::formula).toList();
    }

    /** The query without these conjuncts. It has the same parts and assertions, with the same variables and lines. */
    static Query drop(Query query, Set<QueryConjunct> dropped) {
        List<Query.Part> parts = new ArrayList<>();
        for (Query.Part part : query.parts()) {
            parts.add(new Query.Part(part.name(), drop(query, parts.size(), dropped), part.children()));
        }
        return new Query(parts, drop(query, BACKGROUND, dropped));
    }

    private static List<Assertion> drop(Query query, int part, Set<QueryConjunct> dropped) {
        List<Assertion> weakened = new ArrayList<>();
        for (Assertion assertion : assertions(query, part)) {
            List<Formula> kept = new ArrayList<>(split(assertion));
            boolean changed = kept.removeIf(formula -> dropped.contains(new QueryConjunct(part, assertion, formula)));
            weakened.add(
                    changed ? new Assertion(Formula.and(kept), assertion.variables(), assertion.line()) : assertion);
        }
        return weakened;
    }

    /** The name of its part, as {@link #item} spells it. */
    static String partName(Query query, int part) {
        return part == BACKGROUND ? "background" : query.parts().get(part).name();
    }

    /** The item of {@link Guide#ignore} that names it, such as {@code step2: i1 ≤ 99}. */
    public String item(Query query) {
        return partName(query, part) + ": " + Printer.READABLE.string(formula);
    }

    /** The variables of a long assertion are many, so they are left out. */
    @Override
    public int hashCode() {
        return 31 * part + formula.hashCode();
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof QueryConjunct that
                && part == that.part
                && formula.equals(that.formula)
                && assertion.equals(that.assertion);
    }
}
