package splinterview.engine.blame;

import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import splinterview.engine.blame.AtomIndex.Likeness;
import splinterview.engine.guide.QueryConjunct;
import splinterview.interpolation.simplify.NegationNormalForm;
import splinterview.limits.Budget;
import splinterview.logic.Formula;
import splinterview.logic.Query;
import splinterview.logic.Side;
import splinterview.logic.Variable;
import splinterview.logic.Variables;

/** The conjuncts of a query, by side and by literal. */
final class InputIndex {
    private final Query query;
    private final List<QueryConjunct> conjuncts;
    private final AtomIndex<QueryConjunct> byLiteral = new AtomIndex<>();

    InputIndex(Query query, Set<QueryConjunct> ignored, Budget budget) {
        this.query = query;
        this.conjuncts = QueryConjunct.of(query).stream()
                .filter(conjunct -> !ignored.contains(conjunct))
                .toList();
        for (QueryConjunct conjunct : conjuncts) {
            NegationNormalForm.literals(conjunct.formula())
                    .forEach(literal -> byLiteral.add(literal, conjunct, budget));
        }
    }

    /** The parts on one side of a cut. */
    BitSet parts(int cut, Side side) {
        BitSet parts = query.subtree(cut);
        if (side == Side.B) {
            parts.flip(0, query.parts().size());
        }
        return parts;
    }

    /** The conjuncts of the parts and of the background. */
    List<QueryConjunct> in(BitSet parts) {
        return conjuncts.stream().filter(conjunct -> isIn(conjunct, parts)).toList();
    }

    List<QueryConjunct> sorted(Collection<QueryConjunct> some) {
        return conjuncts.stream().filter(Set.copyOf(some)::contains).toList();
    }

    /** The conjuncts of the parts, in an assertion on the line, that have the literal. */
    List<QueryConjunct> having(Formula literal, int line, BitSet parts, Budget budget) {
        return byLiteral.closest(literal, Likeness.SAME_BOUND, conjunct -> isAt(conjunct, line, parts), budget);
    }

    /** For a literal that the encoding made, as of a conditional: the conjuncts there with all its variables. */
    List<QueryConjunct> covering(Formula literal, int line, BitSet parts, Budget budget) {
        Set<Variable> variables = Variables.of(literal);
        variables.removeIf(variable -> variable.kind() == Variable.Kind.AUXILIARY);
        return byLiteral.closest(
                literal,
                Likeness.COMMON_VARIABLE,
                conjunct -> isAt(conjunct, line, parts)
                        && Variables.of(conjunct.formula()).containsAll(variables),
                budget);
    }

    private static boolean isAt(QueryConjunct conjunct, int line, BitSet parts) {
        return conjunct.assertion().line() == line && isIn(conjunct, parts);
    }

    private static boolean isIn(QueryConjunct conjunct, BitSet parts) {
        return conjunct.part() == QueryConjunct.BACKGROUND || parts.get(conjunct.part());
    }
}
