package splinterview.interpolation.paper;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import splinterview.limits.Budget;
import splinterview.logic.Assertion;
import splinterview.logic.Constraint;
import splinterview.logic.Formula;
import splinterview.logic.Model;
import splinterview.logic.Substitution;
import splinterview.logic.Term;
import splinterview.logic.Variable;
import splinterview.logic.Variables;
import splinterview.syntax.Printer;
import splinterview.syntax.itp.Itp;
import splinterview.testing.Generator;
import splinterview.testing.Z3;

class ExactProjectionTest {
    private static ExactProjection project(String conjuncts, String... variables) {
        return ExactProjection.of(
                Itp.side(conjuncts).stream().map(Assertion::formula).toList(),
                Generator.variables(variables),
                Budget.unlimited());
    }

    private static String text(List<Formula> conjuncts) {
        return Printer.WRITTEN.string(Formula.and(conjuncts));
    }

    @Test
    void homogenisesAndEnumeratesAsInExample1() {
        ExactProjection run = project("6 | 3z - 2y - 2", "z");

        assertThat(text(run.rounds().get(0).homogenised())).isEqualTo("6 ∣ σ − 2y − 2 ∧ 3 ∣ σ");
        assertThat(Printer.WRITTEN.string(run.result())).isEqualTo("∃ i ∈ {0..6}. 6 ∣ −2y + i − 2 ∧ 3 ∣ i");
    }

    @Test
    void multipliesAStridesPeriodWithItsTerm() {
        ExactProjection.Round round =
                project("5 | 2x + y\n3x - z = 0", "x").rounds().get(0);

        assertThat(round.lcm()).isEqualTo(6);
        assertThat(text(round.multiplied())).isEqualTo("15 ∣ 6x + 3y ∧ 6x − 2z = 0");
        assertThat(text(round.after())).isEqualTo("15 ∣ 3y + 2z ∧ 6 ∣ 2z");
    }

    @Test
    void dropsALoneInequality() {
        assertThat(project("3x + y <= 0\ny = z", "x").result()).isEqualTo(Itp.formula("y = z"));
    }

    @Test
    void refusesTwoInequalities() {
        assertThatIllegalArgumentException().isThrownBy(() -> project("x <= 0\nx >= y", "x"));
    }

    @Test
    void holdsExactlyWhereTheInputHasASolution() {
        List<Variable> all = Generator.variables("x", "a", "b");
        Variable x = all.get(0);
        int inside = 0;
        for (int seed = 0; seed < 60; seed++) {
            Generator random = new Generator(seed);
            List<Formula> conjuncts = new ArrayList<>(List.of(Constraint.atMostZero(random.linear(all, 3))));
            IntStream.range(0, random.between(1, 2)).forEach(i -> {
                Term t = random.linear(all, 3).plus(random.between(-4, 4));
                conjuncts.add(
                        random.between(0, 1) == 0
                                ? Constraint.zero(t)
                                : new Formula.Stride(BigInteger.valueOf(random.between(2, 4)), t));
            });

            Formula result = ExactProjection.of(conjuncts, all.subList(1, 3), Budget.unlimited())
                    .result();

            assertThat(Variables.of(result)).isSubsetOf(x);
            for (int value = -2; value <= 2; value++) {
                Formula there = new Substitution(Map.of(x, Term.constant(value)), Budget.unlimited())
                        .apply(Formula.and(conjuncts));
                boolean solvable = Z3.satisfiable(there);
                assertThat(Model.EMPTY.with(x, BigInteger.valueOf(value)).satisfies(result))
                        .as("%s at x = %d", conjuncts, value)
                        .isEqualTo(solvable);
                inside += solvable ? 1 : 0;
            }
        }
        assertThat(inside).isBetween(50, 250);
    }
}
