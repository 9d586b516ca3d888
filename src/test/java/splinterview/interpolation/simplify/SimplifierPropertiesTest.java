package splinterview.interpolation.simplify;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import splinterview.limits.Budget;
import splinterview.logic.Formula;
import splinterview.logic.Model;
import splinterview.logic.Substitution;
import splinterview.logic.Term;
import splinterview.logic.Variable;
import splinterview.testing.Generator;

class SimplifierPropertiesTest {
    private static final Variable X = Variable.integer("x");
    private static final Variable Y = Variable.integer("y");

    @Test
    void keepsTheMeaningInOneVariable() {
        for (int seed = 0; seed < 1500; seed++) {
            Formula formula = new Generator(seed).formula(List.of(X), seed % 4);
            assertAgree(formula, Simplifier.simplify(formula, Budget.unlimited()), 150, 0);
        }
    }

    @Test
    void keepsTheMeaningInTwoVariables() {
        for (int seed = 0; seed < 400; seed++) {
            Formula formula = new Generator(seed).formula(List.of(X, Y), seed % 4);
            assertAgree(formula, Simplifier.simplify(formula, Budget.unlimited()), 10, 10);
        }
    }

    @Test
    void keepsTheMeaningOfQuantifiers() {
        Variable j = new Variable("j", Variable.Kind.INDEX);
        for (int seed = 0; seed < 150; seed++) {
            Formula exists = new Formula.Exists(
                    j, BigInteger.ZERO, BigInteger.valueOf(seed % 7), new Generator(seed).formula(List.of(X, j), 2));
            Formula formula = seed % 2 == 0 ? exists : Formula.not(exists);
            assertAgree(formula, Simplifier.simplify(formula, Budget.unlimited()), 60, 0);
        }
    }

    @Test
    void keepsTheMeaningFarFromTheOrigin() {
        for (int seed = 0; seed < 300; seed++) {
            Formula formula = new Generator(seed).formula(List.of(X), 2);
            Substitution away = new Substitution(
                    Map.of(X, Term.of(X).plus(seed % 2 == 0 ? 1_000_003 : -1_000_003)), Budget.unlimited());
            assertAgree(away.apply(formula), away.apply(Simplifier.simplify(formula, Budget.unlimited())), 60, 0);
        }
    }

    @Test
    void stridesKeepTheMeaningWithoutCeilings() {
        for (int seed = 0; seed < 100; seed++) {
            Formula formula = new Generator(seed).formula(List.of(X, Y), 0);
            Formula strides = Strides.of(formula, Budget.unlimited());
            assertThat(strides.toString()).doesNotContain("⌈");
            assertAgree(formula, strides, 8, 8);
        }
    }

    private static void assertAgree(Formula given, Formula result, int xReach, int yReach) {
        for (int x = -xReach; x <= xReach; x++) {
            for (int y = -yReach; y <= yReach; y++) {
                Model point = new Model(Map.of(X, BigInteger.valueOf(x), Y, BigInteger.valueOf(y)));
                assertThat(point.satisfies(result))
                        .as("%s became %s, at %s", given, result, point)
                        .isEqualTo(point.satisfies(given));
            }
        }
    }
}
