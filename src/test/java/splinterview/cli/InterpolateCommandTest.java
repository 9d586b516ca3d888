package splinterview.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import splinterview.cli.console.Console;
import splinterview.cli.console.Exit;
import splinterview.engine.InterpolationSystem;
import splinterview.engine.SolverSettings;
import splinterview.explain.exploration.Exploration;
import splinterview.explain.exploration.Source;
import splinterview.explain.exploration.saved.ExplorationFile;
import splinterview.explain.exploration.saved.SavedExploration;

class InterpolateCommandTest {
    static final String GAP = "order: y, x\nA:\n  x + 3y <= 2\n  x - 3y <= -1\nB:\n  x >= 0\n";
    static final String NO_CONVEX = "order: y\nA: -1 <= y + 4x <= 0\nB: 1 <= y + 4z <= 2\n";
    static final String SEQUENCE = """
            (declare-const x Int) (declare-const y Int) (declare-const |un used| Bool)
            (assert (! (> x 0) :named A)) (assert (! (> y x) :named B))
            (assert (! (< y 2) :named C))
            """;

    @TempDir
    Path folder;

    private String file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text).toString();
    }

    private static List<JsonObject> lines(Launch launch) {
        return launch.output()
                .lines()
                .map(line -> JsonParser.parseString(line).getAsJsonObject())
                .toList();
    }

    @Test
    void aPlainCallMeansWhatTheParserMakesOfIt() throws IOException {
        String gap = file("gap.itp", GAP);
        for (List<String> flags : List.of(
                List.<String>of(),
                List.of("--format", "smtlib"),
                List.of("--format", "smtlib", gap, "--timeout", "30s", "--format", "text"))) {
            List<String> call = new ArrayList<>(List.of("interpolate", gap, "-", "missing.itp"));
            call.addAll(flags);
            assertThat(PlainArguments.of(call)).isPresent();
            Launch plain = Launch.of(NO_CONVEX, call.toArray(String[]::new));
            call.addAll(List.of("--jobs", "1"));
            assertThat(PlainArguments.of(call)).isEmpty();
            assertThat(plain).isEqualTo(Launch.of(NO_CONVEX, call.toArray(String[]::new)));
        }
        for (String mistake : List.of("", "a --format", "a --format xml", "a --timeout 0", "--timeout 2", "a -h")) {
            assertThat(PlainArguments.of(List.of(("interpolate " + mistake).split(" ", 0))))
                    .as(mistake)
                    .isEmpty();
        }
    }

    @Test
    void scriptsInFilesAreAnsweredAsOnAPipe() throws IOException {
        String satisfiable = SEQUENCE.replace("(< y 2)", "(< y 3)");
        List<String> scripts = List.of(
                SEQUENCE + "(check-sat) (get-interpolants A B C) (get-unsat-core) (get-model)",
                satisfiable + "(check-sat) (get-interpolants A B C) (get-value (x y)) (get-unsat-core)",
                // The query is about other assertions than the check.
                satisfiable + "(check-sat-assuming ((> x 5))) (get-interpolants A B C) (get-model)",
                SEQUENCE + "(check-sat) (get-interpolant (> x 0) (> x 1))",
                satisfiable + "(check-sat) (get-interpolant (> x 0) (< x 0)) (get-value (x))",
                // The query fails, and the check does not.
                "(set-option :only \"nowhere\")" + SEQUENCE + "(check-sat) (get-interpolants A B C) (check-sat)",
                SEQUENCE + "(check-sat) (get-interpolants A B C) (echo \"before\") (oops) (echo \"after\")");
        List<String> call = new ArrayList<>(List.of("interpolate", "--format", "smtlib", "--jobs", "3"));
        StringBuilder expected = new StringBuilder();
        for (String script : scripts) {
            call.add(file("script" + call.size() + ".smt2", script));
            expected.append(
                    Launch.of(script, "interpolate", "--format", "smtlib", "-").output());
        }
        Launch all = Launch.of("", call.toArray(String[]::new));
        assertThat(all.output()).isEqualTo(expected.toString()).contains("((x 1) (y 2))", "before");
        assertThat(all.exitCode()).isEqualTo(Exit.BAD_INPUT);
    }

    @Test
    void textIsMathematicsOrItsAsciiSpelling() {
        assertThat(Launch.of(GAP, "interpolate", "-")).isEqualTo(new Launch(0, "unsat\ninterpolant: x ≤ −1\n", ""));
        Launch ascii =
                Launch.on(StandardCharsets.US_ASCII, "A: 2 | σ₁ + é\nB: σ₁ + é = 1", "interpolate", "-", "--steps");
        assertThat(ascii.output()).contains("interpolant: 2 | e + sigma_1").doesNotContain("?", "\\u");
    }

    @Test
    void flagsOverrideHeaders() {
        String paper = "system: paper\n" + GAP.replace("y, x", "x, y");
        assertThat(Launch.of(paper, "interpolate", "-").output()).contains("6x + 1 ≤ 0");
        assertThat(Launch.of(paper, "interpolate", "-", "--system", "guarded").output())
                .contains("x ≤ −1");
        assertThat(Launch.of(GAP, "interpolate", "-", "--steps").output())
                .startsWith("1. HypIn")
                .contains("Splin");
        assertThat(Launch.of(GAP, "interpolate", "-", "--steps", "--order", "x,y")
                        .output())
                .doesNotContain("Splin");
        assertThat(Launch.of(GAP, "interpolate", "-", "--order", "w").errors()).contains("the order names w");
    }

    @Test
    void jsonGoesOnAfterABadFileAndTheHighestCodeCounts() throws IOException {
        Launch launch = Launch.of(
                "",
                "interpolate",
                "--format=json",
                file("with space.smt2", GAP),
                file("bad.itp", "A:\n\n    x*y <= 0\nB:"),
                folder.resolve("missing").toString(),
                file("unsound", "system: paper\n" + NO_CONVEX),
                file("script.itp", SEQUENCE + "(get-interpolants A B C) (get-interpolant (< x 0) (> x (- 2))) (oops)"));
        List<JsonObject> lines = lines(launch);
        assertThat(lines)
                .extracting(line -> line.get("verdict").getAsString())
                .containsExactly("unsat", "error", "error", "unsound", "unsat", "sat", "error");
        assertThat(lines.get(0).keySet()).containsExactly("file", "verdict", "interpolants", "methods", "millis");
        assertThat(lines.get(0).get("interpolants")).hasToString("[\"(< x 0)\"]");
        assertThat(lines.get(1).get("message").getAsString())
                .isEqualTo("line 3, column 5: `x*y` is not linear; one factor must be a number");
        assertThat(lines.get(3).keySet()).containsExactly("file", "verdict", "message", "candidate");
        assertThat(lines.get(4).getAsJsonArray("interpolants")).hasSize(2);
        assertThat(lines.get(5).get("model")).hasToString("{\"x\":\"-1\",\"y\":\"0\",\"un used\":\"false\"}");
        assertThat(launch.exitCode()).isEqualTo(2);
    }

    @Test
    void jsonKeepsNamesOnAnyConsole() {
        Launch launch = Launch.on(StandardCharsets.US_ASCII, "A: σ = 1\nB:", "interpolate", "--format", "json", "-");
        assertThat(lines(launch).get(0).getAsJsonObject("model").keySet()).containsExactly("σ");
    }

    @Test
    void anUnsoundResultComesWithASoundOne() {
        Launch launch = Launch.of(NO_CONVEX, "interpolate", "-", "--system", "paper");
        assertThat(launch.output()).startsWith("unsound: ").contains("candidate: ", "--system guarded gives: ");
        assertThat(launch.exitCode()).isEqualTo(1);
    }

    @Test
    void anErrorShowsItsLine() {
        assertThat(Launch.of("A: 1 + x*y <= 0\nB:", "interpolate", "-").errors())
                .endsWith("\n    A: 1 + x*y <= 0\n           ^^^\n");
    }

    @Test
    void aTimeoutIsUnknownAndTheNextFileHasItsOwnTime() throws IOException {
        StringBuilder pigeons = new StringBuilder("B:\nA:\n");
        for (int i = 0; i <= 20; i++) {
            pigeons.append("1 <= x" + i + " <= 20\n");
            for (int j = 0; j < i; j++) {
                pigeons.append("x" + i + " != x" + j + "\n");
            }
        }
        Launch launch = Launch.of(
                GAP, "interpolate", "--format", "json", "--timeout", "1.5", file("hard", pigeons.toString()), "-");
        assertThat(lines(launch).get(0).get("message").getAsString()).isEqualTo("no answer within 1.5 s");
        assertThat(lines(launch).get(1).get("verdict").getAsString()).isEqualTo("unsat");
        assertThat(launch.exitCode()).isEqualTo(3);
    }

    @Test
    void aScriptWithNoQueryNeedsACut() {
        Launch refused = Launch.of(SEQUENCE, "interpolate", "-");
        assertThat(refused.errors()).contains("no interpolation query", "--cut N", "3 assertions");
        assertThat(refused.exitCode()).isEqualTo(2);
        assertThat(Launch.of(SEQUENCE, "interpolate", "-", "--cut", "2").output())
                .contains("y ≥ 2");
        assertThat(Launch.of(SEQUENCE, "interpolate", "-", "--cut", "4").errors())
                .contains("out of range");
    }

    @Test
    void theNextInterpolantIsAnotherWhileThereIsOne() {
        String script = "(declare-const a Int) (assert (> a 5)) (get-interpolant I (> a 0))" + "(get-interpolant-next)";
        assertThat(Launch.of(script, "interpolate", "-", "--format", "smtlib").output())
                .isEqualTo("(define-fun I () Bool (>= a 6))\n(define-fun I () Bool (>= a 1))\n");
    }

    @Test
    void smtLibIsWhatASolverPrints() {
        String script = SEQUENCE + """
                (check-sat) (echo "a ""b""\") (get-interpolants A B C) (get-proof) (reset-assertions)
                (declare-const z Int) (assert (= (+ z 2) 0)) (check-sat) (get-value (z (< z 0))) (get-model)
                (assert (< z 0.5))
                """;
        assertThat(Launch.of(script, "interpolate", "--format", "smtlib", "-").output())
                .startsWith("""
                unsat
                "a ""b""\"
                ((>= x 1) (>= y 2))
                unsupported
                sat
                ((z (- 2)) ((< z 0) true))
                (
                  (define-fun z () Int (- 2)))
                (error "line 6, column 14: `0.5` is a Real number;\
                """);
        assertThat(Launch.of(GAP, "interpolate", "--format", "smtlib", "-").output())
                .isEqualTo("unsat\n((< x 0))\n");
    }

    @Test
    @Timeout(60)
    void aPipeIsAnsweredBeforeItCloses() throws Exception {
        Pipe questions = Pipe.open();
        Pipe answers = Pipe.open();
        OutputStream out = Channels.newOutputStream(answers.sink());
        Console console = new Console(
                new BufferedInputStream(Channels.newInputStream(questions.source())), out, out, StandardCharsets.UTF_8);
        CompletableFuture<Integer> exitCode = CompletableFuture.supplyAsync(
                () -> Main.run(console, "interpolate", "--format", "smtlib", "-"), task -> new Thread(task).start());
        try (OutputStream asker = Channels.newOutputStream(questions.sink());
                BufferedReader reader = new BufferedReader(
                        new InputStreamReader(Channels.newInputStream(answers.source()), StandardCharsets.UTF_8))) {
            asker.write("(set-option :print-success true)".getBytes(StandardCharsets.UTF_8));
            assertThat(reader.readLine()).isEqualTo("success");
            asker.write("\n(check-sat)(exit)".getBytes(StandardCharsets.UTF_8));
            assertThat(reader.readLine()).isEqualTo("sat");
            assertThat(exitCode.get()).isZero();
        }
    }

    @Test
    void aSavedExplorationKeepsItsSettings() {
        Exploration exploration = Exploration.of(new Source.Pair("x >= 5", "x <= 0"))
                .withSettings(SolverSettings.DEFAULT.withSystem(InterpolationSystem.WEAKEST));
        assertThat(Launch.of(ExplorationFile.write(SavedExploration.of(exploration)), "interpolate", "-")
                        .output())
                .contains("x ≥ 1");
    }

    @Test
    void theStepsOfABooleanProofIncludeItsLemmas() {
        assertThat(Launch.of("A: x = 0 or x = 2\nB: x = 1", "interpolate", "-", "--steps")
                        .output())
                .containsPattern("\n    \\d+\\.1\\. ");
    }
}
