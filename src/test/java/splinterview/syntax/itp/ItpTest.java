package splinterview.syntax.itp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.math.BigInteger;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import splinterview.logic.Assertion;
import splinterview.logic.Constraint;
import splinterview.logic.Formula;
import splinterview.logic.Model;
import splinterview.logic.Side;
import splinterview.logic.Term;
import splinterview.logic.Variable;
import splinterview.syntax.Printer;
import splinterview.syntax.SyntaxError;
import splinterview.testing.Z3;

class ItpTest {
    private static final Variable X = Variable.integer("x");

    private static String lines(String text) {
        return text.replace("⏎", "\n");
    }

    @Test
    void aComparisonIsItsLeftSideLessItsRight() {
        Term threeY = Term.of(Variable.integer("y")).times(BigInteger.valueOf(3));
        assertThat(Itp.formula("x + 3y <= 2"))
                .isEqualTo(Constraint.atMostZero(Term.of(X).plus(threeY).plus(-2)));
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "¦", quoteCharacter = '`', textBlock = """
            3x − 1 ≤ 0          ¦ 3x <= 1 ¦ 3*x ≤ 1 ¦ 3·x \\le 1 ¦ x × 3 \\leq 1
            3x − 1 ≤ 0          ¦ 3 x < 2 ¦ 1 >= 3x ¦ 2 > 3\\cdot x ¦ 4x – 1 ⩽ x
            3x − 1 ≤ 0          ¦ $3x \\leq 1$. ¦ 3𝑥 ≤ 1 ¦ ３ｘ ＜＝ １ ¦ \\[ 3\\,x &\\le 1 \\\\ \\]
            2x + 2y = 0         ¦ 2(x + y) = 0 ¦ (x + y)*2^1 == 0 ¦ 2\\left(x+y\\right) = 0 ¦ 2[x + y] = 0
            x₁ − x₁₂' ≤ 0       ¦ x_1 <= x_12' ¦ x₁ ≤ x₁₂′ ¦ x_{1} \\le x'_{12} ¦ x_1 \\le x_{12}^\\prime
            σ₁ = 0              ¦ σ_1 = 0 ¦ \\sigma_1 = 0 ¦ 𝜎₁ = 0 ¦ \\sigma_{1} = 0
            x − 3 ≠ 0           ¦ x != 3 ¦ x \\neq 3 ¦ x \\not= 3 ¦ x 6= 3
            3 ∣ x + 1           ¦ 3 | x + 1 ¦ 3 ∣ (x + 1) ¦ 3 \\mid x + 1 ¦ -3 | 1 + x
            3 ∣ x − 2           ¦ x mod 3 = 2 ¦ x % 3 == 2 ¦ x ≡ 2 (mod 3) ¦ x \\equiv 2 \\pmod{3}
            3 ∣ x − 2           ¦ 2 = (x mod 3) ¦ x ≡ 2 mod 3 ¦ x = 2 (mod 3) ¦ x \\bmod 3 = 2
            3 ∤ x               ¦ 3 \\nmid x ¦ x mod 3 != 0 ¦ x ≢ 0 (mod 3) ¦ not 3 | x
            p ∧ q               ¦ p and q ¦ p && q ¦ p \\wedge q ¦ p, q
            p ∧ q               ¦ p⏎q ¦ p ∧⏎q ¦ p;q ¦ (p⏎\\text{ and } q)
            p ∨ (q ∧ ¬r)        ¦ p or q AND not r ¦ p || q && !r ¦ p \\lor q \\land \\neg r ¦ p⏎∨ q ∧ ¬r
            ¬p ∨ ¬q ∨ r         ¦ p -> q -> r ¦ p → (q → r) ¦ p => q ⇒ r ¦ p \\to q \\implies r
            (¬p ∨ q) ∧ (p ∨ ¬q) ¦ p <-> q ¦ p ↔ q ¦ p <=> q ¦ p \\iff q
            ⌈x/2⌉ ≤ 0           ¦ ceil(x/2) <= 0 ¦ ⌈x/2⌉ ≤ 0 ¦ \\lceil \\frac{x}{2} \\rceil \\le 0 ¦ -ﬂoor(-x/2) <= 0
            abs(x) − 1 ≤ 0      ¦ abs(x) <= 1 ¦ |x| <= 1 ¦ \\lvert x \\rvert \\le 1 ¦ ite(x <= 0, -x, x) <= 1
            x − 1000000000000 = 0 ¦ x = 1000000000000 ¦ x = 10^12 ¦ x = 10¹² ¦ x = 10^{12}
            ∃ j ∈ {0..3}. x − j = 0 ¦ exists j in {0..3}. x = j ¦ ∃j∈{0…3}.x=j ¦ \\exists j \\in \\{0,\\dots,3\\}: x = j ¦ ∃ j ∈ {0..3}.⏎x = j
            """)
    void spellingsReadAlike(String written, String first, String second, String third, String fourth) {
        for (String spelling : List.of(written, first, second, third, fourth)) {
            assertThat(Printer.WRITTEN.string(Itp.formula(lines(spelling))))
                    .as(spelling)
                    .isEqualTo(written);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "¦", textBlock = """
            x div 3 = -3 ¦ -9 -8 -7
            x div -3 = 3 ¦ -9 -8 -7
            x mod -7 = 6 ¦ -8 -1 6
            x mod 7 = 7  ¦ none
            -x mod 7 < 1 ¦ -7 0 7
            0 < x/2 < 2 ¦ 1 2 3
            x/2 + x/3 = 5 ¦ 6
            floor(x/4) = ceil(x/4) and x > 0 ¦ 4 8
            1 <= x < 4 != x + 2 ¦ 1 3
            (x > 7) = (x > -9) and x < 9 ¦ -9 8
            x > 7 xor x > 8 ¦ 8
            forall j in {1..3}. 8 ∤ x + j and x > 5 ¦ 8 9
            exists j in {2..1}. x = j ¦ none
            (exists x in {0..1}. x = 1) and x = 5 ¦ 5
            exists j in {1..2}. x = t where t := 3j ¦ 3 6
            """)
    void formulasHaveTheirSolutions(String text, String solutions) {
        Formula formula = Itp.formula(text);
        StringBuilder found = new StringBuilder();
        for (int x = -9; x <= 9; x++) {
            found.append(Model.EMPTY.with(X, BigInteger.valueOf(x)).satisfies(formula) ? x + " " : "");
        }
        assertThat(found.isEmpty() ? "none" : found.toString().strip()).isEqualTo(solutions);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "¦", quoteCharacter = '~', textBlock = """
            y = 0⏎⏎2 + x*y <= 3 ¦ 3 ¦ 5 ¦ `x*y` is not linear
            x^2 <= 3            ¦ 1 ¦ 1 ¦ is not linear
            x <=⏎y <= 0         ¦ 1 ¦ 3 ¦ a term is missing after `<=`
            (x <= 3⏎y >= 0      ¦ 1 ¦ 1 ¦ `(` is not closed
            x <= 3)             ¦ 1 ¦ 7 ¦ `)` closes nothing
            x + 1               ¦ 1 ¦ 1 ¦ is a term, not a formula
            x <= 1.5            ¦ 1 ¦ 6 ¦ numbers are integers
            x <= 1e6            ¦ 1 ¦ 6 ¦ power of ten
            x <= 1,000          ¦ 1 ¦ 6 ¦ remove the comma
            0 <= 2,500x <= 9    ¦ 1 ¦ 6 ¦ remove the comma
            x + y <= 3  (2)     ¦ 1 ¦ 13 ¦ an equation's number
            (2) x <= 3          ¦ 1 ¦ 1 ¦ an equation's number
            x => 0              ¦ 1 ¦ 3 ¦ write >= for ≥
            x <= y where y = 3  ¦ 1 ¦ 16 ¦ `:=` is missing
            x <= 1 000          ¦ 1 ¦ 8 ¦ cannot follow
            x ? 3               ¦ 1 ¦ 3 ¦ may have been lost
            0 | x               ¦ 1 ¦ 1 ¦ the period is zero
            y | x               ¦ 1 ¦ 1 ¦ `y` is not a number
            x div y = 1         ¦ 1 ¦ 7 ¦ the divisor must be one
            x = 2 mod 3         ¦ 1 ¦ 5 ¦ for a congruence
            x + 1 mod 3 = 0     ¦ 1 ¦ 5 ¦ (x + 1) mod 3
            2|x| <= 3           ¦ 1 ¦ 1 ¦ may be a stride or a product
            x <= y >= z         ¦ 1 ¦ 1 ¦ two ways
            p, q or r           ¦ 1 ¦ 2 ¦ how much this comma joins
            x >= 0⏎x            ¦ 2 ¦ 1 ¦ elsewhere as a number
            forall j. x = 2j    ¦ 1 ¦ 1 ¦ is unbounded
            f(x) = 1            ¦ 1 ¦ 1 ¦ applies a function
            x = t where t := t  ¦ 1 ¦ 18 ¦ defined by itself
            𝑥 ≤ \\foo           ¦ 1 ¦ 5 ¦ LaTeX command
            """)
    void errorsNamePlaceAndCause(String text, int line, int column, String cause) {
        SyntaxError error = catchThrowableOfType(SyntaxError.class, () -> Itp.side(lines(text)));
        assertThat(error).hasMessageStartingWith("line " + line + ", column " + column + ": ");
        assertThat(error).hasMessageContaining(cause);
        assertThat(error.mend()).isNotBlank();
    }

    @Test
    void anErrorInAnEditorKnowsItsSideAndRange() {
        SyntaxError error = catchThrowableOfType(SyntaxError.class, () -> Itp.problem("x <= 0", "y = 1\nx*y = 2"));
        assertThat(error.side()).contains(Side.B);
        assertThat(List.of(error.offset(), error.length())).containsExactly(6, 3);
    }

    @Test
    void assertionsKeepTheirLinesAndCancelledVariables() {
        List<Assertion> side = Itp.side("# a comment\nx - x <= y  # another\n\n(p or\n q)\n");
        assertThat(side).extracting(Assertion::line).containsExactly(2, 4);
        assertThat(side.get(0).variables()).containsExactly(X, Variable.integer("y"));
        assertThat(Itp.side(" \n# nothing\n")).isEmpty();
    }

    @Test
    void aNameThatIsBoundElsewhereIsFreeOutsideItsQuantifier() {
        Formula formula = Itp.formula("t > 5 and (exists j in {0..1}. x = t) where t := 2j");
        assertThat(Z3.equivalent(formula, Itp.formula("j >= 3 and (x = 0 or x = 2)")))
                .isTrue();
    }

    @Test
    void tokensServeAHalfTypedText() {
        String text = "ceil(x₁/2) <= 10 and ( # why";
        assertThat(Itp.tokens(text))
                .extracting(token -> token.kind() + " " + text.substring(token.start(), token.end()) + token.name())
                .containsExactly(
                        "KEYWORD ceil", "VARIABLE x₁x_1", "NUMBER 2", "NUMBER 10", "KEYWORD and", "COMMENT # why");
    }
}
