package splinterview.logic;

import java.math.BigInteger;

/** A term with rational coefficients, in lowest terms over a positive denominator. */
public record Fraction(Term numerator, BigInteger denominator) {
    public static final Fraction ZERO = of(Term.ZERO);

    public Fraction {
        if (!denominator.equals(BigInteger.ONE)) {
            BigInteger g = Integers.gcd(Integers.gcd(denominator, numerator.constant()), numerator.gcd());
            numerator = numerator.divide(g);
            denominator = denominator.divide(g);
        }
    }

    public static Fraction of(Term term) {
        return new Fraction(term, BigInteger.ONE);
    }

    /** k·s + l·t. */
    public static Fraction sum(BigInteger k, Fraction s, BigInteger l, Fraction t) {
        if (s.denominator.equals(BigInteger.ONE) && t.denominator.equals(BigInteger.ONE)) {
            return of(Term.sum(k, s.numerator, l, t.numerator));
        }
        return new Fraction(
                Term.sum(k.multiply(t.denominator), s.numerator, l.multiply(s.denominator), t.numerator),
                s.denominator.multiply(t.denominator));
    }

    public Fraction plus(Term term) {
        return sum(BigInteger.ONE, this, BigInteger.ONE, of(term));
    }

    public Fraction negate() {
        return new Fraction(numerator.negate(), denominator);
    }

    /** Divides by a positive number. */
    public Fraction divide(BigInteger g) {
        return new Fraction(numerator, denominator.multiply(g));
    }

    /** The least integer term that is not below this one. */
    public Term ceiling() {
        return Ceiling.of(numerator, denominator);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Fraction that
                && numerator.equals(that.numerator)
                && denominator.equals(that.denominator);
    }

    @Override
    public int hashCode() {
        return 31 * numerator.hashCode() + denominator.hashCode();
    }
}
