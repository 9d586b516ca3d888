package splinterview.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.z3.Context;
import com.microsoft.z3.Status;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class DialogueTest {
    private static final String XYZ = "(declare-fun x () Int)(declare-fun y () Int)(declare-fun z () Int)";
    private static final String CHAIN =
            "(assert (! (<= x 0) :named f1))(assert (! (= y x) :named f2))(assert (! (>= y 1) :named f3))";

    private static Launch launch(String script, String... flags) {
        return Launch.of(
                script,
                Stream.concat(Stream.of("interpolate", "--format", "smtlib", "-"), Stream.of(flags))
                        .toArray(String[]::new));
    }

    private static List<String> responses(String commands, String... flags) {
        return launch(XYZ + commands, flags).output().lines().toList();
    }

    @Test
    void iZ3GetsItsVerdictAndItsList() {
        assertThat(responses("(compute-interpolant (<= x 0) (= y x) (>= y 1))"))
                .containsExactly("unsat", "(interpolants", " (<= x 0)", " (<= y 0))");
        assertThat(responses("(compute-interpolant (<= x 0) (= y x))")).containsExactly("sat");
        assertThat(responses("(compute-interpolant (and (interp (and (< x y) (< y z))) (< z x)))"))
                .containsExactly("unsat", "(interpolants", " (<= (+ x 2) z))");
        assertThat(responses(CHAIN + "(get-interpolant f1 f2 f3)"))
                .containsExactly("(interpolants", " (<= x 0)", " (<= y 0))");
    }

    @Test
    void thetaReadsATermForEachMark() {
        assertThat(responses(CHAIN + "(get-interpolant (interp (and f3 (interp (and f2 (interp (and f1)))))))"))
                .containsExactly("(<= x 0)", "(<= y 0)", "false");
    }

    @Test
    void marksSideBySideAreATreeAndOtherAssertionsAreBackground() {
        assertThat(responses(CHAIN + "(get-interpolant (and (interp f1) f2 (interp f3)))"))
                .containsExactly("(interpolants", " (<= x 0)", " (>= y 1))");
        assertThat(responses(CHAIN + "(get-interpolant (and (interp f1) f3))"))
                .hasSize(2)
                .startsWith("(interpolants");
    }

    @Test
    void whereThereIsNoInterpolantEachSolverHasItsWord() {
        assertThat(responses("(assert (> x 0))(get-interpolant J (> x 5))(get-interpolant I (> x 0))"
                        + "(get-interpolant-next)(get-interpolant-next)(get-interpolant (<= x 0) (>= x 0))"))
                .containsExactly("fail", "(define-fun I () Bool (>= x 1))", "fail", "fail", "null");
    }

    @Test
    void onePartitionHasNoInterpolants() {
        assertThat(responses("(assert (! (< 0 x 1) :named A))(check-sat)(get-interpolants A)(echo \"alive\")"))
                .containsExactly("unsat", "()", "\"alive\"");
    }

    @Test
    void unlistedAssertionsMayJoinTheLastPartition() {
        String query =
                "(assert (! (<= x y) :named A))(assert (<= y 0))(assert (! (>= x 1) :named B))(get-interpolants A B)";
        assertThat(responses(query)).containsExactly("((<= x 0))");
        assertThat(responses("(set-option :unlisted last)" + query)).containsExactly("((<= x y))");
    }

    @Test
    void noModelOutlivesItsAssertions() {
        assertThat(
                        responses(
                                "(assert (! (= x 4) :named A))(check-sat)(get-value (x (+ x 1) A))(get-assignment)"
                                        + "(push 1)(assert (> x 4))(get-value (x))(get-model)(check-sat)(get-model)(pop 1)(get-unsat-core)"))
                .map(line -> line.replaceAll("^\\(error .*", "error"))
                .containsExactly(
                        "sat",
                        "((x 4) ((+ x 1) 5) (A true))",
                        "((A true))",
                        "error",
                        "error",
                        "unsat",
                        "error",
                        "error");
    }

    @Test
    void optionsAndInformationAreAsTheStandardHasThem() {
        Launch run = launch("(set-option :print-success true)(get-option :print-success)(set-option :no-such-option 7)"
                + "(set-option :pp.max_depth 9)(get-option :produce-models)(push 2)(get-info :assertion-stack-levels)"
                + "(get-info :reason-unknown)(set-option :regular-output-channel \"stderr\")(get-info :name)(reset)"
                + "(declare-fun x () Int)(get-option :print-success)");
        assertThat(run.output().lines())
                .map(line -> line.replaceAll("^\\(error .*", "error"))
                .containsExactly(
                        "success",
                        "true",
                        "unsupported",
                        "success",
                        "false",
                        "success",
                        "(:assertion-stack-levels 2)",
                        "error",
                        "success",
                        "false");
        assertThat(run.errors().lines()).containsExactly("success", "(:name \"Splinterview\")");
    }

    @Test
    void jKindGetsItsActivationLiteralsAndMathSatsModel() {
        String literals = "(declare-const a Bool)(declare-const b Bool)(declare-const c Bool)"
                + "(assert (=> a (> x 0)))(assert (=> b (> y 0)))(assert (or c (< x 0)))";
        assertThat(responses(literals + "(check-sat a b (not c))(get-unsat-core)"))
                .containsExactly("unsat", "(a (not c))");
        assertThat(responses(literals + "(check-sat-assumptions (a b (not c)))(get-unsat-assumptions)"))
                .containsExactly("unsat", "(a (not c))");
        assertThat(responses(literals + "(check-sat-assumptions (a))(get-model)"))
                .contains("sat", "  (a true)");
    }

    @Test
    void everyCoreIsUnsatisfiableAndLeavesOutWhatIsUnrelated() {
        Random random = new Random(1);
        int refuted = 0;
        try (Context z3 = new Context()) {
            for (int round = 0; round < 60; round++) {
                String background = XYZ + "(declare-const u Int)(assert " + clause(random) + ")";
                List<String> formulas = new ArrayList<>(List.of("(> u 0)"));
                Stream.generate(() -> clause(random)).limit(9).forEach(formulas::add);
                StringBuilder script = new StringBuilder(background);
                for (int i = 0; i < formulas.size(); i++) {
                    script.append("(assert (! " + formulas.get(i) + " :named n" + i + "))");
                }
                List<String> lines = launch(script + "(check-sat)(get-unsat-core)")
                        .output()
                        .lines()
                        .toList();
                if (lines.get(0).equals("unsat")) {
                    refuted++;
                    assertThat(lines.get(1)).matches("\\(((n[1-9]) ?)*\\)");
                    StringBuilder core = new StringBuilder(background);
                    lines.get(1)
                            .chars()
                            .filter(Character::isDigit)
                            .forEach(digit -> core.append("(assert " + formulas.get(digit - '0') + ")"));
                    assertThat(z3.mkSolver().check(z3.parseSMTLIB2String(core.toString(), null, null, null, null)))
                            .as(script.toString())
                            .isEqualTo(Status.UNSATISFIABLE);
                }
            }
        }
        assertThat(refuted).isGreaterThan(20);
    }

    private static String clause(Random random) {
        return random.nextBoolean() ? atom(random) : "(or " + atom(random) + " " + atom(random) + ")";
    }

    private static String atom(Random random) {
        String[] sums = {"x", "y", "(+ x y)", "(- (* 2 x) z)", "(+ (* 3 y) z)", "(- z x)"};
        return "(" + List.of("<=", ">=", "=").get(random.nextInt(3)) + " " + sums[random.nextInt(sums.length)] + " "
                + random.nextInt(9) + ")";
    }

    @Test
    void powersSortsAndExistentialsAreRead() {
        assertThat(responses("(get-interpolant (= y (mod x (^ 2 4))) (> y 15))"))
                .containsExactly("(<= y 15)");
        assertThat(responses(
                        "(define-sort Id (X) X)(define-sort Second (A B) (Id B))(declare-const w (Second Real Int))"
                                + "(assert (> w 0))(check-sat)"))
                .containsExactly("sat");
        assertThat(
                        responses(
                                "(assert (! (exists ((y Int)) (= x (* 3 y))) :named A))"
                                        + "(assert (! (not (forall ((y Int)) (distinct x (+ (* 3 y) 1)))) :named B))(get-interpolants A B)"))
                .containsExactly("((= (mod x 3) 0))");
    }

    @Test
    void noQuantifiedVariableEscapes() {
        String exists = "(exists ((h Int)) (= x (* 2 h)))";
        for (String commands : List.of(
                "(assert (not " + exists + "))",
                "(assert (let ((e " + exists + ")) (not e)))",
                "(assert (! " + exists + " :named E))(assert (not E))",
                "(assert " + exists + ")" + CHAIN + "(get-interpolants f1 f2 f3)",
                "(get-interpolant I " + exists + ")")) {
            assertThat(responses(commands))
                    .singleElement()
                    .asString()
                    .startsWith("(error")
                    .contains("quantifi");
        }
    }
}
