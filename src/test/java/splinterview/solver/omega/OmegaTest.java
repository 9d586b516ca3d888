package splinterview.solver.omega;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import splinterview.limits.Budget;
import splinterview.logic.Problem;
import splinterview.logic.Side;
import splinterview.logic.Variable;
import splinterview.proof.Checker;
import splinterview.proof.Conjunction;
import splinterview.proof.Refutation;
import splinterview.search.Move;
import splinterview.search.Steering;
import splinterview.search.Step;
import splinterview.search.Verdict;
import splinterview.syntax.Printer;
import splinterview.syntax.itp.Itp;
import splinterview.testing.Generator;

class OmegaTest {
    private static final Problem GAP = Itp.problem("x + 3y <= 2\nx - 3y <= -1", "x >= 0");

    private final List<Step> steps = new ArrayList<>();

    private Verdict run(Problem problem, String... order) {
        return new Omega(List.of(order), Steering.NONE, steps::add)
                .decide(Conjunction.of(problem).orElseThrow(), Budget.unlimited());
    }

    private <T> List<T> actions(Class<T> kind) {
        return steps.stream()
                .map(Step::action)
                .filter(kind::isInstance)
                .map(kind::cast)
                .toList();
    }

    @Test
    void exampleThreeNeedsNoSplinter() {
        assertThat(((Verdict.Refuted) run(GAP, "x", "y")).proof()).isInstanceOf(Refutation.Close.class);
        assertThat(actions(Step.Retreat.class)).isEmpty();
    }

    @Test
    void exampleFourMeetsAHoleAndSplitsTheLowerBound() {
        Refutation.Cases proof = (Refutation.Cases) ((Verdict.Refuted) run(GAP, "y", "x")).proof();

        assertThat(proof.assumptions())
                .extracting(fact -> Printer.WRITTEN.string(fact.shown()))
                .containsExactly("x − 3y + 1 = 0", "x − 3y + 2 = 0", "x − 3y + 3 ≤ 0");
        assertThat(actions(Step.Retreat.class))
                .singleElement()
                .satisfies(retreat ->
                        assertThat(retreat.hole().value(Variable.integer("x"))).isZero());
        assertThat(actions(Step.Open.class))
                .extracting(Step.Open::reason)
                .containsExactly(new Step.Thin(Variable.integer("y"), BigInteger.valueOf(3), BigInteger.valueOf(3)));
    }

    @Test
    void anEqualityWithoutAUnitCoefficientIsRenamed() {
        Problem problem = Itp.problem("7x + 12y + 31z = 17", "3x + 5y + 14z = 7");

        Verdict.Satisfied verdict = (Verdict.Satisfied) run(problem);

        assertThat(actions(Step.Derive.class))
                .anyMatch(derive -> derive.fact().justification().rule().equals("Rename"));
        assertThat(verdict.model().satisfies(problem.formula(Side.A))).isTrue();
        assertThat(verdict.model().satisfies(problem.formula(Side.B))).isTrue();
    }

    @Test
    void optionsForetellWhatAMoveMakes() {
        run(GAP, "y", "x");
        Step first = steps.stream()
                .filter(step -> step.action() instanceof Step.Choose)
                .findFirst()
                .orElseThrow();

        assertThat(Omega.options(first.system()))
                .filteredOn(option -> option.move() instanceof Move.Project)
                .extracting(option -> option.variable().orElseThrow() + " " + option.exact() + " " + option.facts()
                        + " " + option.splinters())
                .containsExactly("x true 2 0", "y false 1 2");
    }

    @Test
    void everyPairEndsInACheckedProofOrAModelUnderAnyOrder() {
        int refuted = 0;
        for (int seed = 0; seed < 600; seed++) {
            Problem problem = new Generator(seed).pair(2, 5);
            List<String> order = new ArrayList<>(List.of("a", "b", "x", "y"));
            Collections.shuffle(order, new Random(seed));
            steps.clear();
            Verdict verdict = run(problem, order.subList(0, seed % 5).toArray(String[]::new));
            if (verdict instanceof Verdict.Refuted proof) {
                refuted++;
                Checker.check(Conjunction.of(problem).orElseThrow().hypotheses(), proof.proof(), Budget.unlimited());
                assertThat(actions(Step.Derive.class).stream()
                                .map(Step.Derive::fact)
                                .toList())
                        .doesNotHaveDuplicates()
                        .containsAll(proof.proof().facts());
            } else {
                assertThat(((Verdict.Satisfied) verdict).model())
                        .matches(model -> model.satisfies(problem.formula(Side.A)))
                        .matches(model -> model.satisfies(problem.formula(Side.B)));
            }
        }
        assertThat(refuted).isBetween(100, 500);
    }
}
