package splinterview.syntax.itp;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import splinterview.logic.Constraint;

class ConstantEditsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '¦', textBlock = """
            x - 3y <= -1     ¦ 0 ¦ -3 ¦ 5  ¦ x + 5y <= -1
            x - 3y <= -1     ¦ 1 ¦ -1 ¦ 2  ¦ x - 3y <= 2
            11x+13y ≥ 27     ¦ 1 ¦ 13 ¦ -2 ¦ 11x-2y ≥ 27
            x_1 − y ≤ 4      ¦ 0 ¦ 4  ¦ -4 ¦ x_1 − y ≤ −4
            |x| - 1 <= y     ¦ 0 ¦ -1 ¦ 1  ¦ |x| + 1 <= y
            3 | -1 + x       ¦ 1 ¦ -1 ¦ 2  ¦ 3 | 2 + x
            """)
    void aNumberChangesWithItsSign(String text, int index, BigInteger old, BigInteger value, String edited) {
        ConstantEdits.Numeral number = ConstantEdits.numbers(text).get(index);
        assertThat(number.value()).isEqualTo(old);
        assertThat(ConstantEdits.withNumber(text, number, value)).isEqualTo(edited);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', textBlock = """
            x + 3y <= 2  # why ¦ x + 3y <= 2 ¦ 3  ¦ x + 3y <= -1  # why
            x + 3y - 2 <= 0    ¦ x + 3y <= 2 ¦ 3  ¦ x + 3y + 1 <= 0
            x >= y             ¦ x >= y      ¦ 2  ¦ x >= y + 2
            1 < x < 9          ¦ x >= 2      ¦ -1 ¦ 0 < x < 9
            1 < x < 9          ¦ x <= 8      ¦ -1 ¦ 1 < x < 10
            y = 1, 2x = 4      ¦ 2x = 4      ¦ 1  ¦ y = 1, 2x = 3
            """)
    void aBoundMovesByItsConstant(String line, String bound, BigInteger shift, String edited) {
        assertThat(ConstantEdits.moveBound("z <= 0\n" + line, 2, (Constraint) Itp.formula(bound), shift))
                .contains("z <= 0\n" + edited);
    }

    @Test
    void aBoundThatIsNotWrittenOnThatLineStays() {
        Constraint bound = (Constraint) Itp.formula("x <= 2");
        assertThat(ConstantEdits.moveBound("x <= 2\nx <= 3", 2, bound, BigInteger.ONE))
                .isEmpty();
        assertThat(ConstantEdits.moveBound("x/2 <= 1", 1, bound, BigInteger.ONE))
                .isEmpty();
        assertThat(ConstantEdits.moveBound("x <= 2\n(", 1, bound, BigInteger.ONE))
                .isEmpty();
    }
}
