package splinterview.explain.exploration.experiment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.math.BigInteger;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import splinterview.explain.exploration.Exploration;
import splinterview.explain.exploration.Runs;
import splinterview.explain.exploration.Samples;
import splinterview.explain.exploration.Source;
import splinterview.limits.Budget;
import splinterview.syntax.itp.Itp;

class ExperimentsTest {
    private static Trial run(Exploration exploration) {
        return Trial.of(exploration, Trial.TIME, Budget.unlimited());
    }

    @Test
    void theTwoOrdersOfExample4() {
        Exploration sample = Samples.welcome();
        assertThat(Orders.variants(
                        sample, sample.source().query(Budget.unlimited()).pair(0)))
                .map(ExperimentsTest::run)
                .map(trial -> tuple(trial.exploration().settings().order(), trial.steps(), trial.tried()))
                .containsExactly(
                        tuple(List.of(), 12, 0L), tuple(List.of("x", "y"), 12, 0L), tuple(List.of("y", "x"), 40, 2L));
    }

    @Test
    void manyVariablesGiveTheBeginningsOfOrders() {
        assertThat(Orders.of(Itp.problem("a + b + c + d + e <= 0", "")))
                .hasSize(1 + 120)
                .doesNotHaveDuplicates();
        assertThat(Orders.of(Itp.problem("a + b + c + d + e + f + g <= 0", "")))
                .hasSize(1 + 7 * 6)
                .contains(List.of("g", "a"));
        assertThat(Orders.of(Itp.problem("", ""))).containsExactly(List.of());
    }

    @Test
    void aSweepOfPughsExampleAgreesWithEnumeration() {
        Exploration pugh = Samples.named("pugh");
        InputConstant eleven = InputConstant.all(pugh.source()).get(1);
        Sweep sweep = Sweep.around(eleven);
        assertThat(sweep.size()).isEqualTo(41);
        for (int i = 0; i < sweep.size(); i++) {
            int a = sweep.value(i).intValueExact();
            boolean solvable = IntStream.rangeClosed(-20, 20)
                    .anyMatch(x -> IntStream.rangeClosed(-20, 20)
                            .anyMatch(y -> 27 <= a * x + 13 * y
                                    && a * x + 13 * y <= 45
                                    && -10 <= 7 * x - 9 * y
                                    && 7 * x - 9 * y <= 4));
            Trial trial = run(sweep.variant(pugh, i));
            assertThat(trial.verdict()).isEqualTo(solvable ? Trial.Verdict.SAT : Trial.Verdict.UNSAT);
            assertThat(trial.size().isPresent()).isNotEqualTo(solvable);
        }
    }

    @Test
    void pughsCountGrowsWithTheCoefficientWhileTheBandKeepsTheRunSmall() {
        Exploration pugh = Samples.named("pugh");
        InputConstant eleven = InputConstant.all(pugh.source()).get(1);
        // With n = a, the bounds −ax and −7x have s + 1 = a − 1 and 6 splinters.
        assertThat(List.of(11, 35, 40))
                .map(a -> run(pugh.withSource(eleven.withValue(BigInteger.valueOf(a)))))
                .map(trial -> tuple(trial.pughsCount().intValue(), trial.tried()))
                .containsExactly(tuple(16, 15L), tuple(40, 15L), tuple(45, 15L));
    }

    @Test
    void aLongRangeIsSampled() {
        InputConstant constant =
                InputConstant.all(new Source.Pair("x <= 1", "")).get(0);
        Sweep sweep = new Sweep(constant, BigInteger.ONE, BigInteger.TEN.pow(30));
        assertThat(sweep.size()).isEqualTo(Sweep.MOST_VALUES);
        assertThat(sweep.value(sweep.size() - 1)).isLessThanOrEqualTo(sweep.to());
    }

    @Test
    void aValueThatMakesNoSenseIsAnErrorOfItsOwnRun() {
        Exploration halves = Runs.pair("x div 2 = 1", "x = 7");
        Source byZero = InputConstant.all(halves.source()).get(0).withValue(BigInteger.ZERO);
        assertThat(run(halves.withSource(byZero)).verdict()).isEqualTo(Trial.Verdict.ERROR);
    }

    @Test
    void numbersInAScriptKeepTheirSigns() {
        List<InputConstant> constants = InputConstant.all(Source.Script.of("(assert (<= (- 3) (- x1 4)))"));
        assertThat(constants).map(constant -> constant.value().intValue()).containsExactly(-3, 4);
        assertThat(constants.get(0).withValue(BigInteger.TWO)).isEqualTo(Source.Script.of("(assert (<= 2 (- x1 4)))"));
        assertThat(constants.get(1).withValue(BigInteger.valueOf(-1)))
                .isEqualTo(Source.Script.of("(assert (<= (- 3) (- x1 (- 1))))"));
    }
}
