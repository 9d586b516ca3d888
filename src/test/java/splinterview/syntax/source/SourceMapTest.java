package splinterview.syntax.source;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import splinterview.limits.Budget;
import splinterview.logic.Side;
import splinterview.syntax.Printer;
import splinterview.syntax.itp.Itp;
import splinterview.syntax.smtlib.Script;

class SourceMapTest {
    private static List<String> described(List<Conjunct> conjuncts, String text) {
        return conjuncts.stream()
                .map(conjunct -> conjunct.line() + " [" + text.substring(conjunct.start(), conjunct.end()) + "] "
                        + Printer.READABLE.string(conjunct.formula()))
                .toList();
    }

    @Test
    void typedConjunctsHaveTheirRanges() {
        String a = "0 <= x <= 5, (p <-> q)\nnot (y = 1 or\n y = 2)";
        ParsedQuery pair = Itp.pair(a, a, Budget.unlimited());
        assertThat(described(pair.conjuncts(0), a))
                .containsExactly(
                        "1 [0 <= x] x ≥ 0",
                        "1 [x <= 5] x ≤ 5",
                        "1 [(p <-> q)] p ↔ q",
                        "2 [y = 1] y ≠ 1",
                        "3 [y = 2] y ≠ 2");
        assertThat(pair.conjuncts(1)).allMatch(conjunct -> conjunct.side() == Side.B);
    }

    @Test
    void aScriptsConjunctsAreFollowedThroughLetAndPlacedAtTheUseOfADefinition() {
        String text = """
                (declare-const x Int)(declare-const y Int)
                (define-fun between ((a Int)) Bool (and (< 0 a) (< a 9)))
                (assert (! (let ((both (and (= x y) (> x 3))))
                  (and both (between y))) :named A))
                (get-interpolant I (=> (> y 7) (> x 7)))""";
        ParsedQuery query = Script.read(text, Budget.unlimited()).parsed(0, Set.of());
        assertThat(described(query.conjuncts(0), text))
                .containsExactly(
                        "3 [(= x y)] x = y", "3 [(> x 3)] x ≥ 4", "4 [(between y)] y ≥ 1", "4 [(between y)] y ≤ 8");
        assertThat(query.conjuncts(0)).allMatch(conjunct -> conjunct.part() == 0);
        assertThat(described(query.conjuncts(1), text)).containsExactly("5 [(> y 7)] y ≥ 8", "5 [(> x 7)] x ≤ 7");
    }
}
