package splinterview.syntax;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import splinterview.limits.Budget;
import splinterview.logic.Constraint;
import splinterview.logic.Formula;
import splinterview.logic.Fraction;
import splinterview.logic.Model;
import splinterview.logic.Relation;
import splinterview.logic.Term;
import splinterview.logic.Variable;
import splinterview.syntax.itp.Itp;
import splinterview.syntax.print.PrintedAtom;

class PrinterTest {
    private static final Variable X = Variable.integer("x");

    @ParameterizedTest
    @ValueSource(
            strings = {
                "x ≤ −1",
                "x ≥ 2",
                "x ≤ y + 3",
                "1 ≤ y ≤ 2",
                "27 ≤ 11x + 13y ≤ 45",
                "−10 ≤ 7x − 9y ≤ 4 ∨ y ≠ 3",
                "3 ∣ y + 1",
                "3 ∤ x",
                "⌈y/4⌉ + ⌈(−y − 1)/4⌉ ≤ 0",
                "(y + 1) mod 4 ≤ 1",
                "y + 2(x mod 3) = 0",
                "y ≤ ⌊(x + 1)/3⌋",
                "p ↔ (q ∨ x ≤ 0)",
                "¬(p ∧ q) ∧ (∃ j ∈ {−1..3}. x = 2j)",
                "z ≥ 2·ite(p, x, abs(y))",
                "\"a b\" + 2·e1 = 0"
            })
    void answersAreWrittenAsPeopleWriteThem(String text) {
        assertThat(Printer.READABLE.string(Itp.formula(text))).isEqualTo(text);
    }

    @Test
    void fractionsAndModels() {
        Fraction half = new Fraction(Term.of(X).plus(-1), BigInteger.TWO);
        assertThat(Printer.WRITTEN.text(half, Relation.AT_MOST)).hasToString("(x − 1)/2 ≤ 0");
        Model model = Model.EMPTY
                .with(X, BigInteger.valueOf(-1))
                .with(new Variable("p", Variable.Kind.BOOLEAN), BigInteger.ONE);
        assertThat(Printer.READABLE.string(model)).isEqualTo("x = −1, p = ⊤");
    }

    @Test
    void spansKnowTheirVariables() {
        assertThat(Printer.WRITTEN.text(Itp.formula("2x <= y_1")).spans())
                .containsExactly(
                        new MathText.Span("2", null),
                        new MathText.Span("x", X),
                        new MathText.Span(" − ", null),
                        new MathText.Span("y₁", Variable.integer("y_1")),
                        new MathText.Span(" ≤ 0", null));
    }

    @Test
    void whatIsPrintedReadsBack() {
        for (int seed = 0; seed < 400; seed++) {
            RandomFormulas random = new RandomFormulas(seed);
            Formula formula = random.formula(1 + seed % 12);
            for (Printer printer : List.of(Printer.WRITTEN, Printer.READABLE)) {
                String text = printer.string(formula);
                Formula read = Itp.formula(text);
                for (int i = 0; i < 20; i++) {
                    Model point = random.point();
                    assertThat(point.satisfies(read)).as(text).isEqualTo(point.satisfies(formula));
                }
            }
        }
    }

    @Test
    void sharedPartsAreNamed() {
        Formula formula = RandomFormulas.doubling(100);
        String text = Printer.WRITTEN.string(formula);
        assertThat(text).contains(" where ").hasSizeLessThan(30_000);
        assertThat(Itp.formula(text)).isEqualTo(formula);
    }

    @Test
    void aLabelIsShortWhateverTheFormula() {
        Formula deep = Formula.TRUE;
        for (int i = 0; i < 50_000; i++) {
            deep = Formula.and(deep, Constraint.atMostZero(Term.of(X).plus(i)));
        }
        assertThat(Printer.READABLE.capped(12).string(deep)).isEqualTo("x ≤ 0 ∧ x ≤…");
        assertThat(Printer.READABLE.capped(40).string(RandomFormulas.doubling(100)))
                .hasSize(40);
        assertThat(Printer.READABLE.capped(5).string(Itp.formula("x <= 0"))).isEqualTo("x ≤ 0");
    }

    @Test
    void aRemainderEquationReadsAsWrittenWhateverItsSigns() {
        for (String numerator : List.of(
                "(tail − head)", "(head − tail)", "−head", "(tail − head + 1)", "(tail − head + 5)", "(head + 5)")) {
            String equation = "used = " + numerator + " mod 12";
            assertThat(Printer.READABLE.string(Itp.formula(equation))).isEqualTo(equation);
        }
    }

    @Test
    void anEquationStartsWithTheVariableThatItDefines() {
        for (String equation :
                List.of("j = 2i", "k = i + j", "x₁ = x₀ − 2", "x' ≠ x + 1", "x10 = x9", "y = x + 2", "2x = 3y")) {
            String[] sides = equation.split("(?= [=≠] )|(?<= [=≠] )", -1);
            assertThat(Printer.READABLE.string(Itp.formula(equation))).isEqualTo(equation);
            assertThat(Printer.READABLE.string(Itp.formula(sides[2] + sides[1] + sides[0])))
                    .isEqualTo(equation);
        }
    }

    @Test
    void atomsKnowTheirCharacters() {
        Formula formula = Itp.formula("(1 <= y <= 2 and x != 3) or not p or ite(q, x, 0) > 4");
        String text = Printer.READABLE.string(formula);
        assertThat(PrintedAtom.in(formula, Integer.MAX_VALUE, Budget.unlimited()))
                .map(atom -> text.substring(atom.start(), atom.end()) + " : " + Printer.READABLE.string(atom.atom()))
                .containsExactly(
                        "1 ≤ : y ≥ 1",
                        "y ≤ 2 : y ≤ 2",
                        "x ≠ 3 : x ≠ 3",
                        "¬p : ¬p",
                        "ite(q, x, 0) ≥ 5 : ite(q, x, 0) ≥ 5");
    }
}
