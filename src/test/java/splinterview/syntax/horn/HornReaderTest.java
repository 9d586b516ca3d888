package splinterview.syntax.horn;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import splinterview.limits.Budget;
import splinterview.logic.Term;
import splinterview.logic.Variable;
import splinterview.syntax.SyntaxError;
import splinterview.syntax.itp.Itp;
import splinterview.testing.Z3;

class HornReaderTest {
    private static final String HEADER =
            "(set-logic HORN)\n(declare-fun p (Int) Bool)\n(declare-fun q (Int Bool) Bool)\n";

    private static HornScript read(String text) {
        return HornReader.read(text, Budget.unlimited());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "(forall ((x Int)) (=> (and (p x) (< x 5)) (p (+ x 1))))",
                "(forall ((x Int)) (=> (p x) (< x 5) (p (+ x 1))))",
                "(forall ((x Int)) (or (not (p x)) (>= x 5) (p (+ x 1))))",
                "(not (exists ((x Int)) (and (p x) (< x 5) (not (p (+ x 1))))))",
                "(! (forall ((x Int)) (let ((y (+ x 1)) (body (and (p x) (< x 5)))) (=> body (p y)))) :named c)",
                "(forall ((x Int)) (let ((body (p x))) (let ((x (+ x 1))) (=> (and body (< x 6)) (p x)))))"
            })
    void readsEverySpellingOfOneClause(String clause) {
        HornClause read = read(HEADER + "(assert " + clause + ")").clauses().get(0);
        Term x = Term.of(Variable.integer("x"));
        assertThat(read.body().orElseThrow().arguments()).containsExactly(x);
        assertThat(read.head().orElseThrow().arguments()).containsExactly(x.plus(1));
        assertThat(Z3.equivalent(read.constraint(), Itp.formula("x < 5"))).isTrue();
        assertThat(read.line()).isEqualTo(4);
    }

    @Test
    void aConstraintAsHeadIsAQueryForItsNegation() {
        HornClause read = read(HEADER + "(assert (forall ((x Int)) (=> (p x) (>= x 0))))")
                .clauses()
                .get(0);
        assertThat(read.head()).isEmpty();
        assertThat(Z3.equivalent(read.constraint(), Itp.formula("x < 0"))).isTrue();
    }

    @Test
    void anInnerQuantifierHidesAnOuterOne() {
        HornClause read = read(HEADER + "(assert (forall ((x Int)) (=> (p x) (forall ((x Int)) (p x)))))")
                .clauses()
                .get(0);
        assertThat(read.head()).isNotEqualTo(read.body());
    }

    @Test
    void readsRulesAndQueries() {
        String text = """
                (declare-rel inv (Int)) (declare-rel fail ()) (declare-var x Int)
                (rule (inv 0)) (rule (=> (inv x) (inv (+ x 2))) step) (rule (=> (and (inv x) (< x 0)) fail))
                (query fail :print-certificate true)""";
        HornScript script = read(text);
        assertThat(HornReader.isHorn(text)).isTrue();
        assertThat(script.clauses()).map(clause -> clause.head().isPresent()).containsExactly(true, true, true, false);
        assertThat(script.queried() && script.asksForModel()).isTrue();
    }

    @Test
    void aCommentDoesNotMakeAScriptHorn() {
        assertThat(HornReader.isHorn("; from (set-logic HORN)\n(set-logic QF_LIA)"))
                .isFalse();
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            (assert (forall ((x Int) (y Int)) (=> (and (p x) (p y)) false))); 50; is a second predicate in the body
            (assert (forall ((x Int)) (or (p x) (q x true)))); 37; is a second predicate in the head
            (assert (forall ((x Int)) (=> (p x) (p (* x x))))); 40; is non-linear
            (assert (forall ((x Int)) (=> (or (p x) (> x 0)) false))); 31; cannot stand here
            (assert (exists ((x Int)) (p x))); 9; cannot stand here
            (assert (p 1 2)); 9; has 2 arguments
            (assert (q 1 2)); 14; has the wrong sort
            (assert (p z)); 12; is not declared
            (assert (forall ((x Real)) (p x))); 21; is not a sort of integer arithmetic
            (declare-fun f (Int) Int); 14; is not a predicate
            (declare-fun p () Bool); 14; is already declared
            (push 1); 2; is not a command of a Horn script
            (assert); 1; is malformed
            """)
    void locatesEachFault(String command, int column, String problem) {
        assertThatThrownBy(() -> read(HEADER + command))
                .isInstanceOf(SyntaxError.class)
                .hasMessageStartingWith("line 4, column " + column + ":")
                .hasMessageContaining(problem);
    }
}
