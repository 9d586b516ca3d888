package splinterview.interpolation.simplify;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BinaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A finite union of integer intervals.
 *
 * @param startsIn whether it holds all very small numbers
 * @param flips ascending: each is the first number after a change of membership
 */
record ValueSet(boolean startsIn, List<BigInteger> flips) {
    static final ValueSet ALL = new ValueSet(true, List.of());

    /** From {@code least} to {@code most}; null is no bound. */
    record Interval(@Nullable BigInteger least, @Nullable BigInteger most) {
        boolean isPoint() {
            return least != null && least.equals(most);
        }
    }

    /** A stretch on which two sets are both constant; {@code from} is null for the first. */
    private record Stretch(@Nullable BigInteger from, boolean inThis, boolean inOther) {}

    static ValueSet atMost(BigInteger most) {
        return new ValueSet(true, List.of(most.add(BigInteger.ONE)));
    }

    static ValueSet between(BigInteger least, BigInteger most) {
        return least.compareTo(most) > 0
                ? ALL.complement()
                : new ValueSet(false, List.of(least, most.add(BigInteger.ONE)));
    }

    /** Pairs the sets off, so that many small ones take n log n time. */
    static ValueSet intersection(List<ValueSet> sets) {
        int half = sets.size() / 2;
        if (half == 0) {
            return sets.isEmpty() ? ALL : sets.get(0);
        }
        return intersection(sets.subList(0, half)).and(intersection(sets.subList(half, sets.size())));
    }

    boolean contains(BigInteger value) {
        return startsIn
                == (flips.stream().filter(flip -> flip.compareTo(value) <= 0).count() % 2 == 0);
    }

    ValueSet complement() {
        return new ValueSet(!startsIn, flips);
    }

    ValueSet complementIf(boolean wanted) {
        return wanted ? complement() : this;
    }

    ValueSet and(ValueSet other) {
        return combine(other, Boolean::logicalAnd);
    }

    ValueSet or(ValueSet other) {
        return combine(other, Boolean::logicalOr);
    }

    ValueSet shift(BigInteger by) {
        return new ValueSet(startsIn, flips.stream().map(by::add).toList());
    }

    /** The set of the negated values. */
    ValueSet mirror() {
        List<BigInteger> mirrored = new ArrayList<>();
        for (int i = flips.size() - 1; i >= 0; i--) {
            mirrored.add(BigInteger.ONE.subtract(flips.get(i)));
        }
        return new ValueSet(startsIn == (flips.size() % 2 == 0), mirrored);
    }

    /** A set that agrees with this one on {@code care}, with only those of its flips that matter there. */
    ValueSet within(ValueSet care) {
        List<BigInteger> kept = new ArrayList<>();
        Boolean first = null;
        boolean cared = false;
        boolean previous = startsIn;
        BigInteger lastFlip = null;
        for (Stretch stretch : stretches(care)) {
            lastFlip = stretch.inThis() == previous ? lastFlip : stretch.from();
            previous = stretch.inThis();
            if (stretch.inOther()) {
                if (first == null) {
                    first = previous;
                } else if (cared != previous && lastFlip != null) {
                    kept.add(lastFlip);
                }
                cared = previous;
            }
        }
        return new ValueSet(first != null && first, kept);
    }

    List<Interval> intervals() {
        List<Interval> intervals = new ArrayList<>();
        for (int i = startsIn ? 0 : 1; i <= flips.size(); i += 2) {
            intervals.add(new Interval(
                    i == 0 ? null : flips.get(i - 1),
                    i == flips.size() ? null : flips.get(i).subtract(BigInteger.ONE)));
        }
        return intervals;
    }

    private ValueSet combine(ValueSet other, BinaryOperator<Boolean> connective) {
        boolean starts = connective.apply(startsIn, other.startsIn);
        List<BigInteger> changes = new ArrayList<>();
        for (Stretch stretch : stretches(other)) {
            boolean current = starts == (changes.size() % 2 == 0);
            if (stretch.from() != null && connective.apply(stretch.inThis(), stretch.inOther()) != current) {
                changes.add(stretch.from());
            }
        }
        return new ValueSet(starts, changes);
    }

    private List<Stretch> stretches(ValueSet other) {
        List<Stretch> stretches = new ArrayList<>();
        stretches.add(new Stretch(null, startsIn, other.startsIn));
        int i = 0;
        int j = 0;
        while (i < flips.size() || j < other.flips.size()) {
            int order = i == flips.size()
                    ? 1
                    : j == other.flips.size() ? -1 : flips.get(i).compareTo(other.flips.get(j));
            BigInteger from = order <= 0 ? flips.get(i) : other.flips.get(j);
            i += order <= 0 ? 1 : 0;
            j += order >= 0 ? 1 : 0;
            stretches.add(new Stretch(from, startsIn == (i % 2 == 0), other.startsIn == (j % 2 == 0)));
        }
        return stretches;
    }
}
