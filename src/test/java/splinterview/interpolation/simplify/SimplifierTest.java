package splinterview.interpolation.simplify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import splinterview.limits.Budget;
import splinterview.limits.LimitReached;
import splinterview.logic.Formula;
import splinterview.syntax.Printer;
import splinterview.syntax.itp.Itp;

class SimplifierTest {
    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            6x + 1 <= 0;                                      x ≤ −1
            2x + 4y = 3;                                      ⊥
            6 | 4y + 4;                                       3 ∣ y + 1
            5⌈(x + y)/3⌉ + 2 <= 0;                            x + y ≤ −3
            ⌈(x + y)/3⌉ + ⌈(-x - y)/3⌉ <= 0;                  3 ∣ x + y
            ⌈(7x + y)/3⌉ - ⌈(x + y)/3⌉ <= 4;                  x ≤ 2
            x + y = 1 or x + y = 2 or 2x + 2y = 6;            1 ≤ x + y ≤ 3
            x - y >= 2 and x - y <= 2;                        x = y + 2
            4 | x + y or 4 | x + y + 2;                       2 ∣ x + y
            x = 0 or x = 3 or x = 6 or x = 9 or x = 12;       0 ≤ x ≤ 12 ∧ 3 ∣ x
            x <= 0 and (x >= 1 or y <= 0);                    x ≤ 0 ∧ y ≤ 0
            (z <= 0 and x <= 0) or (z <= 0 and y <= 0);       z ≤ 0 ∧ (x ≤ 0 ∨ y ≤ 0)
            x <= -1 or (x <= 0 and 3 | x + 1) or (x <= 0 and 3 | x + 2); x ≤ −1
            ∃ j ∈ {0..3}. x + y = j;                          0 ≤ x + y ≤ 3
            """)
    void shortens(String given, String expected) {
        assertThat(Printer.READABLE.string(Simplifier.simplify(Itp.formula(given), Budget.unlimited())))
                .isEqualTo(expected);
    }

    @Test
    void keepsSharedPartsShared() {
        Formula formula = Itp.formula("x <= 0");
        for (int i = 0; i < 200; i++) {
            Formula fresh = Itp.formula("y" + i + " <= 0");
            formula = Formula.or(Formula.and(fresh, formula), Formula.and(Formula.not(fresh), Formula.not(formula)));
        }

        assertThat(FormulaLength.of(Simplifier.simplify(formula, Budget.unlimited())))
                .isLessThan(3 * FormulaLength.of(formula));
    }

    @Test
    void stridesReplaceARemainder() {
        assertThat(Printer.READABLE.string(
                        CeilingElimination.of(Itp.formula("⌈y/5⌉ + ⌈(-y - 1)/5⌉ <= 0"), Budget.unlimited())))
                .isEqualTo("5 ∣ y + 1 ∨ 5 ∣ y");
    }

    @Test
    void stridesAreRefusedWhenHuge() {
        assertThatThrownBy(() -> CeilingElimination.of(Itp.formula("y mod 200000 <= 99999"), Budget.unlimited()))
                .isInstanceOf(LimitReached.class)
                .hasMessageContaining("more than 10000 cases");
    }
}
