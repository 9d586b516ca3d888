package splinterview.explain.narration;

import java.math.BigInteger;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import splinterview.explain.Phrase;
import splinterview.logic.Fraction;
import splinterview.logic.Model;
import splinterview.logic.Term;
import splinterview.logic.Variable;
import splinterview.proof.Fact;
import splinterview.syntax.MathText;

/** Writes the real values that bounds leave a variable, once the other variables have theirs. */
public final class RealRange {
    /** For fractions that are numbers. */
    static final Comparator<Fraction> BY_VALUE = (p, q) -> Fraction.sum(BigInteger.ONE, p, BigInteger.ONE.negate(), q)
            .numerator()
            .constant()
            .signum();

    private RealRange() {}

    /** Such as "1/3 ≤ y ≤ 2/3". At least one of the inequalities must have the variable. */
    public static MathText of(Variable x, List<Fact> inequalities, Model values) {
        Optional<Fraction> least = limits(x, inequalities, values, -1).max(BY_VALUE);
        Optional<Fraction> most = limits(x, inequalities, values, 1).min(BY_VALUE);
        if (least.isEmpty()) {
            return Phrase.of("{} ≤ {}", x, most.orElseThrow());
        }
        if (most.isEmpty() || least.equals(most)) {
            return Phrase.of(most.isEmpty() ? "{} ≥ {}" : "{} = {}", x, least.get());
        }
        return Phrase.of("{} ≤ {} ≤ {}", least.get(), x, most.get());
    }

    private static Stream<Fraction> limits(Variable x, List<Fact> inequalities, Model values, int sign) {
        return inequalities.stream()
                .map(Fact::term)
                .filter(term -> term.coefficient(x).signum() == sign)
                .map(term -> new Fraction(
                        Term.constant(values.value(term.without(x)).multiply(BigInteger.valueOf(-sign))),
                        term.coefficient(x).abs()));
    }
}
