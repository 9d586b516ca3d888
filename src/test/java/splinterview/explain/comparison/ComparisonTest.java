package splinterview.explain.comparison;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import splinterview.engine.Answer;
import splinterview.engine.Engine;
import splinterview.engine.InterpolationSystem;
import splinterview.engine.Settings;
import splinterview.engine.Solution;
import splinterview.interpolation.audit.Status;
import splinterview.limits.Budget;
import splinterview.logic.Formula;
import splinterview.logic.Model;
import splinterview.logic.Problem;
import splinterview.solver.cdcl.BooleanGenerator;
import splinterview.syntax.itp.Itp;
import splinterview.testing.Generator;
import splinterview.testing.Z3;

class ComparisonTest {
    private static final Problem GAP = Itp.problem("0 <= x <= 3", "10 <= x <= 20");

    private final Budget budget = Budget.of(Duration.ofMinutes(5));

    private Comparison compare(Problem problem, String... order) {
        return Comparison.of(Engine.solve(problem, Settings.DEFAULT.withOrder(List.of(order)), budget), budget);
    }

    private static Entry entry(Comparison comparison, String name) {
        return comparison.entry(name).orElseThrow(() -> new AssertionError(name + ": " + comparison.absences()));
    }

    private static List<String> arrows(Comparison comparison) {
        return comparison.diagram().arrows().stream()
                .map(arrow -> arrow.stronger().entries().get(0).name() + " → "
                        + arrow.weaker().entries().get(0).name())
                .toList();
    }

    @Test
    void mergesEquivalentsAndDrawsOnlyTheCoveringImplications() {
        Comparison comparison = compare(GAP);

        assertThat(arrows(comparison)).containsExactly("strongest → guarded", "guarded → dual", "dual → weakest");
        assertThat(comparison.group(entry(comparison, "guarded")).entries())
                .extracting(Entry::name)
                .contains("rounding", "paper");
        assertThat(entry(comparison, "guarded").size()).isEqualTo(3);
        assertThat(comparison.isUnique()).isFalse();
    }

    @Test
    void placesACandidateBesideThoseItDoesNotCompareWith() {
        Comparison comparison = compare(GAP).with("own", Itp.formula("0 <= x <= 5"), budget);

        assertThat(arrows(comparison)).contains("strongest → own", "own → dual", "guarded → dual");
        Contrast contrast = Contrast.of(comparison, entry(comparison, "guarded"), entry(comparison, "own"), budget);
        assertThat(List.of(contrast.forward().status(), contrast.backward().status()))
                .containsOnly(Status.FAILS);
        Model negative = contrast.forward().counterModel().orElseThrow();
        assertThat(Contrast.excluding(contrast.second().formula(), negative, budget))
                .isEqualTo(Itp.formula("0 <= x"));
        assertThat(contrast.kin()).isEmpty();
    }

    @Test
    void findsTheStepAtWhichTwoSystemsPart() {
        Comparison comparison = compare(GAP);

        Contrast contrast = Contrast.of(comparison, entry(comparison, "guarded"), entry(comparison, "dual"), budget);

        FirstDifference parting = contrast.parting().orElseThrow();
        assertThat(parting.rule()).isEqualTo("Close");
        assertThat(parting.step()).isEqualTo(comparison.base().run().steps().size() - 1);
        assertThat(Z3.equivalent(parting.second().formula(), Itp.formula("x <= 9")))
                .isTrue();
    }

    @Test
    void partsAtTheFirstTightenWhereOneSystemHandsOver() {
        Comparison comparison = compare(Itp.problem("x + 3y <= 2\nx - 3y <= -1", "x >= 0"), "x", "y");

        Contrast contrast = Contrast.of(comparison, entry(comparison, "guarded"), entry(comparison, "paper"), budget);

        assertThat(contrast.parting().orElseThrow().rule()).isEqualTo("Tighten");
        assertThat(comparison.entries())
                .extracting(Entry::name)
                .contains("order y, x")
                .doesNotContain("order x, y");
        assertThat(comparison.isUnique()).isTrue();
    }

    @Test
    void keepsAnUnsoundResultOutOfTheDiagram() {
        Comparison comparison = compare(Itp.problem("1 <= y <= 2", "y = 3z"));

        assertThat(comparison.entry("paper")).isEmpty();
        assertThat(comparison.absences())
                .singleElement()
                .satisfies(absence -> assertThat(absence.reason()).startsWith("unsound: Comb at step"));
    }

    @Test
    void saysWhatALimitKeptOut() {
        Solution solution = Engine.solve(GAP, Settings.DEFAULT, budget);
        Budget spent = Budget.unlimited();
        spent.cancel();

        Comparison comparison = Comparison.of(solution, spent);

        assertThat(comparison.absences())
                .isNotEmpty()
                .allMatch(absence -> absence.reason().contains("cancelled"));
    }

    @Test
    void eachSlackUpToTheMostGivesAWeakerInterpolant() {
        Solution solution = Engine.solve(GAP, Settings.DEFAULT, budget);

        Slack slack = Slack.of(Comparison.of(solution, budget), InterpolationSystem.WEAKEST)
                .orElseThrow();

        assertThat(slack).isEqualTo(new Slack(InterpolationSystem.GUARDED, BigInteger.valueOf(6)));
        for (int k = 0; k <= 6; k++) {
            Settings slackened = slack.apply(Settings.DEFAULT, BigInteger.valueOf(k));
            Answer answer =
                    Engine.interpolate(solution.run(), slackened, budget).answer();
            assertThat(Z3.equivalent(((Answer.Interpolant) answer).formula(), Itp.formula("x <= " + (3 + k))))
                    .isTrue();
        }
    }

    @Test
    void offersTheSlackOfRoundingWhereGuardedHasNoBoundaryToMove() {
        Comparison comparison = compare(Itp.problem("a <= 3\nx <= 3a", "x >= 19"), "x");

        assertThat(Slack.of(comparison, InterpolationSystem.GUARDED).map(Slack::system))
                .contains(InterpolationSystem.ROUNDING);
    }

    @Test
    void strongestImpliesEveryInterpolantAndEveryInterpolantImpliesWeakest() {
        int chains = 0;
        for (int seed = 0; seed < 60; seed++) {
            Problem problem = new Generator(seed).pair(seed % 2 + 1, 3);
            Solution solution = Engine.solve(problem, Settings.DEFAULT, budget);
            if (solution.answer() instanceof Answer.Interpolant) {
                Comparison comparison = Comparison.of(solution, budget);
                Formula strongest = entry(comparison, "strongest").formula();
                Formula weakest = entry(comparison, "weakest").formula();
                for (Entry entry : comparison.entries()) {
                    assertThat(Z3.implies(strongest, entry.formula()) && Z3.implies(entry.formula(), weakest))
                            .as("seed %d, %s", seed, entry)
                            .isTrue();
                }
                assertDrawnAsTheOracleHasIt(comparison.diagram());
                chains += comparison.diagram().groups().size() > 2 ? 1 : 0;
            }
        }
        assertThat(chains).isGreaterThan(5);
    }

    @Test
    void comparesTheThreeLabellingsOfABooleanProblem() {
        int different = 0;
        for (int seed = 0; seed < 40; seed++) {
            Solution solution = Engine.solve(new BooleanGenerator(seed).pair(), Settings.DEFAULT, budget);
            if (solution.answer() instanceof Answer.Interpolant
                    && Variant.all(solution).stream().noneMatch(Variant::isOrder)) {
                Comparison comparison = Comparison.of(solution, budget);
                assertThat(comparison.entries())
                        .extracting(Entry::name)
                        .contains("McMillan", "Pudlák", "dual McMillan");
                assertDrawnAsTheOracleHasIt(comparison.diagram());
                different += comparison.diagram().groups().size() > 1 ? 1 : 0;
            }
        }
        assertThat(different).isPositive();
    }

    private static void assertDrawnAsTheOracleHasIt(Diagram diagram) {
        for (Group one : diagram.groups()) {
            for (Entry member : one.entries()) {
                assertThat(Z3.equivalent(member.formula(), one.shortest().formula()))
                        .isTrue();
            }
            for (Group other : diagram.groups()) {
                if (!diagram.undecided().contains(new Diagram.Arrow(one, other))) {
                    assertThat(diagram.implies(one, other))
                            .isEqualTo(Z3.implies(
                                    one.shortest().formula(), other.shortest().formula()));
                }
            }
        }
    }
}
