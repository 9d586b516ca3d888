package splinterview.interpolation.simplify;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import splinterview.limits.Budget;
import splinterview.logic.Formula;
import splinterview.syntax.itp.Itp;
import splinterview.testing.Generator;
import splinterview.testing.Z3;

class ImplicantCoverTest {
    @Test
    void keepsTheMeaningOfTangledFormulasOverFewAtoms() {
        int shortened = 0;
        for (int seed = 0; seed < 20; seed++) {
            Generator random = new Generator(seed);
            List<Formula> parts = new ArrayList<>();
            for (int i = 0; i < 5; i++) {
                parts.add(random.formula(Generator.variables("x", "y"), 0));
            }
            for (int i = 0; i < 25; i++) {
                Formula last = parts.get(parts.size() - 1);
                parts.add(Formula.ite(
                        parts.get(random.between(0, 4)), last, parts.get(random.between(0, parts.size() - 1))));
            }
            Formula tangled = parts.get(parts.size() - 1);
            Formula cover = ImplicantCover.shorten(tangled, Budget.unlimited());
            assertThat(Z3.equivalent(cover, tangled)).as("seed %d", seed).isTrue();
            shortened += FormulaLength.of(cover) < FormulaLength.of(tangled) ? 1 : 0;
        }
        assertThat(shortened).isGreaterThan(12);
    }

    @Test
    void leavesAParityAlone() {
        Formula parity = Formula.FALSE;
        for (int i = 0; i < 8; i++) {
            parity = Formula.iff(parity, Itp.formula("x" + i + " > 0"));
        }
        assertThat(ImplicantCover.shorten(parity, Budget.unlimited())).isSameAs(parity);
    }
}
