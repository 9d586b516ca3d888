package splinterview.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import splinterview.limits.Budget;
import splinterview.logic.Formula;
import splinterview.logic.Problem;
import splinterview.syntax.Printer;
import splinterview.syntax.itp.Itp;
import splinterview.testing.Solving;

class RemainderEquationTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "used = (tail - head) mod 12",
                "a = (tail - head) mod 12",
                "u = (h - t) mod 1000",
                "u = (-t - h) mod 12",
                "u = (t - h + 5) mod 12",
                "u = -((t - h) mod 12)",
                "u = 5 + (h - t) mod 8",
                "u - v = (t - h) mod 7",
                "u = (3t - 2h) mod 7"
            })
    void theOnlyInterpolantComesOutAsItWasWritten(String text) {
        Formula equation = Itp.formula(text);
        for (InterpolationSystem system : List.of(InterpolationSystem.GUARDED, InterpolationSystem.DUAL)) {
            for (Formula a : List.of(equation, Formula.not(equation))) {
                Answer answer = Solving.pair(
                                Problem.of(a, Formula.not(a)),
                                SolverSettings.DEFAULT.withSystem(system),
                                Budget.unlimited())
                        .answer();

                assertThat(Printer.READABLE.string(((Answer.Interpolant) answer).formula()))
                        .isEqualTo(Printer.READABLE.string(a));
            }
        }
    }
}
