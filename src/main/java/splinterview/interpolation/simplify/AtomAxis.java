package splinterview.interpolation.simplify;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import splinterview.logic.Ceiling;
import splinterview.logic.Constraint;
import splinterview.logic.Formula;
import splinterview.logic.Term;
import splinterview.logic.Terms;

/** A quantity that atoms restrict: the linear form u itself if the period is 0, and otherwise u mod period. */
record AtomAxis(Term u, BigInteger period) {
    /** The residues from {@code start} on, round the circle. */
    private record Arc(BigInteger start, BigInteger length) {}

    boolean isPeriodic() {
        return period.signum() != 0;
    }

    /** The values that it can take. */
    ValueSet domain() {
        return isPeriodic() ? ValueSet.between(BigInteger.ZERO, period.subtract(BigInteger.ONE)) : ValueSet.ALL;
    }

    /** "The quantity is in the set", as a union of intervals or an intersection of gaps, whichever is shorter. */
    Formula formula(ValueSet set) {
        ValueSet relevant = isPeriodic() ? set.within(domain()) : set;
        if (relevant.flips().isEmpty()) {
            return Formula.of(relevant.startsIn());
        }
        return isPeriodic() ? periodic(relevant) : linear(relevant);
    }

    private Formula linear(ValueSet set) {
        List<ValueSet.Interval> intervals = set.intervals();
        if (intervals.size() == 1) {
            return Formula.and(bounds(intervals.get(0)));
        }
        List<ValueSet.Interval> gaps = set.complement().intervals();
        if (intervals.stream().filter(ValueSet.Interval::isPoint).count()
                >= gaps.stream().filter(ValueSet.Interval::isPoint).count()) {
            return Formula.or(
                    intervals.stream().map(in -> Formula.and(bounds(in))).toList());
        }
        return Formula.and(gaps.stream()
                .map(gap -> Formula.or(bounds(gap).stream().map(Formula::not).toList()))
                .toList());
    }

    private List<Formula> bounds(ValueSet.Interval interval) {
        List<Formula> bounds = new ArrayList<>();
        if (interval.least() != null) {
            Term excess = u.plus(interval.least().negate());
            bounds.add(interval.isPoint() ? Constraint.zero(excess) : Constraint.atMostZero(excess.negate()));
        }
        if (interval.most() != null && !interval.isPoint()) {
            bounds.add(Terms.atMost(u, interval.most()));
        }
        return bounds;
    }

    private Formula periodic(ValueSet set) {
        List<Arc> arcs = arcs(set);
        BigInteger[] repeat = period.divideAndRemainder(BigInteger.valueOf(arcs.size()));
        if (arcs.size() > 1 && repeat[1].signum() == 0 && repeats(arcs, repeat[0])) {
            return new AtomAxis(u, repeat[0]).atom(arcs.get(0));
        }
        List<Arc> gaps = arcs(set.complement());
        return points(arcs) >= points(gaps)
                ? Formula.or(arcs.stream().map(this::atom).toList())
                : Formula.and(gaps.stream().map(gap -> Formula.not(atom(gap))).toList());
    }

    private static long points(List<Arc> arcs) {
        return arcs.stream().filter(arc -> arc.length().equals(BigInteger.ONE)).count();
    }

    private static boolean repeats(List<Arc> arcs, BigInteger step) {
        for (int i = 1; i < arcs.size(); i++) {
            if (!arcs.get(i)
                    .equals(new Arc(
                            arcs.get(i - 1).start().add(step), arcs.get(0).length()))) {
                return false;
            }
        }
        return true;
    }

    private List<Arc> arcs(ValueSet set) {
        List<Arc> arcs = new ArrayList<>();
        for (ValueSet.Interval interval : set.and(domain()).intervals()) {
            BigInteger start = Objects.requireNonNull(interval.least());
            arcs.add(new Arc(
                    start,
                    Objects.requireNonNull(interval.most()).subtract(start).add(BigInteger.ONE)));
        }
        Arc last = arcs.get(arcs.size() - 1);
        if (arcs.size() > 1
                && arcs.get(0).start().signum() == 0
                && last.start().add(last.length()).equals(period)) {
            arcs.set(
                    arcs.size() - 1,
                    new Arc(last.start(), last.length().add(arcs.get(0).length())));
            arcs.remove(0);
        }
        return arcs;
    }

    /** A stride, a negated stride, or a bound on a remainder; an arc and its complement use the same remainder. */
    private Formula atom(Arc arc) {
        Arc other = new Arc(arc.start().add(arc.length()).mod(period), period.subtract(arc.length()));
        if (arc.length().equals(BigInteger.ONE)) {
            return new Formula.Stride(period, fromStart(arc));
        }
        if (other.length().equals(BigInteger.ONE) || offset(other).compareTo(offset(arc)) < 0) {
            return Formula.not(atom(other));
        }
        return Constraint.atMostZero(Ceiling.mod(fromStart(arc), period).plus(BigInteger.ONE.subtract(arc.length())));
    }

    private BigInteger offset(Arc arc) {
        return arc.start().negate().mod(period);
    }

    private Term fromStart(Arc arc) {
        return u.plus(offset(arc));
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof AtomAxis that && u.equals(that.u) && period.equals(that.period);
    }

    @Override
    public int hashCode() {
        return 31 * u.hashCode() + period.hashCode();
    }
}
