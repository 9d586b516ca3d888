package splinterview.solver.omega;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import splinterview.logic.Integers;
import splinterview.logic.Term;
import splinterview.logic.Variable;
import splinterview.proof.Fact;

/** A variable's upper bounds ax + t₁ ≤ 0 and lower bounds −bx + t₂ ≤ 0. */
public record VariableBounds(Variable variable, List<Fact> upper, List<Fact> lower) {
    public static VariableBounds of(Variable variable, List<Fact> facts) {
        VariableBounds bounds = new VariableBounds(variable, new ArrayList<>(2), new ArrayList<>(2));
        for (Fact fact : facts) {
            int sign = fact.term().coefficient(variable).signum();
            if (sign != 0) {
                (sign > 0 ? bounds.upper : bounds.lower).add(fact);
            }
        }
        return bounds;
    }

    /** The bounds of each variable of a system of inequalities. */
    static SortedMap<Variable, VariableBounds> all(List<Fact> system) {
        SortedMap<Variable, VariableBounds> all = new TreeMap<>();
        for (Fact fact : system) {
            Term term = fact.term();
            for (int i = 0; i < term.size(); i++) {
                VariableBounds bounds = all.computeIfAbsent(
                        term.variable(i), x -> new VariableBounds(x, new ArrayList<>(), new ArrayList<>()));
                (term.coefficient(i).signum() > 0 ? bounds.upper : bounds.lower).add(fact);
            }
        }
        return all;
    }

    BigInteger size(Fact bound) {
        return bound.term().coefficient(variable).abs();
    }

    /** With a = 1 or b = 1 in every pair, an integer fits wherever a real number does. */
    public boolean isExact() {
        return areUnit(upper) || areUnit(lower);
    }

    private boolean areUnit(List<Fact> bounds) {
        for (Fact bound : bounds) {
            if (!Integers.isUnit(bound.term().coefficient(variable))) {
                return false;
            }
        }
        return true;
    }

    /** bt₁ + at₂ ≤ 0, with the paper's factors. */
    public Fact project(Fact upperBound, Fact lowerBound) {
        return Fact.sum(size(lowerBound), upperBound, size(upperBound), lowerBound, Optional.of(variable));
    }

    public long pairs() {
        return (long) upper.size() * lower.size();
    }

    /** The bounds on the same side of the variable as this one. */
    List<Fact> beside(Fact bound) {
        return bound.term().coefficient(variable).signum() > 0 ? upper : lower;
    }

    /** The largest coefficient among the bounds opposite to this one. */
    BigInteger n(Fact bound) {
        List<Fact> opposite = bound.term().coefficient(variable).signum() > 0 ? lower : upper;
        BigInteger n = BigInteger.ONE;
        for (Fact other : opposite) {
            n = n.max(size(other));
        }
        return n;
    }

    /** s + 1, for Pugh's s = ⌊(nb − n − b)/n⌋. */
    BigInteger splinters(Fact bound) {
        BigInteger n = n(bound);
        BigInteger b = size(bound);
        return Integers.floorDiv(n.multiply(b).subtract(n).subtract(b), n).add(BigInteger.ONE);
    }

    BigInteger splinters(List<Fact> side) {
        BigInteger total = BigInteger.ZERO;
        for (Fact bound : side) {
            total = total.add(splinters(bound));
        }
        return total;
    }

    /** The side with fewer splinters; the lower, as in the paper, when they tie. */
    List<Fact> cheaperSide() {
        return splinters(lower).compareTo(splinters(upper)) <= 0 ? lower : upper;
    }

    /** The integer nearest to 0 between the bounds, given the other variables' values. */
    public Optional<BigInteger> fit(Map<Variable, BigInteger> others) {
        BigInteger x = BigInteger.ZERO;
        for (Fact bound : upper) {
            x = x.min(Integers.floorDiv(rest(bound, others).negate(), size(bound)));
        }
        for (Fact bound : lower) {
            x = x.max(Integers.ceilDiv(rest(bound, others), size(bound)));
        }
        for (Fact bound : upper) {
            if (x.multiply(size(bound)).add(rest(bound, others)).signum() > 0) {
                return Optional.empty();
            }
        }
        return Optional.of(x);
    }

    private BigInteger rest(Fact bound, Map<Variable, BigInteger> others) {
        return bound.term().without(variable).value(others);
    }
}
