package splinterview.logic;

import java.math.BigInteger;

/** ⌈numerator / divisor⌉, in lowest terms, with a divisor of at least 2. */
public final class Ceiling implements Symbol {
    private static final Interner<Ceiling> ALL = new Interner<>();

    private final Term numerator;
    private final BigInteger divisor;
    private final int hash;

    private Ceiling(Term numerator, BigInteger divisor) {
        this.numerator = numerator;
        this.divisor = divisor;
        this.hash = Interner.mix(numerator.hashCode(), divisor.hashCode());
    }

    /** ⌈t/d⌉ for d &gt; 0, with the multiples of d taken out. */
    public static Term of(Term t, BigInteger d) {
        Term whole = t.mapCoefficients(k -> Integers.divides(d, k) ? k.divide(d) : BigInteger.ZERO)
                .withConstant(t.constant().divide(d));
        Term rest = t.minus(whole.times(d));
        // ⌈(gu + c)/(ge)⌉ = ⌈(u + ⌈c/g⌉)/e⌉
        BigInteger g = Integers.gcd(rest.gcd(), d);
        Term numerator = rest.linear().divide(g).withConstant(Integers.ceilDiv(rest.constant(), g));
        if (numerator.isConstant()) {
            return whole.plus(numerator);
        }
        BigInteger divisor = d.divide(g);
        return numerator.constant().equals(divisor)
                ? whole.plus(of(numerator, divisor))
                : whole.plus(Term.of(ALL.intern(new Ceiling(numerator, divisor))));
    }

    /** ⌊t/d⌋ = −⌈−t/d⌉ for d &gt; 0. */
    public static Term floor(Term t, BigInteger d) {
        return of(t.negate(), d).negate();
    }

    /** The remainder of t, from 0 to d − 1. */
    public static Term mod(Term t, BigInteger d) {
        return t.minus(floor(t, d).times(d));
    }

    public Term numerator() {
        return numerator;
    }

    public BigInteger divisor() {
        return divisor;
    }

    int order(Ceiling other) {
        int byDivisor = divisor.compareTo(other.divisor);
        return byDivisor != 0 || equals(other) ? byDivisor : other.numerator.compareTo(numerator);
    }

    @Override
    public boolean equals(Object other) {
        return this == other
                || (other instanceof Ceiling that
                        && hash == that.hash
                        && divisor.equals(that.divisor)
                        && numerator.equals(that.numerator));
    }

    @Override
    public int hashCode() {
        return hash;
    }

    @Override
    public String toString() {
        return "⌈(" + numerator + ")/" + divisor + "⌉";
    }
}
