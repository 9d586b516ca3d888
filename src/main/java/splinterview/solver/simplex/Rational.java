package splinterview.solver.simplex;

import java.math.BigInteger;
import splinterview.logic.Integers;

/** A fraction in lowest terms. The denominator is positive. */
public record Rational(BigInteger numerator, BigInteger denominator) {
    public Rational {
        if (!denominator.equals(BigInteger.ONE)) {
            BigInteger g = Integers.gcd(numerator, denominator);
            numerator = numerator.divide(g);
            denominator = denominator.divide(g);
        }
    }

    public static Rational of(BigInteger value) {
        return new Rational(value, BigInteger.ONE);
    }

    public boolean isInteger() {
        return denominator.equals(BigInteger.ONE);
    }

    public BigInteger floor() {
        return Integers.floorDiv(numerator, denominator);
    }

    public BigInteger ceiling() {
        return Integers.ceilDiv(numerator, denominator);
    }

    public Rational negate() {
        return new Rational(numerator.negate(), denominator);
    }

    public Rational plus(Rational other) {
        return new Rational(
                numerator.multiply(other.denominator).add(other.numerator.multiply(denominator)),
                denominator.multiply(other.denominator));
    }

    public Rational times(BigInteger k) {
        return new Rational(numerator.multiply(k), denominator);
    }

    @Override
    public String toString() {
        return isInteger() ? numerator.toString() : numerator + "/" + denominator;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Rational that
                && numerator.equals(that.numerator)
                && denominator.equals(that.denominator);
    }

    @Override
    public int hashCode() {
        return 31 * numerator.hashCode() + denominator.hashCode();
    }
}
