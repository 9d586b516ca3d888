package splinterview.syntax;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.microsoft.z3.BoolExpr;
import com.microsoft.z3.Context;
import com.microsoft.z3.Status;
import java.math.BigInteger;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import splinterview.limits.Budget;
import splinterview.limits.LimitReached;
import splinterview.logic.Formula;
import splinterview.logic.Model;
import splinterview.logic.Problem;
import splinterview.logic.Side;
import splinterview.logic.Variable;
import splinterview.syntax.itp.Itp;
import splinterview.syntax.smtlib.Script;
import splinterview.syntax.smtlib.Sexp;
import splinterview.syntax.smtlib.TermReader;

class SmtPrinterTest {
    private static String term(Formula formula) {
        return SmtPrinter.term(formula, Budget.unlimited());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '~', textBlock = """
            x <= -1               ¦ (< x 0)
            x >= -3               ¦ (>= x (- 3))
            x + 2 <= y            ¦ (<= (+ x 2) y)
            1 <= y <= 2           ¦ (and (>= y 1) (<= y 2))
            y <= 1 or y >= 5      ¦ (or (<= y 1) (>= y 5))
            3x - 3y + z = 0       ¦ (= (+ (* 3 (- x y)) z) 0)
            3 | 1 - y             ¦ (= (mod y 3) 1)
            x' != 3               ¦ (not (= |x'| 3))
            (y + 1) mod 4 <= 1    ¦ (<= (mod (+ y 1) 4) 1)
            u = (t - h) mod 12    ¦ (= u (mod (- t h) 12))
            u = (h - t) mod 12    ¦ (= u (mod (- h t) 12))
            (-h) mod 5 = u        ¦ (= u (mod (- h) 5))
            (x - y - z) div 2 < 0 ¦ (< (div (- x (+ y z)) 2) 0)
            abs(x) <= y           ¦ (<= (ite (<= x 0) (- x) x) y)
            p -> q -> r           ¦ (=> (and p q) r)
            2i = j                ¦ (= j (* 2 i))
            y <= floor(x/2)       ¦ (<= y (div x 2))
            p and q -> r          ¦ (=> (and p q) r)
            p <-> not q           ¦ (xor p q)
            ite(p, q, r)          ¦ (ite p q r)
            ∃ j ∈ {0..1}. x = 5j  ¦ (or (= x 0) (= x 5))
            x+y+z+w = 0 or x+y+z+w = 2 ¦ (let ((s!1 (+ w x y z))) (or (= s!1 0) (= s!1 2)))
            """)
    void termsAreShort(String formula, String term) {
        assertThat(term(Itp.formula(formula))).isEqualTo(term);
        assertThat(SmtPrinter.size(Itp.formula(formula), Budget.unlimited()))
                .isEqualTo(term.replaceAll("[()]", " ").strip().split(" +", -1).length);
    }

    @Test
    void z3AndTheReaderAgreeOnWhatIsPrinted() {
        try (Context z3 = new Context()) {
            for (int seed = 0; seed < 250; seed++) {
                RandomFormulas random = new RandomFormulas(seed);
                Formula formula = random.formula(1 + seed % 10);
                String script = SmtPrinter.script(Problem.of(formula, Formula.TRUE), Budget.unlimited());
                Formula read = Script.read(script, Budget.unlimited())
                        .queries()
                        .get(0)
                        .query()
                        .nextCut(List.of())
                        .formula(Side.A);
                for (int i = 0; i < 8; i++) {
                    Model point = random.point();
                    BoolExpr ground = z3.parseSMTLIB2String(at(point, formula), null, null, null, null)[0];
                    assertThat(ground.simplify().isTrue()).as(script).isEqualTo(point.satisfies(formula));
                    assertThat(point.satisfies(read)).as(script).isEqualTo(point.satisfies(formula));
                }
            }
        }
    }

    @Test
    void onlyAndOrAndPlusTakeManyArguments() {
        for (int seed = 0; seed < 300; seed++) {
            String term = term(new RandomFormulas(seed).formula(1 + seed % 10));
            assertBinary(new TermReader(new SourceText(term), Budget.unlimited()).next());
        }
    }

    private static void assertBinary(Sexp term) {
        assertThat(term.head()).isNotIn("distinct", "abs");
        if (!List.of("", "and", "or", "+", "ite").contains(term.head())) {
            assertThat(term.arguments()).as(term.head()).hasSizeLessThanOrEqualTo(2);
        }
        term.items().forEach(SmtPrinterTest::assertBinary);
    }

    @Test
    void aScriptRenamesWhatSmtLibHasTaken() {
        String sum = "\"-1\" + \"mod\" + \"true\" + \"abs\" + v_abs + \"a\\\\b\" + @x";
        String script = SmtPrinter.script(Itp.problem(sum + " = 5", "\"mod\" > \"-1\" > 0"), Budget.unlimited());
        assertThat(script).contains("v_mod () Int) ; for \"mod\"", "v_abs_ ", "v_true", "v_-1", "v_a_b", "v_@x");
        try (Context z3 = new Context()) {
            String assertions = script.substring(script.indexOf("(declare"), script.indexOf("(check-sat"));
            assertThat(z3.mkSolver().check(z3.parseSMTLIB2String(assertions, null, null, null, null)))
                    .isEqualTo(Status.SATISFIABLE);
        }
        assertThat(Script.read(script, Budget.unlimited()).queries().get(0).declared())
                .hasSize(7);
    }

    private static String at(Model point, Formula formula) {
        String values = point.values().keySet().stream()
                .map(variable -> "(" + SmtPrinter.symbol(variable) + " "
                        + (variable.kind() == Variable.Kind.BOOLEAN
                                ? String.valueOf(point.value(variable).signum() != 0)
                                : SmtPrinter.number(point.value(variable)))
                        + ")")
                .collect(Collectors.joining());
        return "(assert (let (" + values + ") " + term(formula) + "))";
    }

    @Test
    void sharedPartsAreBoundByLet() {
        assertThat(SmtPrinter.size(RandomFormulas.doubling(100), Budget.unlimited()))
                .isLessThan(10_000);
    }

    @Test
    void aHugeQuantifierIsRefusedAndALongOneKeepsItsBudget() {
        Formula.Exists exists = (Formula.Exists) Itp.formula("∃ j ∈ {0..99999}. x = 2j");
        Formula huge = new Formula.Exists(exists.index(), exists.from(), BigInteger.TEN.pow(12), exists.body());
        assertThatThrownBy(() -> term(huge)).isInstanceOf(LimitReached.class).hasMessageContaining("1,000,000 cases");
        assertThatThrownBy(() -> SmtPrinter.term(exists, Budget.unlimited().part(1000)))
                .isInstanceOf(LimitReached.class);
    }
}
