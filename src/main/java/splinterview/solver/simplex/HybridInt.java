package splinterview.solver.simplex;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;
import splinterview.logic.Integers;

/** An integer that is a machine word whenever it fits one with a bit to spare. */
final class HybridInt {
    /** Two numbers of so many bits add up without overflow. */
    static final int SMALL_BITS = 62;

    static final HybridInt ZERO = new HybridInt(0, null);
    static final HybridInt ONE = new HybridInt(1, null);
    static final HybridInt MINUS_ONE = new HybridInt(-1, null);

    private final long small;
    private final @Nullable BigInteger big;

    private HybridInt(long small, @Nullable BigInteger big) {
        this.small = small;
        this.big = big;
    }

    static HybridInt of(long value) {
        if (value >= -1 && value <= 1) {
            return value == 0 ? ZERO : value > 0 ? ONE : MINUS_ONE;
        }
        return bits(value) <= SMALL_BITS ? new HybridInt(value, null) : new HybridInt(0, BigInteger.valueOf(value));
    }

    static HybridInt of(BigInteger value) {
        return value.bitLength() < Long.SIZE ? of(value.longValue()) : new HybridInt(0, value);
    }

    /** The length of the absolute value. */
    static int bits(long value) {
        return Long.SIZE - Long.numberOfLeadingZeros(Math.abs(value));
    }

    int bits() {
        return big == null ? bits(small) : Math.max(big.bitLength(), SMALL_BITS + 1);
    }

    /** The value, if it has at most {@link #SMALL_BITS} bits. */
    long small() {
        return small;
    }

    BigInteger big() {
        return big == null ? BigInteger.valueOf(small) : big;
    }

    int signum() {
        return big == null ? Long.signum(small) : big.signum();
    }

    boolean isOne() {
        return small == 1;
    }

    HybridInt negate() {
        return big == null ? of(-small) : of(big.negate());
    }

    HybridInt abs() {
        return signum() < 0 ? negate() : this;
    }

    HybridInt plus(HybridInt other) {
        return big == null && other.big == null ? of(small + other.small) : of(big().add(other.big()));
    }

    HybridInt minus(HybridInt other) {
        return big == null && other.big == null ? of(small - other.small) : of(big().subtract(other.big()));
    }

    HybridInt times(HybridInt other) {
        if (other.isOne()) {
            return this;
        }
        return bits() + other.bits() <= SMALL_BITS ? of(small * other.small) : of(big().multiply(other.big()));
    }

    /** Divides by a divisor of this number. */
    HybridInt divide(HybridInt divisor) {
        if (divisor.isOne()) {
            return this;
        }
        return big == null && divisor.big == null ? of(small / divisor.small) : of(big().divide(divisor.big()));
    }

    HybridInt gcd(HybridInt other) {
        if (isOne() || other.isOne()) {
            return ONE;
        }
        return big == null && other.big == null ? of(Integers.gcd(small, other.small)) : of(gcd(big(), other.big()));
    }

    /** Euclid's first step settles the common case that one number divides the other. */
    static BigInteger gcd(BigInteger a, BigInteger b) {
        if (a.signum() == 0) {
            return b.abs();
        }
        BigInteger rest = b.remainder(a);
        return rest.signum() == 0 ? a.abs() : a.gcd(rest);
    }

    int compare(HybridInt other) {
        return big == null && other.big == null ? Long.compare(small, other.small) : big().compareTo(other.big());
    }
}
