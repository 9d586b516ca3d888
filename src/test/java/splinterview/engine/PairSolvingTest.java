package splinterview.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import splinterview.limits.Budget;
import splinterview.logic.Formula;
import splinterview.logic.Problem;
import splinterview.logic.Side;
import splinterview.logic.Variable;
import splinterview.proof.Refutation;
import splinterview.proof.resolution.Literal;
import splinterview.search.Step;
import splinterview.syntax.Printer;
import splinterview.syntax.SmtPrinter;
import splinterview.syntax.itp.Itp;
import splinterview.testing.Solving;
import splinterview.testing.Z3;

class PairSolvingTest {
    private static final Problem PUGH = Itp.problem("27 <= 11x + 13y <= 45", "-10 <= 7x - 9y <= 4");

    private static Answer answer(Problem problem, SolverSettings settings) {
        return Solving.pair(problem, settings, Budget.unlimited()).answer();
    }

    private static Formula interpolant(Problem problem, SolverSettings settings) {
        return ((Answer.Interpolant) answer(problem, settings)).formula();
    }

    private static String text(Problem problem, SolverSettings settings) {
        return Printer.READABLE.string(interpolant(problem, settings));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            6 | 3z - 2y - 2;             6x - y = 0;                    '';     3 ∣ y + 1
            x + 3y <= 2, x - 3y <= -1;   x >= 0;                        x, y;   x ≤ −1
            x + 3y <= 2, x - 3y <= -1;   x >= 0;                        y, x;   x ≤ −1
            1 <= y <= 2;                 y - 3z = 0;                    '';     1 ≤ y ≤ 2
            27 <= 11x + 13y <= 45;       -10 <= 7x - 9y <= 4;           '';     27 ≤ 11x + 13y ≤ 45
            -1 <= y + 4x <= 0;           1 <= y + 4z <= 2;              y;      (y + 1) mod 4 ≤ 1
            -99999 <= y + 200000x <= 0;  1 <= y + 200000z <= 100000;    y;      (y + 99999) mod 200000 ≤ 99999
            x = 2y;                      x = 2z + 1;                    '';     2 ∣ x
            '';                          x < 0, x > 0;                  '';     ⊤
            2x = 1;                      '';                            '';     ⊥
            x > 0;                       y < 0, y > 0;                  '';     ⊤
            """)
    void knownPairsHaveShortInterpolants(String a, String b, String order, String expected) {
        assertThat(text(Itp.problem(a, b), SolverSettings.DEFAULT.withOrder(Itp.names(order))))
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @EnumSource(value = InterpolationSystem.class, names = "PAPER", mode = EnumSource.Mode.EXCLUDE)
    void everySoundSystemInterpolatesWithEveryStrategy(InterpolationSystem system) {
        Problem choice = Itp.problem("x = 2a or x = 4a + 1\ny = abs(a)", "x = 4b + 3 or y < 0");
        for (SearchStrategy strategy : SearchStrategy.values()) {
            for (Problem problem : List.of(PUGH, choice)) {
                SolverSettings settings =
                        SolverSettings.DEFAULT.withSystem(system).withStrategy(strategy);
                assertThat(Z3.findsFault(problem, interpolant(problem, settings)))
                        .isFalse();
                assertThat(Z3.findsFault(problem, interpolant(problem, settings.withStrides(true))))
                        .isFalse();
            }
        }
    }

    @Test
    void dualExchangesTheSidesOfAResolutionProofToo() {
        CutProof guarded = Solving.pair(
                Itp.problem("x <= 0 or y <= 0", "x >= 9, y >= 9"), SolverSettings.DEFAULT, Budget.unlimited());

        CutProof dual = guarded.under(SolverSettings.DEFAULT.withSystem(InterpolationSystem.DUAL), Budget.unlimited());

        assertThat(Z3.equivalent(((Answer.Interpolant) dual.answer()).formula(), Itp.formula("x <= 8 or y <= 8")))
                .isTrue();
        Literal shared = new Literal(Itp.formula("x + y <= 0"), true);
        assertThat(dual.resolution().orElseThrow().label(shared)).contains(Side.A);
    }

    @Test
    void theProjectionsAreTheTwoExtremes() {
        Problem problem = Itp.problem("x = 2a, a <= 0", "x >= b, b >= 5");

        assertThat(text(problem, SolverSettings.DEFAULT.withSystem(InterpolationSystem.STRONGEST)))
                .isEqualTo("2 ∣ x ∧ x ≤ 0");
        assertThat(text(problem, SolverSettings.DEFAULT.withSystem(InterpolationSystem.WEAKEST)))
                .isEqualTo("x ≤ 4");
    }

    @Test
    void simplestIsNoLongerThanAnyTraversal() {
        long simplest = SmtPrinter.size(
                interpolant(PUGH, SolverSettings.DEFAULT.withSystem(InterpolationSystem.SIMPLEST)), Budget.unlimited());
        for (InterpolationSystem system :
                List.of(InterpolationSystem.GUARDED, InterpolationSystem.ROUNDING, InterpolationSystem.DUAL)) {
            assertThat(SmtPrinter.size(
                            interpolant(PUGH, SolverSettings.DEFAULT.withSystem(system)), Budget.unlimited()))
                    .isGreaterThanOrEqualTo(simplest);
        }
    }

    @Test
    void slackMovesTheBoundaryAsFarAsBAllows() {
        Problem problem = Itp.problem("x <= 0", "x >= 5");

        assertThat(text(problem, SolverSettings.DEFAULT.withSlack(BigInteger.TWO)))
                .isEqualTo("x ≤ 2");
        assertThat(text(problem, SolverSettings.DEFAULT.withSlack(BigInteger.TEN)))
                .isEqualTo("x ≤ 4");
    }

    @Test
    void aModelListsEveryVariableOfTheInputAndNoOther() {
        Answer.Satisfiable answer =
                (Answer.Satisfiable) answer(Itp.problem("3 | x + 1, z - z = 0", "x >= y"), SolverSettings.DEFAULT);

        assertThat(answer.model().values().keySet()).extracting(Variable::name).containsExactly("x", "y", "z");
    }

    @Test
    void aSpentBudgetIsUnknownAndKeepsTheSteps() {
        CutProof solution = Solving.pair(
                PUGH,
                SolverSettings.DEFAULT.withStrategy(SearchStrategy.OMEGA),
                Budget.unlimited().part(100));

        assertThat(solution.answer()).isEqualTo(new Answer.Unknown("no answer within 100 units of work"));
        assertThat(solution.run().steps()).isNotEmpty();
    }

    @Test
    void autoLeavesOmegaWhenTheProofGrowsLong() {
        Problem rhombus = Itp.problem("0 <= 283000x - 245001y <= 999", "1 <= 283001x - 245000y <= 1000");

        CutProof small = Solving.pair(PUGH, SolverSettings.DEFAULT, Budget.unlimited());
        CutProof large = Solving.pair(rhombus, SolverSettings.DEFAULT, Budget.unlimited());

        assertThat(small.method().strategy()).isEqualTo(SearchStrategy.OMEGA);
        assertThat(large.method().strategy()).isEqualTo(SearchStrategy.FAST);
        assertThat(small.run().steps()).anyMatch(step -> step.action() instanceof Step.Choose);
        assertThat(((Outcome.Refuted) large.run().outcome()).proof()).isInstanceOf(Refutation.Close.class);
    }
}
