package splinterview.solver.encoding;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import splinterview.limits.Budget;
import splinterview.logic.Assertion;
import splinterview.logic.Constraint;
import splinterview.logic.Formula;
import splinterview.logic.Problem;
import splinterview.logic.Term;
import splinterview.proof.resolution.Resolution;
import splinterview.solver.branchcut.FastStrategy;
import splinterview.solver.cdcl.Puzzles;
import splinterview.syntax.itp.Itp;
import splinterview.testing.Generator;
import splinterview.testing.Z3;

class HullsTest {
    private static final Budget BUDGET = Budget.unlimited();

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "x = 1 or x = 3; x = 1 or x = 3",
                "(x = 1 and y = 2 and z > 0) or (x = 3 and y = 6); y = 2x and (x = 1 or x = 3)",
                "(z > 0 -> x <= 1) and (z <= 0 -> 2x <= 9); x <= 4",
                "not (x > 1 and x > 5); x <= 5",
                "x=1 or x=2 or x=3 or x=4 or x=5 or x=6 or x=7 or x=8 or x=20; 1 <= x <= 20",
                "x != 0; true",
                "x <= 0 or y <= 0; true"
            })
    void states(String formula, String expected) {
        assertThat(Z3.equivalent(hulls(Itp.formula(formula)), Itp.formula(expected)))
                .isTrue();
    }

    @Test
    void statesOnlyWhatFollows() {
        int stated = 0;
        for (int seed = 0; seed < 300; seed++) {
            Formula formula = formula(new Generator(seed), 3);
            Formula hulls = hulls(formula);
            assertThat(Z3.implies(formula, hulls)).as("seed %d", seed).isTrue();
            stated += hulls.equals(Formula.TRUE) ? 0 : 1;
        }
        assertThat(stated).isGreaterThan(30);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "x' = x + 1 or x' = x + 3; x60 < 60",
                "x' = x + 2 or x' = x - 4; 2 | x60 + 1",
                "(x' = x + 1 and y' = y + 2) or (x' = x + 3 and y' = y + 6); y60 != 2 x60"
            })
    void sixtyTurnsOfALoopNeedNoExponentialProof(String body, String last) {
        StringBuilder[] sides = {new StringBuilder("x0 = 0 and y0 = 0\n"), new StringBuilder(last + "\n")};
        for (int i = 0; i < 60; i++) {
            sides[i / 30]
                    .append(body.replace(" + ", i + " + ")
                            .replace(" - ", i + " - ")
                            .replace("'", Integer.toString(i + 1)))
                    .append('\n');
        }
        Resolution proof = Puzzles.refute(
                Itp.problem(sides[0].toString(), sides[1].toString()), FastStrategy::decide, BUDGET.part(2_000_000));
        assertThat(proof.lemmas().size()).isLessThan(2000);
    }

    private static Formula hulls(Formula formula) {
        List<Assertion> side =
                Hulls.strengthen(Problem.of(formula, Formula.TRUE), BUDGET).a();
        return Formula.and(side.stream().skip(1).map(Assertion::formula).toList());
    }

    /** The atoms have few terms between them, so that cases often bound the same one. */
    private static Formula formula(Generator random, int depth) {
        if (depth == 0) {
            Term t = Term.of(Generator.variables("x", "x", "y").get(random.between(0, 2)))
                    .times(BigInteger.valueOf(random.between(-1, 3)))
                    .plus(random.between(-6, 6));
            return random.between(0, 1) == 0 ? Constraint.zero(t) : Constraint.atMostZero(t);
        }
        List<Formula> parts = new ArrayList<>();
        for (int i = 0; i < 3; i++) {
            parts.add(formula(random, random.between(0, depth - 1)));
        }
        return switch (random.between(0, 4)) {
            case 0 -> Formula.and(parts);
            case 1 -> Formula.or(parts);
            case 2 -> Formula.not(Formula.and(parts.subList(0, 2)));
            case 3 -> Formula.or(parts.subList(0, 2));
            default -> Formula.ite(parts.get(0), parts.get(1), parts.get(2));
        };
    }
}
