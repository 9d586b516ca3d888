package splinterview.interpolation.paper;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import splinterview.engine.Outcome;
import splinterview.engine.SearchStrategy;
import splinterview.engine.SolverSettings;
import splinterview.limits.Budget;
import splinterview.logic.Formula;
import splinterview.logic.Problem;
import splinterview.logic.Side;
import splinterview.logic.Variables;
import splinterview.proof.Hypothesis;
import splinterview.proof.Refutation;
import splinterview.syntax.Printer;
import splinterview.syntax.itp.Itp;
import splinterview.testing.Generator;
import splinterview.testing.Solving;
import splinterview.testing.Z3;

class PaperAnnotationTest {
    private static final String TWO_BOUNDS = "x + 3y - 2 <= 0\nx - 3y + 1 <= 0";

    private Refutation proof;
    private PaperAnnotation paper;

    private void prove(String a, String b, String... order) {
        assertThat(prove(Itp.problem(a, b), SearchStrategy.OMEGA, order)).isTrue();
    }

    private boolean prove(Problem problem, SearchStrategy strategy, String... order) {
        SolverSettings settings = SolverSettings.DEFAULT.withStrategy(strategy).withOrder(List.of(order));
        if (!(Solving.pair(problem, settings, Budget.unlimited()).run().outcome() instanceof Outcome.Refuted refuted)) {
            return false;
        }
        proof = refuted.proof();
        paper = new PaperAnnotation(refuted.conjunction(), Hypothesis::side);
        return true;
    }

    private String interpolant(Refutation node) {
        return Printer.WRITTEN.string(paper.interpolant(node, Budget.unlimited()));
    }

    private List<String> inequalities() {
        return proof.facts().stream()
                .filter(fact -> !fact.isEquality())
                .map(fact -> Printer.WRITTEN.string(paper.conclusion(fact)) + " ["
                        + Printer.WRITTEN.string(
                                paper.partial(fact).orElseThrow().ofA()) + "]")
                .toList();
    }

    @Test
    void example1() {
        prove("6 | 3z - 2y - 2", "6x - y = 0");

        assertThat(paper.rule(proof)).isEqualTo("ElimEq");
        assertThat(interpolant(proof)).isEqualTo("∃ i ∈ {0..6}. 6 ∣ −2y + i − 2 ∧ 3 ∣ i");
    }

    @Test
    void example3() {
        prove(TWO_BOUNDS, "x >= 0", "x", "y");

        assertThat(inequalities())
                .contains("−x ≤ 0 [0 ≤ 0]", "3y ≤ 0 [x + 3y − 2 ≤ 0]", "−3y + 1 ≤ 0 [x − 3y + 1 ≤ 0]")
                .endsWith("3 ≤ 0 [6x + 1 ≤ 0]");
        assertThat(paper.convexProjection(proof.premises().get(0))).isPresent();
        assertThat(interpolant(proof)).isEqualTo("6x + 1 ≤ 0");
    }

    @Test
    void example4() {
        prove(TWO_BOUNDS, "x >= 0", "y", "x");

        assertThat(proof.branches().stream().map(this::interpolant))
                .containsExactly("2x ≤ 0 ∧ 3 ∣ x + 1", "2x ≤ 0 ∧ 3 ∣ x + 2", "6x + 6 ≤ 0");
        Formula printed = Itp.formula("6x + 1 <= 0 or (2x <= 0 and 3 | x + 2) or (2x <= 0 and 3 | x + 1)");
        assertThat(Z3.equivalent(paper.interpolant(proof, Budget.unlimited()), printed))
                .isTrue();
    }

    @Test
    void example5() {
        prove(TWO_BOUNDS + "\nx - 3y + 2 = 0", "x >= 0");

        assertThat(inequalities()).contains("6y ≤ 0 [x + 3y − 2 ≤ 0]", "−3y + 2 ≤ 0 [0 ≤ 0]");
        assertThat(paper.postponed(proof.premises().get(0)))
                .singleElement()
                .satisfies(step -> assertThat(step.variable() + " ← " + Printer.WRITTEN.string(step.value()))
                        .isEqualTo("x ← 3y − 2"));
        assertThat(paper.rule(proof)).isEqualTo("Comb");
        assertThat(interpolant(proof)).isEqualTo("2x ≤ 0 ∧ 3 ∣ x + 2");
    }

    @Test
    void coversTheSplintersThatScalingSkips() {
        String a = "2x + 4y <= 8\n2x + 4y >= 5\n5 | x - 3y + 2";
        prove(a, "3b + 2x - 3y <= -8\n3b + 2x - 3y >= -8\nx - 2y - 4b <= 15\nx - 2y - 4b >= 12");

        Formula branches = Formula.or(proof.branches().stream()
                .map(branch -> paper.interpolant(branch, Budget.unlimited()))
                .toList());

        assertThat(proof).isInstanceOf(Refutation.Cases.class);
        assertThat(Z3.implies(Itp.formula(a), branches)).isFalse();
        assertThat(Z3.implies(Itp.formula(a), paper.interpolant(proof, Budget.unlimited())))
                .isTrue();
    }

    /** The flaws are all in condition 2. A failure of another condition would be ours, and not the paper's. */
    @Test
    void alwaysFollowsFromAAndHasOnlySharedVariables() {
        int splits = 0;
        for (int seed = 0; seed < 400; seed++) {
            Problem problem = new Generator(seed).pair(2, 3);
            if (!prove(problem, seed % 4 == 0 ? SearchStrategy.FAST : SearchStrategy.OMEGA)) {
                continue;
            }
            Formula candidate = paper.interpolant(proof, Budget.unlimited());
            assertThat(Variables.of(candidate)).isSubsetOf(problem.locality().shared());
            assertThat(Z3.implies(problem.formula(Side.A), candidate))
                    .as("seed %d", seed)
                    .isTrue();
            splits += proof instanceof Refutation.Cases ? 1 : 0;
        }
        assertThat(splits).isGreaterThan(5);
    }
}
