package splinterview.proof;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import splinterview.logic.Formula;
import splinterview.logic.Model;
import splinterview.logic.Problem;
import splinterview.logic.Side;
import splinterview.logic.Variable;
import splinterview.syntax.itp.Itp;
import splinterview.testing.Enumeration;

class ConjunctionTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "3 | x + 1",
                "not (3 | x)",
                "not (2 | x)",
                "not (x > 4 or x < -2 or 3 | x)",
                "not (x >= 0 -> x > 3)",
                "x mod 5 <= 1",
                "2⌈x/3⌉ = x - 1",
                "true",
                "false"
            })
    void hypothesesHaveTheSolutionsOfTheirSource(String text) {
        Problem problem = Itp.problem(text, "x = x");
        Conjunction conjunction = Conjunction.of(problem).orElseThrow();
        Formula hypotheses = Formula.and(
                conjunction.hypotheses().stream().map(Hypothesis::constraint).toList());
        List<Variable> fresh = conjunction.locality().local(Side.A);

        for (int x = -9; x <= 9; x++) {
            Model point = Model.EMPTY.with(Variable.integer("x"), BigInteger.valueOf(x));
            assertThat(Enumeration.extendsTo(point, fresh, 9, hypotheses))
                    .as("x = %d", x)
                    .isEqualTo(point.satisfies(problem.formula(Side.A)));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"x != 1", "x < 0 or x > 3", "not (x > 0 and x < 3)", "abs(x) <= 3"})
    void booleanStructureIsNoConjunction(String text) {
        assertThat(Conjunction.of(Itp.problem(text, ""))).isEmpty();
    }
}
