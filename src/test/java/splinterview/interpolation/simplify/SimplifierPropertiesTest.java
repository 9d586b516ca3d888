package splinterview.interpolation.simplify;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import splinterview.limits.Budget;
import splinterview.logic.Ceiling;
import splinterview.logic.Conditional;
import splinterview.logic.Constraint;
import splinterview.logic.Formula;
import splinterview.logic.Model;
import splinterview.logic.Substitution;
import splinterview.logic.Term;
import splinterview.logic.Variable;
import splinterview.testing.Generator;

class SimplifierPropertiesTest {
    private static final Variable X = Variable.integer("x");
    private static final Variable Y = Variable.integer("y");
    private static final Variable P = new Variable("p", Variable.Kind.BOOLEAN);
    private static final Variable Q = new Variable("q", Variable.Kind.BOOLEAN);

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
    void keepsTheMeaningWithConditionalsAndPropositions() {
        for (int seed = 0; seed < 150; seed++) {
            Formula formula = mixed(new Generator(seed), 1 + seed % 3);
            Formula simple = Simplifier.simplify(formula, Budget.unlimited());
            for (int bits = 0; bits < 4; bits++) {
                Model truths = new Model(Map.of(P, BigInteger.valueOf(bits % 2), Q, BigInteger.valueOf(bits / 2)));
                assertAgree(formula, simple, truths, 4, 3);
            }
        }
    }

    /** A formula with propositions, and with conditionals in sums, strides, ceilings and other conditionals. */
    private static Formula mixed(Generator random, int depth) {
        if (depth == 0) {
            return switch (random.between(0, 3)) {
                case 0 -> new Formula.Proposition(P);
                case 1 -> new Formula.Proposition(Q);
                default -> random.formula(List.of(X, Y), 0);
            };
        }
        return switch (random.between(0, 7)) {
            case 0 -> Formula.and(mixed(random, depth - 1), mixed(random, depth - 1), mixed(random, 0));
            case 1 -> Formula.or(mixed(random, depth - 1), mixed(random, depth - 1), mixed(random, 0));
            case 2 -> Formula.iff(mixed(random, depth - 1), mixed(random, depth - 1));
            case 3 -> Formula.not(Formula.or(mixed(random, depth - 1), mixed(random, depth - 1)));
            case 4 -> Constraint.zero(conditional(random, depth - 1));
            case 5 -> new Formula.Stride(BigInteger.valueOf(random.between(2, 4)), conditional(random, depth - 1));
            case 6 -> Constraint.atMostZero(Ceiling.of(conditional(random, depth - 1), BigInteger.TWO));
            default -> Constraint.atMostZero(conditional(random, depth - 1));
        };
    }

    private static Term conditional(Generator random, int depth) {
        Term then = depth > 0 ? conditional(random, depth - 1) : random.term(List.of(X), 0);
        return Conditional.of(mixed(random, depth), then, random.term(List.of(Y), 0))
                .times(BigInteger.valueOf(random.between(-2, 2)))
                .plus(random.term(List.of(X, Y), 0));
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
            Formula strides = CeilingElimination.of(formula, Budget.unlimited());
            assertThat(strides.toString()).doesNotContain("⌈");
            assertAgree(formula, strides, 8, 8);
        }
    }

    private static void assertAgree(Formula given, Formula result, int xReach, int yReach) {
        assertAgree(given, result, Model.EMPTY, xReach, yReach);
    }

    private static void assertAgree(Formula given, Formula result, Model others, int xReach, int yReach) {
        for (int x = -xReach; x <= xReach; x++) {
            for (int y = -yReach; y <= yReach; y++) {
                Model point = others.with(X, BigInteger.valueOf(x)).with(Y, BigInteger.valueOf(y));
                assertThat(point.satisfies(result))
                        .as("%s became %s, at %s", given, result, point)
                        .isEqualTo(point.satisfies(given));
            }
        }
    }
}
