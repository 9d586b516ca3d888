package splinterview.syntax.smtlib;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import splinterview.limits.Budget;
import splinterview.logic.Assertion;
import splinterview.logic.Formula;
import splinterview.logic.Query;
import splinterview.logic.Variable;
import splinterview.syntax.Printer;
import splinterview.syntax.SyntaxError;
import splinterview.syntax.itp.Itp;
import splinterview.testing.Z3;

class ScriptTest {
    private static final String DECLARED = """
            (set-logic ALL) (set-option :unheard-of 1) (set-info :source |a (note| )
            (declare-const x Int) (declare-fun |y| () Int) (declare-const p Bool) (declare-const q Bool)
            """;
    private static final String NAMED = """
            (assert (! (= x 1) :named A)) (assert (! (= x 2) :named B))
            (assert (! (= x 3) :named C)) (assert (! (= x 4) :named |D|))
            """;

    private static Script read(String commands) {
        return Script.read(DECLARED + commands.replace("⏎", "\n"), Budget.unlimited());
    }

    /** Each part with its children, and then the background. */
    private static String shape(Query query) {
        return query.parts().stream()
                        .map(part -> text(part.assertions()) + (part.children().isEmpty() ? "" : " " + part.children()))
                        .collect(Collectors.joining("; "))
                + (query.background().isEmpty() ? "" : " given " + text(query.background()));
    }

    private static String text(List<Assertion> assertions) {
        return Printer.READABLE.string(
                Formula.and(assertions.stream().map(Assertion::formula).toList()));
    }

    private static List<String> shapes(String commands) {
        return read(commands).queries().stream()
                .map(asked -> shape(asked.query()))
                .toList();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', textBlock = """
            (< 0 x (- y 1 x) 9)                        ¦ 0 < x < y - 1 - x < 9
            (= (* 2 x (- 3)) (+ y -1) 5)               ¦ -6x = 5 and y = 6
            (distinct x y 1)                           ¦ x != y and x != 1 and y != 1
            (distinct p q (not p))                     ¦ false
            (xor p q (>= x 0))                         ¦ (p <-> q) <-> x >= 0
            (=> p q (> x 0))                           ¦ not p or not q or x > 0
            (= p q (= x 0))                            ¦ (p <-> q) and (q <-> x = 0)
            (ite p q (= (ite q x (abs y)) 2))          ¦ (p and q) or (not p and ((q and x = 2) or (not q and (y = 2 or y = -2))))
            (= (div x (- 3)) 2)                        ¦ -6 <= x <= -4
            (= (div x 2 3) 1)                          ¦ 6 <= x <= 11
            (> (mod x (- 3)) 1)                        ¦ 3 | x + 1
            ((_ divisible 4) (+ x 1))                  ¦ 4 | x + 1
            (let ((x y) (y x)) (let ((x (+ x 1))) (< x y))) ¦ y + 1 < x
            (and (let ((x 1)) (= x y)) (= x 2))        ¦ y = 1 and x = 2
            (and (! p :named n) (=> n q))              ¦ p and q
            """)
    void termsMeanWhatTheStandardSays(String term, String expected) {
        Formula read = Formula.and(read("(assert " + term + ")").assertions().stream()
                .map(placed -> placed.assertion().formula())
                .toList());
        assertThat(Z3.equivalent(read, Itp.formula(expected))).isTrue();
    }

    @Test
    void anEquationOfARemainderIsAStride() {
        assertThat(read("(assert (= (mod x 3) 2))")
                        .assertions()
                        .get(0)
                        .assertion()
                        .formula())
                .isEqualTo(Itp.formula("3 | x - 2"));
    }

    @Test
    void definitionsSeeTheirOwnScopeAndCountAsTheirVariables() {
        Assertion assertion = read("""
                (define-sort Z () Int) (define-fun twice ((y Z)) Z (+ y y x)) (define-fun unused () Real 0.5)
                (assert (let ((x 5)) (= (twice x) 0)))
                """).assertions().get(0).assertion();
        assertThat(assertion.formula()).isEqualTo(Itp.formula("x + 10 = 0"));
        assertThat(assertion.variables()).containsExactly(Variable.integer("x"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', textBlock = """
            (get-interpolants)                 ¦ x = 1; x = 2 [0]; x = 3 [1]; x = 4 [2]
            (get-interpolants B A)             ¦ x = 2; x = 1 [0] given x = 3 ∧ x = 4
            (get-interpolants (and A C) B D)   ¦ x = 1 ∧ x = 3; x = 2 [0]; x = 4 [1]
            (get-interpolants A (B C) D)       ¦ x = 1; x = 2; x = 3 [1]; x = 4 [0, 2]
            (get-interpolants A (B) (C) D)     ¦ x = 1; x = 2; x = 3; x = 4 [0, 1, 2]
            (get-interpolant A B)              ¦ x = 1; x = 2 [0]
            (compute-interpolant (< x y) p)    ¦ x ≤ y − 1; p [0]
            (get-interpolant I (> x 0) ((S Bool)) ((S Bool (p)))) ¦ x = 1 ∧ x = 2 ∧ x = 3 ∧ x = 4; x ≤ 0 [0]
            """)
    void eachDialectGivesItsPartitions(String query, String shape) {
        assertThat(shapes(NAMED + "(check-sat)" + query)).containsExactly(shape);
    }

    @Test
    void mathSatGroupsAreAAndTheRestIsB() {
        assertThat(shapes("""
                (assert (! (= x 1) :interpolation-group g)) (assert (! (= x 2) :interpolation-group h))
                (assert (! (= y 1) :interpolation-group g)) (assert p)
                (get-interpolant (g)) (get-interpolant (h g))
                """)).containsExactly("x = 1 ∧ y = 1; x = 2 ∧ p [0]", "x = 1 ∧ x = 2 ∧ y = 1; p [0]");
    }

    @Test
    void popAndResetForget() {
        assertThat(shapes("""
                (assert (! p :named A)) (push 2) (declare-const z Int) (assert (! (= z 0) :named B))
                (get-interpolants A B) (pop 1)
                (declare-const z Bool) (assert (! z :named B)) (get-interpolants A B) (get-interpolant-next) (pop)
                (reset) (declare-const p Int) (get-interpolant (= p 0) (= p 1)) (exit) (never read
                """)).containsExactly("p; z = 0 [0]", "p; z [0]", "p; z [0]", "p = 0; p = 1 [0]");
    }

    @Test
    void aScriptWithNoQueryIsDealt() {
        Script script = read("(push) (assert (! p :named first)) (assert q) (assert (= x 0)) (check-sat) (pop)");
        assertThat(script.assertions()).extracting(Script.PlacedAssertion::name).containsExactly("first", "", "");
        assertThat(shape(script.split(Set.of(0, 2)))).isEqualTo("p ∧ x = 0; q [0]");
        assertThat(shape(read("(assert (and p q))").split(Set.of(0)))).isEqualTo("p; q [0]");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '~', textBlock = """
            (declare-const r Real)⏎(assert (< r 1))            ¦ 4 ¦ `r` is of sort Real (declared on line 3)
            (assert (< x 1.5))                                 ¦ 3 ¦ `1.5` is a Real number
            (declare-const a (Array Int Int))⏎(assert (= a a)) ¦ 4 ¦ of sort Array
            (assert (= (select x 1) 0))                        ¦ 3 ¦ `select` is an array operation
            (declare-fun f (Int) Int)⏎(assert (= (f x) 0))     ¦ 4 ¦ `f` is an uninterpreted function
            ⏎⏎(assert (forall ((z Int)) (> z 0)))              ¦ 5 ¦ `forall` is a quantifier
            (assert (= (* x y) 0))                             ¦ 3 ¦ `(* x y)` is non-linear
            (assert (= (mod x y) 0))                           ¦ 3 ¦ is non-linear
            (assert (= (div x 0) 0))                           ¦ 3 ¦ divides by zero
            (assert (= z 0))                                   ¦ 3 ¦ `z` is not declared
            (assert (+ x 1))                                   ¦ 3 ¦ has sort Int
            (assert (not p q))                                 ¦ 3 ¦ wrong number of arguments
            (define-fun f () Int f) (assert (= f 0))           ¦ 3 ¦ `f` is not declared
            (declare-const x Int)                              ¦ 3 ¦ already declared, on line 2
            (assert p⏎(check-sat)                              ¦ 3 ¦ `(` is not closed
            (asert p)                                          ¦ 3 ¦ `asert` is not an SMT-LIB command
            (pop 1)                                            ¦ 3 ¦ pops more than was pushed
            (assert (! p :named A)) (get-interpolants A B)     ¦ 3 ¦ `B` names no assertion
            (assert (! p :named A)) (get-interpolants A A)     ¦ 3 ¦ `A` is in two partitions
            (get-interpolants)                                 ¦ 3 ¦ has no partitions
            """)
    void errorsNameTheConstructAndItsLine(String commands, int line, String cause) {
        assertThatThrownBy(() -> read(commands))
                .isInstanceOf(SyntaxError.class)
                .hasMessageStartingWith("line " + line + ",")
                .hasMessageContaining(cause);
    }

    @Test
    void aScriptIsToldFromMathematics() {
        assertThat(List.of("; why\n ( set-logic QF_LIA)", "(assert(> x 0))", "(push)"))
                .allMatch(Script::recognises);
        assertThat(List.of("", "(x + 1) <= 3", "(pop + 1) <= 3", "(get-x) = 0", "A:\n(assert p)"))
                .noneMatch(Script::recognises);
    }
}
