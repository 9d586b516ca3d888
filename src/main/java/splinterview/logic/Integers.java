package splinterview.logic;

import java.math.BigInteger;
import splinterview.limits.Watchdog;

/** Integer division and its relatives. Every divisor is positive. */
public final class Integers {
    private static final int SLOW_GCD_BITS = 2048;

    private Integers() {}

    public static BigInteger floorDiv(BigInteger a, BigInteger divisor) {
        if (isSmall(a) && isSmall(divisor)) {
            return BigInteger.valueOf(Math.floorDiv(a.longValue(), divisor.longValue()));
        }
        return a.subtract(a.mod(divisor)).divide(divisor);
    }

    /** a/d, rounded towards zero; the divisor may be negative. */
    static BigInteger quotient(BigInteger a, BigInteger d) {
        return isSmall(a) && isSmall(d) ? BigInteger.valueOf(a.longValue() / d.longValue()) : a.divide(d);
    }

    public static BigInteger ceilDiv(BigInteger a, BigInteger divisor) {
        if (isSmall(a) && isSmall(divisor)) {
            return BigInteger.valueOf(-Math.floorDiv(-a.longValue(), divisor.longValue()));
        }
        return floorDiv(a.negate(), divisor).negate();
    }

    /** ⌊a/m + ½⌋. */
    public static BigInteger nearest(BigInteger a, BigInteger m) {
        if (isSmall(a) && isSmall(m)) {
            return BigInteger.valueOf(Math.floorDiv(a.longValue() + m.longValue() / 2, m.longValue()));
        }
        return floorDiv(a.shiftLeft(1).add(m), m.shiftLeft(1));
    }

    /** Pugh's centred remainder, a − m⌊a/m + ½⌋. */
    public static BigInteger modHat(BigInteger a, BigInteger m) {
        return a.subtract(m.multiply(nearest(a, m)));
    }

    public static boolean divides(BigInteger divisor, BigInteger a) {
        return (isSmall(a) && isSmall(divisor))
                ? a.longValue() % divisor.longValue() == 0
                : a.mod(divisor).signum() == 0;
    }

    public static BigInteger gcd(BigInteger a, BigInteger b) {
        if (!isSmall(a) || !isSmall(b)) {
            // The time is quadratic in the length, so one gcd of long numbers can outlast thousands of ticks.
            if (Math.min(a.bitLength(), b.bitLength()) > SLOW_GCD_BITS) {
                Watchdog.poll();
            }
            return a.gcd(b);
        }
        return BigInteger.valueOf(gcd(a.longValue(), b.longValue()));
    }

    public static long gcd(long a, long b) {
        long x = Math.abs(a);
        long y = Math.abs(b);
        while (y != 0) {
            long rest = x % y;
            x = y;
            y = rest;
        }
        return x;
    }

    public static BigInteger lcm(BigInteger a, BigInteger b) {
        return b.equals(BigInteger.ONE)
                ? a.abs()
                : quotient(a, gcd(a, b)).multiply(b).abs();
    }

    public static boolean isUnit(BigInteger a) {
        return a.bitLength() <= 1 && Math.abs(a.intValue()) == 1;
    }

    /** Whether the sum of two such numbers fits in a machine word. */
    static boolean isSmall(BigInteger a) {
        return a.bitLength() < Long.SIZE - 1;
    }
}
