package splinterview.modelcheck.inference;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import splinterview.limits.Budget;
import splinterview.logic.Constraint;
import splinterview.logic.Formula;
import splinterview.logic.Integers;
import splinterview.logic.Model;
import splinterview.logic.Term;
import splinterview.logic.Terms;

/** What is known to hold in the states seen so far of one location, with one truth value for each of its splits. */
final class Phase {
    /** A broken bound moves just to the new value this often, and after that to the next threshold. */
    private static final int EXACT_MOVES = 3;

    private final Domain domain;
    private final Thresholds thresholds;
    private final List<Formula> cube;
    private final LatticeHull hull;
    private final Map<Term, BigInteger> bounds = new LinkedHashMap<>();
    private final Map<Term, Integer> moves = new HashMap<>();
    private final List<Formula> candidates;

    /** Terms with the same slopes differ by a constant on the hull. This has the tightest bound of each such group, and
     * is computed together with the conjuncts. */
    private final Map<List<BigInteger>, Constraint> tightest = new LinkedHashMap<>();

    private @Nullable List<Formula> conjuncts;

    Phase(Domain domain, Thresholds thresholds, List<Formula> cube, Model first) {
        this.domain = domain;
        this.thresholds = thresholds;
        this.cube = cube;
        this.hull = new LatticeHull(domain.variables(), first);
        domain.templates().keySet().forEach(term -> bounds.put(term, term.value(first.values())));
        this.candidates = new ArrayList<>(
                domain.candidates().stream().filter(first::satisfies).toList());
    }

    /** Each split of the location, or its negation. */
    List<Formula> cube() {
        return cube;
    }

    /** Weakens the facts so that they hold in the state. False if they did already. */
    boolean add(Model state, Budget budget) {
        budget.tick(bounds.size() / 4 + domain.variables().size());
        boolean grown = hull.add(state);
        grown |= candidates.removeIf(candidate -> !state.satisfies(candidate, budget));
        for (Iterator<Map.Entry<Term, BigInteger>> all = bounds.entrySet().iterator(); all.hasNext(); ) {
            Map.Entry<Term, BigInteger> bound = all.next();
            BigInteger value = bound.getKey().value(state.values());
            if (value.compareTo(bound.getValue()) > 0) {
                grown = true;
                boolean exact = moves.merge(bound.getKey(), 1, Integer::sum) <= EXACT_MOVES
                        && value.abs().compareTo(thresholds.horizon()) < 0;
                (exact ? Optional.of(value) : thresholds.above(value)).ifPresentOrElse(bound::setValue, all::remove);
            }
        }
        if (grown) {
            conjuncts = null;
        }
        return grown;
    }

    /** Formulas whose conjunction says all that is known, besides the cube. */
    List<Formula> conjuncts() {
        if (conjuncts == null) {
            tightest.clear();
            bounds.forEach((term, bound) -> {
                List<BigInteger> slopes = hull.slopes(term).orElseThrow();
                if (!isFlat(slopes)) {
                    tightest.merge(
                            slopes,
                            Terms.atMost(term, bound),
                            (old, next) -> excess(next).compareTo(excess(old)) > 0 ? next : old);
                }
            });
            conjuncts = Stream.of(hull.formulas(), List.<Formula>copyOf(tightest.values()), candidates)
                    .flatMap(List::stream)
                    .toList();
        }
        return conjuncts;
    }

    private BigInteger excess(Constraint bound) {
        return hull.atOrigin(bound.term());
    }

    private static boolean isFlat(List<BigInteger> slopes) {
        return slopes.stream().allMatch(slope -> slope.signum() == 0);
    }

    /** Whether the formula evidently follows, by the hull and at most one bound. It needs no prover. */
    boolean entails(Formula formula) {
        conjuncts();
        if (formula instanceof Formula.Stride stride) {
            return hull.slopes(stride.term())
                    .filter(slopes -> slopes.stream().allMatch(slope -> Integers.divides(stride.period(), slope)))
                    .filter(slopes -> Integers.divides(stride.period(), hull.atOrigin(stride.term())))
                    .isPresent();
        }
        if (formula instanceof Constraint constraint
                && hull.slopes(constraint.term()).isPresent()) {
            List<BigInteger> slopes = hull.slopes(constraint.term()).orElseThrow();
            if (isFlat(slopes)) {
                return constraint.relation().holds(excess(constraint).signum());
            }
            Constraint known = tightest.get(slopes);
            if (!constraint.isEquality() && known != null && excess(constraint).compareTo(excess(known)) <= 0) {
                return true;
            }
        }
        return formula.equals(Formula.TRUE) || candidates.contains(formula) || cube.contains(formula);
    }

    /** All that is known, with redundant facts too, among which a proof may find shorter ones. */
    List<InductiveFact> facts() {
        List<InductiveFact> facts = new ArrayList<>();
        Stream.concat(hull.formulas().stream(), hull.consequences().stream())
                .forEach(formula -> facts.add(new InductiveFact(formula, InductiveFact.Origin.LATTICE)));
        domain.templates().forEach((term, origin) -> {
            BigInteger bound = bounds.get(term);
            if (bound != null && !isFlat(hull.slopes(term).orElseThrow())) {
                facts.add(new InductiveFact(Terms.atMost(term, bound), origin));
            }
        });
        candidates.forEach(formula -> facts.add(new InductiveFact(formula, InductiveFact.Origin.KEPT)));
        return facts;
    }
}
