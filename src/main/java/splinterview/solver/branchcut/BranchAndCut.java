package splinterview.solver.branchcut;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import splinterview.limits.Budget;
import splinterview.logic.Integers;
import splinterview.logic.Locality;
import splinterview.logic.Term;
import splinterview.proof.Fact;
import splinterview.proof.LongNumbers;
import splinterview.proof.Refutation;
import splinterview.proof.Split;
import splinterview.search.Splitting;
import splinterview.search.Verdict;
import splinterview.solver.simplex.FarkasReplay;
import splinterview.solver.simplex.Rational;
import splinterview.solver.simplex.Simplex;

/** Branch and cut along the directions of a basis. */
final class BranchAndCut {
    /** How many directions are measured at a node. */
    private static final int PROBES = 4;
    /** The most branches of one Splin; its rest branch covers the remaining values, and is measured anew. */
    private static final BigInteger MOST_SPLINTERS = BigInteger.valueOf(64);

    /** A direction with its rational range at a node. */
    private record Range(Term direction, Simplex.Optimum<Fact> least, Simplex.Optimum<Fact> most) {
        BigInteger values() {
            return most.value().floor().subtract(least.value().ceiling()).add(BigInteger.ONE);
        }

        boolean isFixed() {
            return least.value().isInteger() && least.value().equals(most.value());
        }
    }

    private final List<Fact> facts;
    private final LatticeBasis basis;
    private final Simplex<Fact> simplex;
    private final Locality locality;
    private final Budget budget;
    private final Splitting splitting = new Splitting();

    BranchAndCut(List<Fact> facts, LatticeBasis basis, Simplex<Fact> simplex, Locality locality, Budget budget) {
        this.facts = facts;
        this.basis = basis;
        this.simplex = simplex;
        this.locality = locality;
        this.budget = budget;
    }

    /** Branches on the first fractional coordinate. Cheap for each node, but it need not end. */
    Verdict branchAndBound() {
        return conflict()
                .orElseGet(() -> fractional(basis.directions())
                        .map(d -> {
                            Rational value = simplex.value(d);
                            boolean down = Integers.nearest(value.numerator(), value.denominator())
                                    .equals(value.floor());
                            Term half = down
                                    ? d.plus(value.floor().negate())
                                    : d.negate().plus(value.ceiling());
                            return split(new Split.Branch(half), this::branchAndBound);
                        })
                        .orElseGet(() -> new Verdict.Satisfied(basis.round(simplex))));
    }

    /** Cuts or splits the bounded direction with the fewest values. */
    Verdict branchAndCut() {
        return branchAndCut(basis.directions().subList(0, basis.bounded()));
    }

    private Verdict branchAndCut(List<Term> unfixed) {
        Optional<Verdict> conflict = conflict();
        if (conflict.isPresent()) {
            return conflict.get();
        }
        List<Term> open = new ArrayList<>(unfixed);
        Range thinnest = null;
        int probes = 0;
        for (Term direction : unfixed) {
            if (fractional(open).isEmpty()) {
                break;
            }
            Range range = new Range(
                    direction,
                    simplex.minimise(direction, budget).orElseThrow(),
                    simplex.maximise(direction, budget).orElseThrow());
            if (range.isFixed()) {
                open.remove(direction);
            } else {
                thinnest = thinnest == null || cost(range).compareTo(cost(thinnest)) < 0 ? range : thinnest;
                if (++probes == PROBES || range.values().signum() <= 0) {
                    break;
                }
            }
        }
        if (thinnest == null || fractional(open).isEmpty()) {
            return new Verdict.Satisfied(
                    basis.bounded() == basis.directions().size()
                            ? basis.round(simplex)
                            : basis.cube(facts, basis.bounded(), simplex, budget)
                                    .orElseThrow());
        }
        return narrow(thinnest, open);
    }

    /** A mixed Splin repeats the interpolants of its branches, so it counts for more. */
    private BigInteger cost(Range range) {
        BigInteger values = range.values();
        return values.compareTo(BigInteger.ONE) > 0 && locality.isMixed(range.direction())
                ? values.shiftLeft(1)
                : values;
    }

    private Verdict narrow(Range range, List<Term> open) {
        Term d = range.direction();
        if (range.values().compareTo(BigInteger.ONE) > 0 && !locality.isMixed(d)) {
            BigInteger middle = range.least()
                    .value()
                    .ceiling()
                    .add(range.most().value().floor())
                    .shiftRight(1);
            return split(new Split.Branch(d.plus(middle.negate())), () -> branchAndCut(open));
        }
        Fact lower =
                FarkasReplay.replay(range.least().proof(), budget).tightened().scaled();
        Fact upper =
                FarkasReplay.replay(range.most().proof(), budget).tightened().scaled();
        if (lower.shown().isContradiction() || upper.shown().isContradiction()) {
            // Equalities alone hold the direction at a fraction.
            return new Verdict.Refuted(new Refutation.Close(lower.shown().isContradiction() ? lower : upper));
        }
        simplex.assume(lower.shown(), lower);
        simplex.assume(upper.shown(), upper);
        if (range.values().compareTo(BigInteger.ONE) <= 0) {
            return branchAndCut(open);
        }
        // The rest branch takes the last value.
        int s = range.values().min(MOST_SPLINTERS).intValueExact() - 2;
        return split(new Split.Splin(lower, s), () -> branchAndCut(open));
    }

    private Verdict split(Split split, Supplier<Verdict> search) {
        return splitting.cases(split, assumption -> {
            simplex.push();
            simplex.assume(assumption.shown(), assumption);
            Verdict verdict = search.get();
            simplex.pop();
            return verdict;
        });
    }

    private Optional<Verdict> conflict() {
        return simplex.check(budget)
                .map(farkas -> new Verdict.Refuted(new Refutation.Close(FarkasReplay.replay(farkas, budget))));
    }

    private Optional<Term> fractional(List<Term> directions) {
        budget.tick(directions.size());
        for (Term direction : directions) {
            Rational value = simplex.value(direction);
            budget.tick(LongNumbers.ticks(direction)
                    + LongNumbers.ticks(value.numerator().bitLength()));
            if (!value.isInteger()) {
                return Optional.of(direction);
            }
        }
        return Optional.empty();
    }
}
