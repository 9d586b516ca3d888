package splinterview.engine.versions;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import splinterview.limits.Budget;
import splinterview.logic.Constraint;
import splinterview.logic.Formula;
import splinterview.logic.Junction;
import splinterview.logic.Model;
import splinterview.logic.Rewriter;
import splinterview.solver.Satisfiability;

/**
 * The interpolants of a query with their versions removed, each compared with those before it. Cuts count from 0.
 *
 * @param stripped the interpolants over program variables
 * @param sameAs for each cut, the first cut with the same formula, which may be itself
 */
public record CutComparison(List<Formula> stripped, List<Integer> sameAs) {
    /** Compares the interpolants of the first cuts of the query for which the versions were guessed. */
    public static CutComparison of(Versions versions, List<Formula> interpolants, Budget budget) {
        List<Formula> stripped = new ArrayList<>();
        List<Integer> sameAs = new ArrayList<>();
        Map<Formula, Integer> firsts = new HashMap<>();
        Rewriter canonical = new CanonicalForm(budget);
        for (int cut = 0; cut < interpolants.size(); cut++) {
            stripped.add(versions.strip(cut, interpolants.get(cut)));
            sameAs.add(firsts.merge(canonical.apply(stripped.get(cut)), cut, Math::min));
        }
        return new CutComparison(List.copyOf(stripped), List.copyOf(sameAs));
    }

    /**
     * Whether a formula implies the disjunction of others. The prover gets a disjunct only when a model of the formula
     * satisfies it, so the cost hardly grows with their number.
     */
    public static boolean isCovered(Formula formula, List<Formula> others, Budget budget) {
        List<Formula> outside = new ArrayList<>(List.of(formula));
        while (true) {
            Optional<Model> state = Satisfiability.model(Formula.and(outside), budget);
            if (state.isEmpty()) {
                return true;
            }
            int cover = others.size() - 1;
            while (cover >= 0 && !state.get().satisfies(others.get(cover), budget)) {
                cover--;
            }
            if (cover < 0) {
                return false;
            }
            outside.add(Formula.not(others.get(cover)));
        }
    }

    /** Sorts the parts of junctions, and gives equalities a positive first coefficient. */
    private static final class CanonicalForm extends Rewriter {
        CanonicalForm(Budget budget) {
            super(budget);
        }

        @Override
        protected Formula rewrite(Formula formula) {
            Formula result = super.rewrite(formula);
            if (result instanceof Constraint atom && !atom.term().isConstant()) {
                boolean flip = atom.isEquality() && atom.term().coefficient(0).signum() < 0;
                return flip ? atom.with(atom.term().negate()) : atom;
            }
            if (result instanceof Junction junction) {
                List<Formula> parts = new ArrayList<>(junction.parts());
                parts.sort(Comparator.comparingInt(Formula::hashCode));
                return Junction.of(junction.connective(), parts);
            }
            return result;
        }
    }
}
