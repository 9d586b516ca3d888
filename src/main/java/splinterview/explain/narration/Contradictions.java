package splinterview.explain.narration;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.Optional;
import splinterview.explain.Phrase;
import splinterview.logic.Fraction;
import splinterview.logic.Term;
import splinterview.proof.Fact;
import splinterview.proof.Justification;
import splinterview.syntax.MathText;

/** Says in a few words why a fact that closes a branch is false. */
public final class Contradictions {
    private Contradictions() {}

    /**
     * Two opposite bounds are quoted as they were before rounding, and over the variables of the input, so that the gap
     * between the integers shows: "1/3 ≤ y ≤ 2/3 has no integer".
     */
    public static MathText why(Fact fact) {
        Term term = fact.term();
        if (!term.isConstant()) {
            return Phrase.sentence(
                    "{} does not divide {} in {}", term.gcd(), term.constant().abs(), Phrase.solved(fact.shown()));
        }
        return oppositeBounds(fact).orElseGet(() -> Phrase.of("{} is false", fact));
    }

    private static Optional<MathText> oppositeBounds(Fact fact) {
        if (!(fact.justification() instanceof Justification.Sum sum)
                || sum.premises().stream()
                        .anyMatch(bound ->
                                bound.isEquality() || bound.plain().term().isConstant())) {
            return Optional.empty();
        }
        Term first = unrounded(sum.first());
        Term second = unrounded(sum.second());
        Term upper = first.coefficient(0).signum() > 0 ? first : second;
        Term lower = first.coefficient(0).signum() > 0 ? second : first;
        Term bounded = upper.linear().divide(upper.gcd());
        if (!bounded.equals(lower.linear().divide(lower.gcd()).negate())) {
            return Optional.empty();
        }
        Fraction least = new Fraction(Term.constant(lower.constant()), lower.gcd());
        Fraction most = new Fraction(Term.constant(upper.constant().negate()), upper.gcd());
        int order = RealRange.BY_VALUE.compare(least, most);
        if (order == 0) {
            return Optional.of(Phrase.sentence("{} = {} is no integer", bounded, most));
        }
        if (order > 0) {
            return Optional.of(Phrase.sentence("{} must be ≥ {} and ≤ {}", bounded, least, most));
        }
        boolean simple = least.denominator().max(most.denominator()).compareTo(BigInteger.TEN) < 0;
        return Optional.of(Phrase.sentence(
                "no integer fits {} ≤ {} ≤ {}",
                simple ? least : decimal(least, RoundingMode.FLOOR),
                bounded,
                simple ? most : decimal(most, RoundingMode.CEILING)));
    }

    /** Rounded outwards, but not as far as an integer. */
    private static String decimal(Fraction value, RoundingMode outwards) {
        BigDecimal numerator = new BigDecimal(value.numerator().constant());
        BigDecimal denominator = new BigDecimal(value.denominator());
        BigDecimal decimal = numerator.divide(denominator, 2, outwards);
        while (!value.denominator().equals(BigInteger.ONE)
                && decimal.stripTrailingZeros().scale() <= 0) {
            decimal = numerator.divide(denominator, decimal.scale() + 1, outwards);
        }
        return decimal.toPlainString().replace('-', '−');
    }

    private static Term unrounded(Fact bound) {
        Justification rule = bound.justification();
        return rule instanceof Justification.Tighten || rule instanceof Justification.Scale
                ? unrounded(rule.premises().get(0))
                : bound.plain().term();
    }
}
