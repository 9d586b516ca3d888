package splinterview.solver.simplex;

/** A value in machine words where they suffice. The denominator is positive, and may share a factor. */
record HybridFraction(HybridInt numerator, HybridInt denominator) {
    static final HybridFraction ZERO = new HybridFraction(HybridInt.ZERO, HybridInt.ONE);

    /** This + k·other. */
    HybridFraction plus(HybridInt k, HybridFraction other) {
        HybridInt common = denominator.gcd(other.denominator);
        HybridInt scale = other.denominator.divide(common);
        return new HybridFraction(
                numerator.times(scale).plus(other.numerator.times(k).times(denominator.divide(common))),
                denominator.times(scale));
    }

    /** Divides by a positive number, and reduces. */
    HybridFraction divide(HybridInt divisor) {
        HybridInt product = denominator.times(divisor);
        HybridInt g = product.gcd(numerator);
        return new HybridFraction(numerator.divide(g), product.divide(g));
    }

    Rational rational() {
        return new Rational(numerator.big(), denominator.big());
    }
}
