package splinterview.logic;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class TermTest {
    private static final Variable X = Variable.integer("x");
    private static final Variable Y = Variable.integer("y");

    /** Numbers on both sides of each length at which a sum or a product leaves a machine word. */
    private static List<BigInteger> numbers() {
        List<BigInteger> numbers = new ArrayList<>();
        for (int bits : List.of(0, 2, 30, 31, 32, 61, 62, 63, 64)) {
            for (int offset = -1; offset <= 1; offset++) {
                BigInteger number = BigInteger.TWO.pow(bits).add(BigInteger.valueOf(offset));
                numbers.addAll(List.of(number, number.negate()));
            }
        }
        return numbers;
    }

    @Test
    void arithmeticIsExactAroundAMachineWord() {
        for (BigInteger a : numbers()) {
            for (BigInteger b : numbers()) {
                Term s = Term.of(X).plus(Term.of(Y)).times(a).plus(a);
                Term t = Term.of(X).times(b).plus(b);
                assertThat(s.plus(t).coefficient(X)).isEqualTo(a.add(b));
                assertThat(s.minus(t).constant()).isEqualTo(a.subtract(b));
                assertThat(Term.sum(b, s, a, t).coefficient(X))
                        .isEqualTo(a.multiply(b).shiftLeft(1));
                assertThat(s.times(b).coefficient(Y)).isEqualTo(a.multiply(b));
                assertThat(s.times(b).size()).isEqualTo(a.signum() * b.signum() == 0 ? 0 : 2);
                if (b.signum() != 0) {
                    assertThat(s.times(b).divide(b)).isEqualTo(s);
                }
            }
        }
    }

    @Test
    void roundingIsExactAroundAMachineWord() {
        for (BigInteger a : numbers()) {
            for (BigInteger m : numbers().stream().filter(m -> m.signum() > 0).toList()) {
                assertThat(Integers.ceilDiv(a, m).multiply(m).subtract(a))
                        .isNotNegative()
                        .isLessThan(m);
                assertThat(a.subtract(Integers.nearest(a, m).multiply(m)).shiftLeft(1))
                        .isGreaterThanOrEqualTo(m.negate())
                        .isLessThan(m);
            }
        }
    }

    @Test
    void variablesSortByTheirNumbersWhateverTheirLengthOrAlphabet() {
        List<Variable> sorted = List.of(
                        "counter_",
                        "counter_2",
                        "counter_10",
                        "x",
                        "x2",
                        "x₂",
                        "x10",
                        "xþz",
                        "xÿa",
                        "xÿb",
                        "xĀ",
                        "xαz",
                        "xβa",
                        "α")
                .stream()
                .map(Variable::integer)
                .toList();
        for (int i = 0; i < sorted.size(); i++) {
            for (int j = 0; j < sorted.size(); j++) {
                Variable copy = Variable.integer(sorted.get(j).name());
                assertThat(Integer.signum(sorted.get(i).compareTo(copy)))
                        .as("%s against %s", sorted.get(i), copy)
                        .isEqualTo(Integer.compare(i, j));
            }
        }
    }
}
