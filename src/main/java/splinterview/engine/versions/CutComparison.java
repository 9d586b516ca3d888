package splinterview.engine.versions;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import splinterview.limits.Budget;
import splinterview.logic.Constraint;
import splinterview.logic.Formula;
import splinterview.logic.Junction;
import splinterview.logic.Model;
import splinterview.logic.Rewriter;
import splinterview.solver.Satisfiability;

/**
 * The interpolants of a sequence with their versions removed, each compared with those before it. Cuts count from 0.
 *
 * @param drifts the atoms whose constant moves at three or more cuts, the longest drift first
 */
public record CutComparison(List<Cut> cuts, List<Drift> drifts) {
    private static final int LEAST_DRIFT = 3;
    private static final long TICKS_PER_CUT = 200_000;

    /**
     * One interpolant.
     *
     * @param stripped the interpolant over program variables
     * @param sameAs the first earlier cut with the same formula
     * @param driftsFrom if there is none, the latest earlier cut whose formula differs only in constants
     * @param moving the constraints of this formula that the one at {@code driftsFrom} does not have
     * @param closes whether it is known to imply the disjunction of those before it, so that it adds no state
     */
    public record Cut(
            Formula stripped, OptionalInt sameAs, OptionalInt driftsFrom, List<Constraint> moving, boolean closes) {}

    public CutComparison {
        cuts = List.copyOf(cuts);
        drifts = List.copyOf(drifts);
    }

    /** Compares the interpolants of the first cuts of the query for which the versions were guessed. */
    public static CutComparison of(Versions versions, List<Formula> interpolants, Budget budget) {
        List<Formula> stripped = new ArrayList<>();
        List<Cut> cuts = new ArrayList<>();
        Map<Formula, Integer> firstWithFormula = new HashMap<>();
        Map<Formula, Integer> lastWithShape = new HashMap<>();
        Rewriter sorted = new CanonicalForm(true, budget);
        Rewriter shapes = new CanonicalForm(false, budget);
        for (int cut = 0; cut < interpolants.size(); cut++) {
            Formula formula = versions.strip(cut, interpolants.get(cut));
            Integer same = firstWithFormula.putIfAbsent(sorted.apply(formula), cut);
            Integer similar = lastWithShape.put(shapes.apply(formula), cut);
            boolean closes = same != null
                    || (cut > 0
                            && budget.attempt(TICKS_PER_CUT, part -> isCovered(formula, stripped, part))
                                    .orElse(false));
            if (same == null && similar != null) {
                Set<Constraint> old = new HashSet<>(Drift.constraints(stripped.get(similar), budget));
                List<Constraint> moving = Drift.constraints(formula, budget).stream()
                        .filter(atom -> !old.contains(atom))
                        .toList();
                cuts.add(new Cut(formula, OptionalInt.empty(), OptionalInt.of(similar), moving, closes));
            } else {
                OptionalInt sameAs = same == null ? OptionalInt.empty() : OptionalInt.of(same);
                cuts.add(new Cut(formula, sameAs, OptionalInt.empty(), List.of(), closes));
            }
            stripped.add(formula);
        }
        return new CutComparison(cuts, Drift.find(stripped, LEAST_DRIFT, budget));
    }

    /** The first cut that closes the loop with an interpolant other than ⊥, which only says that the trace has ended. */
    public OptionalInt closingCut() {
        return IntStream.range(0, cuts.size())
                .filter(cut ->
                        cuts.get(cut).closes() && !cuts.get(cut).stripped().equals(Formula.FALSE))
                .findFirst();
    }

    /**
     * Whether a formula implies the disjunction of others. A disjunct reaches the prover only once it has been seen to
     * hold in a model, so the cost hardly grows with their number.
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

    /** Sorts the parts of junctions and orients equalities, and drops the constants unless they are to be kept. */
    private static final class CanonicalForm extends Rewriter {
        private final boolean constants;

        CanonicalForm(boolean constants, Budget budget) {
            super(budget);
            this.constants = constants;
        }

        @Override
        protected Formula rewrite(Formula formula) {
            Formula result = super.rewrite(formula);
            if (result instanceof Constraint atom && !atom.term().isConstant()) {
                boolean flip = atom.isEquality() && atom.term().coefficient(0).signum() < 0;
                Constraint oriented = flip ? atom.with(atom.term().negate()) : atom;
                return constants ? oriented : oriented.with(oriented.term().linear());
            }
            if (result instanceof Formula.Stride stride && !constants) {
                return new Formula.Stride(stride.period(), stride.term().linear());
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
