package splinterview.interpolation.projection;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import splinterview.limits.Budget;
import splinterview.logic.Formula;
import splinterview.logic.Model;
import splinterview.logic.Variable;
import splinterview.logic.Variables;
import splinterview.syntax.itp.Itp;
import splinterview.testing.Enumeration;
import splinterview.testing.Generator;

/** The hidden variables are confined to a box, so enumeration gives the exact shadow. */
class ProjectionTest {
    private static final Variable X = Variable.integer("x");
    private static final List<Variable> HIDDEN = Generator.variables("a", "b");
    private static final List<Variable> ALL = Generator.variables("a", "b", "x");
    private static final Formula BOX = Itp.formula("-4 <= a <= 4 and -4 <= b <= 4");

    @Test
    void projectsConjunctionsExactly() {
        for (int seed = 0; seed < 200; seed++) {
            Generator generator = new Generator(seed);
            assertExact(Formula.and(BOX, shallow(generator), shallow(generator)));
        }
    }

    @Test
    void projectsBooleanCombinationsExactly() {
        for (int seed = 0; seed < 40; seed++) {
            Generator generator = new Generator(seed);
            assertExact(Formula.and(
                    BOX,
                    Formula.or(shallow(generator), Formula.not(Formula.and(shallow(generator), shallow(generator))))));
        }
    }

    @Test
    void projectsThroughConditionalsAndSplinters() {
        assertExact(Formula.and(BOX, Itp.formula("x = abs(3a) + ite(b > 0, 1, 20)")));
        assertExact(Formula.and(BOX, Itp.formula("3a + 2b <= x and 2a + 3b >= x and 5a - 3b >= -7")));
    }

    private static void assertExact(Formula formula) {
        Formula shadow = Projection.exists(HIDDEN, formula, Budget.unlimited());
        assertThat(Variables.of(shadow)).isSubsetOf(X);
        for (int x = -25; x <= 25; x++) {
            Model point = new Model(Map.of(X, BigInteger.valueOf(x)));
            assertThat(point.satisfies(shadow))
                    .as("%s at x = %d", formula, x)
                    .isEqualTo(Enumeration.extendsTo(point, HIDDEN, 4, formula));
        }
    }

    /** An atom with at most one ceiling; nested ones can take a million splinters. */
    private static Formula shallow(Generator generator) {
        return Stream.generate(() -> generator.formula(ALL, 0))
                .filter(atom -> atom.toString().chars().filter(c -> c == '⌈').count() <= 1)
                .findFirst()
                .orElseThrow();
    }
}
