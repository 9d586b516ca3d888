package splinterview.solver.cdcl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import splinterview.interpolation.Labelling;
import splinterview.limits.Budget;
import splinterview.logic.Constraint;
import splinterview.logic.Formula;
import splinterview.logic.Problem;
import splinterview.proof.InvalidProof;
import splinterview.proof.resolution.Clauses;
import splinterview.proof.resolution.Literal;
import splinterview.solver.encoding.Literals;
import splinterview.solver.encoding.TseitinEncoder;
import splinterview.solver.hull.Hull;
import splinterview.solver.hull.Hulls;
import splinterview.syntax.itp.Itp;
import splinterview.testing.Generator;
import splinterview.testing.Z3;

class HullProverTest {
    private static final Budget BUDGET = Budget.unlimited();

    @Test
    void derivesEveryBoundThatIsFound() {
        int derived = 0;
        for (int seed = 0; seed < 400; seed++) {
            Hulls hulls = Hulls.of(TseitinEncoder.encode(loop(new Generator(seed), 1), BUDGET), Long.MAX_VALUE, BUDGET);
            for (Hull hull : hulls.all()) {
                HullProver prover = new HullProver(hull, hulls.clauses());
                for (Literal bound : hull.bounds()) {
                    assertThat(prover.prove(bound, BUDGET).literals())
                            .as("seed %d", seed)
                            .isSubsetOf(bound);
                    derived++;
                }
            }
        }
        assertThat(derived).isGreaterThan(500);
    }

    @Test
    void derivesTheStrideOfManyCases() {
        String cases = IntStream.range(0, 12)
                .mapToObj(i -> "(x = %d + z and y = %d)".formatted(3 * i * i, i * i))
                .collect(Collectors.joining(" or "));
        Hulls hulls = Hulls.of(TseitinEncoder.encode(Itp.problem(cases, ""), BUDGET), Long.MAX_VALUE, BUDGET);
        Hull hull = hulls.all().get(0);
        HullProver prover = new HullProver(hull, hulls.clauses());
        hull.bounds()
                .forEach(bound ->
                        assertThat(prover.prove(bound, BUDGET).literals()).containsExactly(bound));
        assertThat(Z3.implies(
                        Formula.and(hull.bounds().stream().map(Literal::formula).toList()), Itp.formula("x = z + 3y")))
                .isTrue();
    }

    @Test
    void refusesABoundThatDoesNotFollow() {
        Clauses clauses =
                TseitinEncoder.encode(Itp.problem("x = 1 or x = 3", ""), BUDGET).clauses();
        Literal wrong = Literals.of((Constraint) Itp.formula("x <= 2"));
        HullProver prover = new HullProver(new Hull(List.of(wrong), clauses.inputs()), clauses);
        assertThatThrownBy(() -> prover.prove(wrong, BUDGET)).isInstanceOf(InvalidProof.class);
    }

    @ParameterizedTest
    @EnumSource
    void keepsModelsAndInterpolants(Labelling labelling) {
        int proofs = 0;
        for (int seed = 0; seed < 100; seed++) {
            Problem problem = loop(new Generator(seed), 3);
            ClauseDatabase database =
                    DpllT.strengthened(TseitinEncoder.encode(problem, BUDGET), Long.MAX_VALUE, BUDGET);
            proofs += Puzzles.judge(problem, database, labelling) ? 1 : 0;
        }
        assertThat(proofs).isBetween(15, 85);
    }

    /** A few turns of a loop with nested branches, each turn on a random side. */
    private static Problem loop(Generator random, int turns) {
        List<StringBuilder> sides = List.of(new StringBuilder("x0 = 0, y0 = 0\n"), new StringBuilder());
        for (int i = 0; i < turns; i++) {
            String turn = "t' = x# + %d, (%s)\n".formatted(random.between(0, 2), branches(random, 2));
            sides.get(random.between(0, 1)).append(turn.replace("#", "" + i).replace("'", "" + (i + 1)));
        }
        sides.get(1).append("x%1$d + %2$d y%1$d = %3$d".formatted(turns, random.between(0, 2), random.between(0, 12)));
        return Itp.problem(sides.get(0).toString(), sides.get(1).toString());
    }

    private static String branches(Generator random, int depth) {
        if (depth == 0) {
            String x = List.of("x' = x# + %d", "x' = t' + %d", "2x' = 2t' + 2 * %d", "t' <= x' <= x# + %d")
                    .get(random.between(0, 3));
            String y = List.of("y' = y# + %d", "y' = y# + x' - x# + %d", "y' >= y# + %d")
                    .get(random.between(0, 2));
            return x.formatted(random.between(0, 3)) + " and " + y.formatted(random.between(0, 2));
        }
        String condition = List.of("x# > 1", "y# = 2", "z# <= 0").get(random.between(0, 2));
        return List.of("(%2$s) or (%3$s)", "(%1$s -> (%2$s)) and (not (%1$s) -> (%3$s))", "(%1$s and (%2$s)) or (%3$s)")
                .get(random.between(0, 2))
                .formatted(
                        condition,
                        branches(random, random.between(0, depth - 1)),
                        branches(random, random.between(0, depth - 1)));
    }
}
