package splinterview.solver.branchcut;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import splinterview.interpolation.SoundAnnotation;
import splinterview.interpolation.audit.Craig;
import splinterview.interpolation.audit.Status;
import splinterview.limits.Budget;
import splinterview.logic.Assertion;
import splinterview.logic.Constraint;
import splinterview.logic.Formula;
import splinterview.logic.Problem;
import splinterview.logic.Side;
import splinterview.logic.Term;
import splinterview.logic.Variable;
import splinterview.proof.Checker;
import splinterview.proof.Conjunction;
import splinterview.proof.Refutation;
import splinterview.search.Verdict;
import splinterview.syntax.itp.Itp;
import splinterview.testing.Generator;
import splinterview.testing.Z3;

class FastStrategyTest {
    private static final long TICKS = 20_000_000;

    /** The checked proof; or empty, after checking the model. */
    private static Optional<Refutation> decide(Problem problem) {
        Conjunction conjunction = Conjunction.of(problem).orElseThrow();
        Verdict verdict = FastStrategy.decide(conjunction, Budget.unlimited().part(TICKS));
        if (verdict instanceof Verdict.Refuted refuted) {
            Checker.check(conjunction.hypotheses(), refuted.proof(), Budget.unlimited());
            return Optional.of(refuted.proof());
        }
        Formula both = Formula.and(problem.formula(Side.A), problem.formula(Side.B));
        assertThat(((Verdict.Satisfied) verdict).model().satisfies(both))
                .as("%s", problem)
                .isTrue();
        return Optional.empty();
    }

    @Test
    void randomPairsEndInAModelOrAnInterpolant() {
        int splits = 0;
        for (int seed = 0; seed < 300; seed++) {
            Generator generator = new Generator(seed);
            Problem problem = seed % 2 == 0
                    ? generator.pair(2, 3 + seed % 10)
                    : Problem.of(slabs(generator, "a", "c", "e"), slabs(generator, "b", "d", "f"));
            Optional<Refutation> proof = decide(problem);
            if (proof.isPresent() && (proof.get() instanceof Refutation.Cases || seed % 8 == 0)) {
                splits += proof.get() instanceof Refutation.Cases ? 1 : 0;
                Formula interpolant = SoundAnnotation.guarded(
                                Conjunction.of(problem).orElseThrow().locality())
                        .interpolant(proof.get(), Budget.unlimited());
                if (seed % 2 == 0) {
                    assertThat(Z3.findsFault(problem, interpolant))
                            .as("%s", problem)
                            .isFalse();
                } else {
                    // Z3 cannot decide the slabs, so their conditions are decided here, with replayed proofs.
                    assertThat(Craig.check(problem, interpolant, Budget.unlimited())
                                    .status())
                            .as("%s", problem)
                            .isEqualTo(Status.HOLDS);
                }
            }
        }
        assertThat(splits).isGreaterThan(3);
    }

    /** Four slabs; with those of the other side they make a cell that holds about one lattice point. */
    private static Formula slabs(Generator generator, String... locals) {
        List<Variable> variables = new ArrayList<>(Generator.variables(locals));
        variables.addAll(Generator.variables("x", "y"));
        List<Formula> bounds = new ArrayList<>();
        for (int i = 0; i < 4; i++) {
            Term t = generator.linear(variables, 12).plus(generator.between(-20, 20));
            bounds.add(Constraint.atMostZero(t));
            bounds.add(Constraint.atMostZero(t.negate().plus(-9)));
        }
        return Formula.and(bounds);
    }

    @Test
    void unboundedSlabsInManyVariablesAreDecided() {
        int refuted = 0;
        for (int seed = 0; seed < 40; seed++) {
            Generator generator = new Generator(seed);
            List<Variable> variables = new ArrayList<>();
            for (int i = 0; i < 4 + seed % 12; i++) {
                variables.add(Variable.integer("x" + i));
            }
            Term u = generator.linear(variables, 9);
            Term v = generator.linear(variables, 9);
            // A small triangle in (u, v), which need not hold a lattice point, times a cone.
            List<Formula> triangle = new ArrayList<>();
            for (int[] side : new int[][] {{5, 2}, {-3, 4}, {-1, -7}}) {
                Term t = Term.sum(BigInteger.valueOf(side[0]), u, BigInteger.valueOf(side[1]), v);
                triangle.add(Constraint.atMostZero(t.plus(generator.between(-5, 2))));
            }
            Formula cone = Constraint.atMostZero(generator.linear(variables, 9).plus(50));
            Problem problem = new Problem(List.of(Assertion.of(Formula.and(triangle))), List.of(Assertion.of(cone)));
            refuted += decide(problem).isPresent() ? 1 : 0;
        }
        assertThat(refuted).isBetween(5, 35);
    }

    @Test
    void hugeCoefficientsCostNoSplinters() {
        Problem rhombus = Itp.problem(
                "0 <= 2830000000000x - 2450000000001y <= 9999999999",
                "1 <= 2830000000001x - 2450000000000y <= 10000000000");

        assertThat(decide(rhombus))
                .hasValueSatisfying(proof -> assertThat(proof.nodes()).hasSizeLessThan(10));
    }

    @Test
    void anUnrolledLoopCostsAboutLinearWork() {
        assertThat(workOnLoop(2_000)).isLessThan(20 * workOnLoop(200));
    }

    private static long workOnLoop(int rounds) {
        StringBuilder loop = new StringBuilder("i0 = 0, s0 = 0");
        for (int k = 1; k <= rounds; k++) {
            loop.append(
                    "\n0 <= d%2$d <= 3, 1 <= i%2$d - i%1$d <= 1 + d%2$d, s%2$d = s%1$d + 2d%2$d".formatted(k - 1, k));
        }
        Problem problem = Itp.problem(loop.toString(), "2i%1$d - s%1$d > 2 * %1$d".formatted(rounds));
        Budget budget = Budget.unlimited();
        assertThat(FastStrategy.decide(Conjunction.of(problem).orElseThrow(), budget))
                .isInstanceOf(Verdict.Refuted.class);
        return budget.progress();
    }

    @Test
    void aSystemOfManyBlocksIsDecidedOnBothSidesOfItsBound() {
        int turns = 1_500;
        StringBuilder a = new StringBuilder("i0 = 0, s0 = 0\n");
        for (int k = 1; k <= turns; k++) {
            a.append("0 <= d%2$d <= 2, 1 <= i%2$d - i%1$d <= 1 + d%2$d, s%2$d = s%1$d + 3 d%2$d\n".formatted(k - 1, k));
        }
        String b = "3 i%1$d - s%1$d >= 3 * %1$d".formatted(turns);
        assertThat(decide(Itp.problem(a.toString(), b))).isEmpty();
        assertThat(decide(Itp.problem(a.toString(), b + " + 1"))).isPresent();
    }

    @Test
    void oppositeBoundsAreSubstitutedLikeAnEquality() {
        assertThat(decide(Itp.problem("0 <= a - 2x <= 0\na + 2y = z", "2 | z + 1")))
                .isPresent();
        assertThat(decide(Itp.problem("0 <= a - 2x <= 0\na + 3y = z", "2 | z + 1")))
                .isEmpty();
    }
}
