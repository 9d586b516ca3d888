package splinterview.syntax.itp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import splinterview.Splinterview;
import splinterview.limits.Budget;
import splinterview.logic.Side;
import splinterview.logic.Variable;
import splinterview.syntax.Printer;
import splinterview.syntax.SyntaxError;
import splinterview.syntax.source.Warning;

class NotationTest {
    private static List<Warning> warnings(String a) {
        return Itp.pair(a, "", Budget.unlimited()).sourceMap().warnings();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', textBlock = """
            2 <= row, col <= 6             ¦ 2 <= row <= 6, 2 <= col <= 6
            6 > row, col >= 2              ¦ 6 > row >= 2, 6 > col >= 2
            k = 1, 0 ≤ i, j < n            ¦ 0 ≤ i < n, 0 ≤ j < n
            -n <= x, y <= n                ¦ -n <= x <= n, -n <= y <= n
            lo <= i,j <= hi                ¦ lo <= i <= hi, lo <= j <= hi
            p -> (0 <= x, y, z <= 9)       ¦ 0 <= x <= 9, 0 <= z <= 9
            mid = (left + right) / 2       ¦ (left + right) div 2
            y != 1 + x/3                   ¦ x div 3
            i < n/2                        ¦ n div 2
            n / 2 <= i                     ¦ n div 2
            m = h + 1 where h := (l + r)/2 ¦ (l + r) div 2
            """)
    void whatIsRarelyMeantGetsOneWarningWithTheOtherReading(String text, String other) {
        assertThat(warnings(text)).singleElement().satisfies(warning -> {
            assertThat(warning.text()).endsWith(other);
            assertThat(warning.side()).isEqualTo(Side.A);
        });
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "x + 3y <= 2, x - 3y <= -1",
                "0 <= x, x <= 5, 0 <= y, y <= 5",
                "0 <= x, 0 <= y, x <= 5, y <= 5",
                "x <= y, y <= z, a <= b, c <= d",
                "x >= 0, y <= 5",
                "1 <= x, y <= x",
                "2 <= row and col <= 6",
                "2 <= row\ncol <= 6",
                "0 <= x <= 5, y <= 3",
                "x/2 <= y, i <= n / 2",
                "y = ceil(x/2) + floor((x + 1) / 3) + x div 2",
                "y = (4x + 2)/2",
                "y = 1/2 x",
                "y = \\frac{x}{2}"
            })
    void ordinaryInputGetsNone(String text) {
        assertThat(warnings(text)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', textBlock = """
            ∃h. n = 3h                  ¦ ∃h. n = 3h + 2               ¦ 3 ∣ n
            exists h, k. n = 6h + 4k    ¦ h = 1, n = 2k + h            ¦ 2 ∣ n
            ∃ h ∈ ℤ: n = t where t := 5h ¦ not (forall h. n != 5h + 1) ¦ 5 ∣ n
            (∀h. n != 2h) -> false      ¦ n = 7                        ¦ 2 ∣ n
            x = min(3, 7, 5) + max(1, 2) ¦ x > 5                       ¦ x ≤ 5
            """)
    void anExistentialIsALocalVariable(String a, String b, String interpolant) {
        assertThat(new Splinterview().interpolate(a, b).interpolants())
                .map(Printer.READABLE::string)
                .containsExactly(interpolant);
    }

    @Test
    void eachExistentialHasAVariableThatNothingElseUses() {
        var problem = Itp.problem("∃h.\n  n = 3h\n∃h. m = 2h", "h_1 = 0");
        assertThat(problem.variables()).map(Variable::name).containsExactly("h", "h_1", "h_2", "m", "n");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "not ∃h. n = 3h",
                "∀h. n != 3h",
                "(∃h. n = 3h) -> p",
                "(∃h. n = 3h) <-> p",
                "∀ j ∈ {0..2}. ∃h. n + j = h",
                "ite((∃h. n = 3h), 1, 0) = 0",
                "q where q := ∃h. n = 3h"
            })
    void aQuantifierThatIsUniversalIsRefused(String text) {
        assertThatThrownBy(() -> Itp.side(text)).isInstanceOf(SyntaxError.class).hasMessageContaining("is unbounded");
    }

    @Test
    void aCandidateHasNoLocalVariables() {
        assertThatThrownBy(() -> Itp.formula("∃h. n = 3h")).hasMessageContaining("is unbounded");
    }

    @Test
    void minAndMaxReadBack() {
        assertThat(Printer.READABLE.string(Itp.formula("t = max(u, v + 1) + \\min(u, 2, w)")))
                .contains("max(u, v + 1)", "min(min(u, 2), w)");
        assertThat(new Splinterview()
                        .interpolate("top = max(u, v)", "top < min(u, v)")
                        .verdict())
                .isEqualTo(Splinterview.Verdict.UNSAT);
        assertThat(new Splinterview()
                        .interpolate("top = min(u, v)", "top < max(u, v)")
                        .verdict())
                .isEqualTo(Splinterview.Verdict.SAT);
    }
}
