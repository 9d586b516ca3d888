package splinterview.engine.versions;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import splinterview.limits.Budget;
import splinterview.logic.Constraint;
import splinterview.logic.Formula;
import splinterview.logic.Rewriter;
import splinterview.logic.Term;

/**
 * An atom whose constant moves from one formula of a list to the next, as in i ≤ 0, i ≤ 1, i ≤ 2.
 *
 * @param term what the atoms bound, with no constant and a positive first coefficient
 * @param cuts the positions in the list at which the atom has a new constant
 * @param atoms the atom at each of those positions
 */
public record Drift(Term term, List<Integer> cuts, List<Constraint> atoms) {
    /** The atoms that get a new constant in at least {@code least} of the formulas, the longest drift first. */
    public static List<Drift> find(List<Formula> formulas, int least, Budget budget) {
        Map<Constraint, Map<Integer, Constraint>> moves = new LinkedHashMap<>();
        Set<Constraint> seen = new HashSet<>();
        for (int cut = 0; cut < formulas.size(); cut++) {
            for (Constraint atom : constraints(formulas.get(cut), budget)) {
                if (!atom.term().isConstant() && seen.add(atom)) {
                    Constraint shape = atom.with(atom.term().linear());
                    moves.computeIfAbsent(shape, key -> new LinkedHashMap<>()).putIfAbsent(cut, atom);
                }
            }
        }
        List<Drift> drifts = new ArrayList<>();
        moves.forEach((shape, atoms) -> {
            if (atoms.size() >= least) {
                Term term = shape.term();
                Term positive = term.coefficient(0).signum() > 0 ? term : term.negate();
                drifts.add(new Drift(positive, List.copyOf(atoms.keySet()), List.copyOf(atoms.values())));
            }
        });
        drifts.sort(Comparator.comparingInt(drift -> -drift.cuts().size()));
        return drifts;
    }

    /** The equalities and inequalities of a formula, each once, from left to right. */
    public static List<Constraint> constraints(Formula formula, Budget budget) {
        List<Constraint> found = new ArrayList<>();
        new Rewriter(budget) {
            @Override
            protected Formula rewrite(Formula part) {
                if (part instanceof Constraint constraint) {
                    found.add(constraint);
                }
                return super.rewrite(part);
            }
        }.apply(formula);
        return found;
    }
}
