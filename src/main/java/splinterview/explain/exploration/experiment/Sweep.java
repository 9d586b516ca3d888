package splinterview.explain.exploration.experiment;

import java.math.BigInteger;
import splinterview.explain.exploration.Exploration;
import splinterview.logic.Integers;

/**
 * One number of the input, taken through a range. A long range is sampled at equal steps.
 *
 * @param to not below {@code from}
 */
public record Sweep(InputConstant constant, BigInteger from, BigInteger to) {
    public static final int MOST_VALUES = 400;

    private static final BigInteger REACH = BigInteger.valueOf(30);

    public Sweep {
        if (from.compareTo(to) > 0) {
            throw new IllegalArgumentException("an empty range: " + from + " to " + to);
        }
    }

    /** Around the number's own value, on its side of 0: a coefficient that changes sign changes the problem's kind. */
    public static Sweep around(InputConstant constant) {
        BigInteger size = constant.value().abs();
        if (size.signum() == 0) {
            return new Sweep(constant, REACH.shiftRight(1).negate(), REACH.shiftRight(1));
        }
        BigInteger least = size.subtract(REACH).max(BigInteger.ONE);
        BigInteger most = size.add(REACH);
        return constant.value().signum() > 0
                ? new Sweep(constant, least, most)
                : new Sweep(constant, most.negate(), least.negate());
    }

    /** The distance between values. */
    public BigInteger stride() {
        return Integers.ceilDiv(to.subtract(from).add(BigInteger.ONE), BigInteger.valueOf(MOST_VALUES));
    }

    public int size() {
        return to.subtract(from).divide(stride()).intValueExact() + 1;
    }

    public BigInteger value(int index) {
        return from.add(stride().multiply(BigInteger.valueOf(index)));
    }

    /** The exploration with the number at one of its values. */
    public Exploration variant(Exploration exploration, int index) {
        return Trial.base(exploration).withSource(constant.withValue(value(index)));
    }
}
