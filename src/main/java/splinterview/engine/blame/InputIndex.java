package splinterview.engine.blame;

import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import splinterview.engine.blame.AtomIndex.Likeness;
import splinterview.engine.guide.GuidedQuery;
import splinterview.interpolation.simplify.NegationNormalForm;
import splinterview.limits.Budget;
import splinterview.logic.Formula;
import splinterview.logic.Query;
import splinterview.logic.Side;
import splinterview.logic.Variable;
import splinterview.logic.Variables;
import splinterview.syntax.source.Conjunct;

/** The conjuncts of a query, by side and by literal. */
final class InputIndex {
    private final Query query;
    private final List<Conjunct> conjuncts;
    private final AtomIndex<Conjunct> byLiteral = new AtomIndex<>();

    InputIndex(GuidedQuery guided, Budget budget) {
        this.query = guided.original().query();
        this.conjuncts = guided.conjuncts();
        for (Conjunct conjunct : conjuncts) {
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
    List<Conjunct> in(BitSet parts) {
        return conjuncts.stream().filter(conjunct -> isIn(conjunct, parts)).toList();
    }

    List<Conjunct> sorted(Collection<Conjunct> some) {
        return conjuncts.stream().filter(Set.copyOf(some)::contains).toList();
    }

    /** The conjuncts of the parts, in an assertion on the line, that have the literal. */
    List<Conjunct> having(Formula literal, int line, BitSet parts, Budget budget) {
        return byLiteral.closest(literal, Likeness.SAME_BOUND, conjunct -> isAt(conjunct, line, parts), budget);
    }

    /** For a literal that the encoding made, as of a conditional: the conjuncts there with all its variables. */
    List<Conjunct> covering(Formula literal, int line, BitSet parts, Budget budget) {
        Set<Variable> variables = Variables.of(literal);
        variables.removeIf(variable -> variable.kind() == Variable.Kind.AUXILIARY);
        return byLiteral.closest(
                literal,
                Likeness.COMMON_VARIABLE,
                conjunct -> isAt(conjunct, line, parts)
                        && Variables.of(conjunct.formula()).containsAll(variables),
                budget);
    }

    private static boolean isAt(Conjunct conjunct, int line, BitSet parts) {
        return conjunct.assertion().line() == line && isIn(conjunct, parts);
    }

    private static boolean isIn(Conjunct conjunct, BitSet parts) {
        return conjunct.part() == Conjunct.BACKGROUND || parts.get(conjunct.part());
    }
}
