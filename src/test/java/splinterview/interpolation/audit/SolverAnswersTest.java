package splinterview.interpolation.audit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import splinterview.limits.Budget;
import splinterview.logic.Formula;
import splinterview.logic.Query;
import splinterview.syntax.SyntaxError;
import splinterview.syntax.itp.Itp;

class SolverAnswersTest {
    private static final Query CHAIN = Query.sequence(formulas("p, x = 0", "p, y = x", "y >= 5"));

    private static List<Formula> formulas(String... texts) {
        return Stream.of(texts).map(Itp::formula).toList();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "success\nINFO - literal: (<= y 1)\nunsat\n(p (<= y 0))",
                "unsat\n(p\n(let ((.cse0 y)) (<= .cse0 0)))\n(:time 0.1)",
                "unsat\n(interpolants\n p\n (<= y 0))",
                "unsupported\nunsat\np\n(<= y 0)",
                "(error \"no such option\")\n\"done\"\nunsat\n(A B)\n(p (<= |y| 0))",
                "(define-fun I () Bool p)\n(define-fun J () Bool (<= y 0))",
                "(define-fun .def_1 () Int (+ y 0))\n(define-fun .def_2 () Bool (<= .def_1 0))\n(assert p)\n(assert .def_2)",
                "# by hand\np\n\n(y) ≤ 0",
                "a.smt2, line 9:\nunsat\ninterpolant after #1: p\ninterpolant after #2: y <= 0\nchecked: yes"
            })
    void everyPrintedFormIsRead(String output) {
        assertThat(SolverAnswers.read(output, CHAIN, Budget.unlimited())).isEqualTo(formulas("p", "y <= 0"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', textBlock = """
            unsat (true)              ¦ there is 1 formula for 2 cuts
            (true true false)         ¦ there are 3 formulas for 2 cuts
            sat (error "no proof")    ¦ is no interpolant
            (true (<= q 0))           ¦ column 11: `q`
            (true (<= y 0)            ¦ column 1
            """)
    void aFaultIsNamedWithItsPlace(String output, String message) {
        assertThatThrownBy(() -> SolverAnswers.read(output, CHAIN, Budget.unlimited()))
                .isInstanceOf(SyntaxError.class)
                .hasMessageContaining(message);
    }

    @Test
    void anErrorStandsForTheAnswerToOneOfSeveralQueries() {
        assertThat(SolverAnswers.readAll(
                        "sat (error \"no\") unsat (true false)", List.of(CHAIN, CHAIN), List.of(), Budget.unlimited()))
                .containsExactly(Optional.empty(), Optional.of(List.of(Formula.TRUE, Formula.FALSE)));
    }
}
