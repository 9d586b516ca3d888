package splinterview.explain.comparison;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.time.Duration;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import splinterview.engine.Answer;
import splinterview.engine.InterpolationSystem;
import splinterview.engine.SolverSettings;
import splinterview.explain.exploration.Exploration;
import splinterview.explain.exploration.SolvedExploration;
import splinterview.explain.exploration.Source;
import splinterview.interpolation.audit.Status;
import splinterview.limits.Budget;
import splinterview.logic.Assertion;
import splinterview.logic.Formula;
import splinterview.logic.Model;
import splinterview.logic.Problem;
import splinterview.logic.Side;
import splinterview.solver.cdcl.BooleanGenerator;
import splinterview.syntax.Printer;
import splinterview.syntax.itp.Itp;
import splinterview.testing.Generator;
import splinterview.testing.Z3;

class ComparisonTest {
    private static final Problem GAP = Itp.problem("0 <= x <= 3", "10 <= x <= 20");

    private final Budget budget = Budget.of(Duration.ofMinutes(5));

    private Comparison compare(Problem problem, String... order) {
        return Comparison.of(solve(problem, order), budget);
    }

    private SolvedExploration solve(Problem problem, String... order) {
        Source source = new Source.Pair(lines(problem.a()), lines(problem.b()));
        return SolvedExploration.of(
                Exploration.of(source).withSettings(SolverSettings.DEFAULT.withOrder(List.of(order))), budget);
    }

    private static String lines(List<Assertion> assertions) {
        return assertions.stream()
                .map(assertion -> Printer.WRITTEN.string(assertion.formula()))
                .collect(Collectors.joining("\n"));
    }

    @Test
    void eachEntryAtALaterCutIsTheAnswerOfItsSettingsAndInterpolatesTheTruePair() {
        Exploration third = Exploration.of(new Source.Sequence("""
                part init: i0 = 0, j0 = 0
                part first: i1 = i0 + 1, j1 = j0 + 2
                part second: i2 = i1 + 1, j2 = j1 + 2
                part error: i2 >= 100, j2 != 2 i2
                """, 2));
        SolvedExploration solved = SolvedExploration.of(third, budget);

        Comparison comparison = Comparison.of(solved, budget);

        assertThat(Z3.equivalent(entry(comparison, "strongest").formula(), Itp.formula("i2 = 2, j2 = 4")))
                .isTrue();
        assertThat(Z3.equivalent(entry(comparison, "weakest").formula(), Itp.formula("i2 < 100 or j2 = 2 i2")))
                .isTrue();
        for (Entry entry : comparison.entries()) {
            Exploration adopted = comparison.giving(entry, third).orElseThrow();
            Answer answer = SolvedExploration.of(adopted, budget).solution().answer();
            assertThat(((Answer.Interpolant) answer).formula()).as(entry.name()).isEqualTo(entry.formula());
            assertThat(Z3.implies(solved.truePair().formula(Side.A), entry.formula()))
                    .isTrue();
            assertThat(Z3.implies(solved.truePair().formula(Side.B), Formula.not(entry.formula())))
                    .isTrue();
        }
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

        FirstDifference difference = contrast.difference().orElseThrow();
        assertThat(difference.rule()).isEqualTo("Close");
        assertThat(difference.step())
                .isEqualTo(comparison.base().solution().run().steps().size() - 1);
        assertThat(Z3.equivalent(difference.second().formula(), Itp.formula("x <= 9")))
                .isTrue();
    }

    @Test
    void partsAtTheFirstTightenWhereOneSystemHandsOver() {
        Comparison comparison = compare(Itp.problem("x + 3y <= 2\nx - 3y <= -1", "x >= 0"), "x", "y");

        Contrast contrast = Contrast.of(comparison, entry(comparison, "guarded"), entry(comparison, "paper"), budget);

        assertThat(contrast.difference().orElseThrow().rule()).isEqualTo("Tighten");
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
        SolvedExploration solved = solve(GAP);
        Budget spent = Budget.unlimited();
        spent.cancel();

        Comparison comparison = Comparison.of(solved, spent);

        assertThat(comparison.absences())
                .isNotEmpty()
                .allMatch(absence -> absence.reason().contains("cancelled"));
    }

    @Test
    void eachSlackUpToTheMostGivesAWeakerInterpolant() {
        SolvedExploration solved = solve(GAP);

        Slack slack = Slack.of(Comparison.of(solved, budget), InterpolationSystem.WEAKEST)
                .orElseThrow();

        assertThat(slack).isEqualTo(new Slack(InterpolationSystem.GUARDED, BigInteger.valueOf(6)));
        for (int k = 0; k <= 6; k++) {
            SolverSettings slackened = slack.apply(SolverSettings.DEFAULT, BigInteger.valueOf(k));
            Answer answer = solved.solution().under(slackened, budget).answer();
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
            SolvedExploration solved = solve(problem);
            if (solved.solution().answer() instanceof Answer.Interpolant) {
                Comparison comparison = Comparison.of(solved, budget);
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
            SolvedExploration solved = solve(new BooleanGenerator(seed).pair());
            if (solved.solution().answer() instanceof Answer.Interpolant
                    && Variant.all(solved).stream().noneMatch(Variant::isOrder)) {
                Comparison comparison = Comparison.of(solved, budget);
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
