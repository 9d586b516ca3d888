package splinterview.solver.simplex;

/** A value in machine words where they suffice. The denominator is positive, and may share a factor. */
record Quotient(Whole numerator, Whole denominator) {
    static final Quotient ZERO = new Quotient(Whole.ZERO, Whole.ONE);

    /** This + k·other. */
    Quotient plus(Whole k, Quotient other) {
        Whole common = denominator.gcd(other.denominator);
        Whole scale = other.denominator.divide(common);
        return new Quotient(
                numerator.times(scale).plus(other.numerator.times(k).times(denominator.divide(common))),
                denominator.times(scale));
    }

    /** Divides by a positive number, and reduces. */
    Quotient divide(Whole divisor) {
        Whole product = denominator.times(divisor);
        Whole g = product.gcd(numerator);
        return new Quotient(numerator.divide(g), product.divide(g));
    }

    Rational rational() {
        return new Rational(numerator.big(), denominator.big());
    }
}
