package splinterview.syntax.source;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;
import splinterview.logic.Assertion;
import splinterview.logic.Formula;
import splinterview.logic.Junction;
import splinterview.syntax.SourceText;
import splinterview.syntax.print.Junctions;

/**
 * Splits one assertion into its conjuncts. A reader tells it where the operands of each junction stand. Conjunctions
 * and negated disjunctions are opened; an equivalence or an {@code ite} stays whole.
 */
public final class ConjunctFinder {
    /** A formula and its range in the text. */
    private record Operand(Formula formula, int start, int end) {}

    private final Map<Formula, List<Operand>> written = new HashMap<>();

    /** Records where the i-th of the parts that a formula was made from starts and ends, and returns the formula. */
    public Formula joined(Formula formula, List<Formula> parts, IntUnaryOperator starts, IntUnaryOperator ends) {
        if (formula instanceof Junction && !parts.contains(formula)) {
            List<Operand> operands = new ArrayList<>(parts.size());
            for (int i = 0; i < parts.size(); i++) {
                operands.add(new Operand(parts.get(i), starts.applyAsInt(i), ends.applyAsInt(i)));
            }
            written.put(formula, operands);
        }
        return formula;
    }

    /** The different conjuncts in order, for an assertion with this range. ⊤ has none. */
    public List<Conjunct> conjuncts(Assertion assertion, @Nullable SourceText source, int start, int end) {
        List<Conjunct> conjuncts = new ArrayList<>();
        Set<Formula> seen = new HashSet<>(Set.of(Formula.TRUE));
        Deque<Operand> pending = new ArrayDeque<>(List.of(new Operand(assertion.formula(), start, end)));
        while (!pending.isEmpty()) {
            Operand next = pending.pop();
            if (!seen.add(next.formula())) {
                continue;
            }
            List<Operand> parts = parts(next);
            for (int i = parts.size() - 1; i >= 0; i--) {
                pending.push(parts.get(i));
            }
            if (parts.isEmpty()) {
                conjuncts.add(new Conjunct(
                        next.formula(),
                        assertion,
                        Conjunct.BACKGROUND,
                        source == null ? null : source.side(),
                        source == null ? 0 : source.line(next.start()),
                        next.start(),
                        next.end()));
            }
        }
        return conjuncts;
    }

    /** Empty unless the operand is a conjunction. */
    private List<Operand> parts(Operand whole) {
        boolean negated = whole.formula() instanceof Formula.Not;
        Formula body = negated ? Formula.not(whole.formula()) : whole.formula();
        if (!(body instanceof Junction junction) || junction.isAnd() == negated || Junctions.choice(junction) != null) {
            return List.of();
        }
        List<Operand> operands = written.get(junction);
        if (operands == null) {
            operands = junction.parts().stream()
                    .map(part -> new Operand(part, whole.start(), whole.end()))
                    .toList();
        }
        return !negated
                ? operands
                : operands.stream()
                        .map(part -> new Operand(Formula.not(part.formula()), part.start(), part.end()))
                        .toList();
    }
}
