package splinterview.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Guides, checked answers and candidates for a sequence, on the command line. */
class GuideCommandsTest {
    /** Two turns of a loop in which j stays 2i. Plain interpolants count. */
    private static final String LOOP = """
            (declare-const i0 Int) (declare-const j0 Int) (declare-const i1 Int) (declare-const j1 Int)
            (declare-const i2 Int) (declare-const j2 Int) (declare-const unused Int)
            (assert (! (and (= i0 0) (= j0 0)) :named init))
            (assert (! (and (< i0 100) (= i1 (+ i0 1)) (= j1 (+ j0 2))) :named one))
            (assert (! (and (< i1 100) (= i2 (+ i1 1)) (= j2 (+ j1 2))) :named two))
            (assert (! (>= i2 100) :named exit))
            (assert (! (distinct j2 (* 2 i2)) :named bad))
            (get-interpolants init one two (and exit bad))
            """;

    private static String all(Launch launch) {
        return launch.output() + launch.errors();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', textBlock = """
            --only   ¦ j - 2i         ¦ 0 ¦ after two: j2 = 2i2
            --only   ¦ -j + 2i        ¦ 0 ¦ after one: j1 = 2i1
            --only   ¦ (- j (* 2 i))  ¦ 0 ¦ after two: j2 = 2i2
            --only   ¦ j = 2i         ¦ 0 ¦ after two: j2 = 2i2
            --guide  ¦ auto           ¦ 0 ¦ from the guide: j2 = 2i2
            --why    ¦ --check        ¦ 0 ¦ from one, line 4: i1 = i0 + 1
            --forbid ¦ j              ¦ 0 ¦ after two: i2 ≤ 2
            --ignore ¦ exit           ¦ 0 ¦ after two: j2 = 2i2
            --ignore ¦ line 6         ¦ 0 ¦ minimal core 2
            --ignore ¦ i > 99         ¦ 0 ¦ after two: j2 = 2i2
            --ignore ¦ one: i0 < 100  ¦ 0 ¦ unsat
            --ignore ¦ exit, bad      ¦ 3 ¦ the rest is satisfiable
            --forbid ¦ i              ¦ 3 ¦ they agree on j
            --only   ¦ k              ¦ 2 ¦ only `k`: the problem has no variable k; it has i, j
            --only   ¦ j0 - i2        ¦ 2 ¦ no cut shares all of its variables
            --only   ¦ i*j            ¦ 2 ¦ is not linear
            --versions ¦ k=i          ¦ 2 ¦ the problem has no variable k
            --forbid ¦ i + j          ¦ 2 ¦ this is not a variable
            --ignore ¦ three          ¦ 2 ¦ no assertion or part has this name
            --ignore ¦ i < 7          ¦ 2 ¦ there is no conjunct i ≤ 6
            """)
    void aGuideIsObeyedOrExplained(String flag, String value, int exitCode, String words) {
        Launch launch = Launch.of(LOOP, "interpolate", "-", flag, value);
        assertThat(all(launch)).contains(words);
        assertThat(launch.exitCode()).isEqualTo(exitCode);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', textBlock = """
            --only   ¦ j - 2i, i ¦ from the guide: j2 = 2i2
            --only   ¦ i + j, i  ¦ from the guide: j2 = 2i2
            --only   ¦ i + j     ¦ unknown: no interpolant obeys
            --forbid ¦ j         ¦ after two: i2 ≤ 2
            """)
    void theAutomaticGuideYieldsToTheOthers(String flag, String value, String words) {
        assertThat(Launch.of(LOOP, "interpolate", "-", "--guide", "auto", flag, value)
                        .output())
                .contains(words);
    }

    @Test
    void namesWithSignsNeedNoQuotes() {
        String script = LOOP.replaceAll("\\b([ij])(\\d)", "|main::$1@$2|");
        assertThat(Launch.of(script, "interpolate", "-", "--format", "json", "--only", "main::j - 2*|main::i|")
                        .output())
                .containsPattern("main::i@2[^\"]*main::j@2|main::j@2[^\"]*main::i@2");
    }

    @Test
    void aRemainderIsATermAndAFlagOverridesTheFile() {
        String pair = "only: x mod 2\nA: x = 4\nB: x = 7";
        assertThat(Launch.of(pair, "interpolate", "-").output()).contains("interpolant: 2 ∣ x");
        assertThat(Launch.of(pair, "interpolate", "-", "--only", "x mod 3", "--format", "json")
                        .output())
                .contains(
                        "\"verdict\":\"unknown\"", "\"points\":[{\"cut\":1,\"a\":{\"x\":\"4\"},\"b\":{\"x\":\"7\"}}]");
    }

    @Test
    void aBooleanCanBeHiddenOrKept() {
        String pair = "A: p, x = 1\nB: not p, x = 2";
        assertThat(Launch.of(pair, "interpolate", "-", "--only", "p").output()).endsWith("interpolant: p\n");
        assertThat(Launch.of(pair, "interpolate", "-", "--forbid", "p").output())
                .containsPattern("interpolant: x . 1");
        assertThat(Launch.of(pair, "interpolate", "-", "--forbid", "p,x").output())
                .contains("hold at x = 1, p = ⊤", "the guide leaves no variable");
    }

    @Test
    void anUnlistedAssertionIsBackgroundOrLast() {
        String script = """
                (declare-const x Int) (declare-const y Int)
                (assert (! (<= x y) :named A)) (assert (<= y 0)) (assert (! (>= x 1) :named B)) (get-interpolants A B)
                """;
        assertThat(Launch.of(script, "check", "-", "x <= 0").exitCode()).isZero();
        assertThat(Launch.of(script, "check", "-", "x <= 0", "--unlisted", "last")
                        .exitCode())
                .isEqualTo(1);
        assertThat(Launch.of(script, "interpolate", "-", "--unlisted", "last").output())
                .contains("x ≤ y");
    }

    @Test
    void aWarningGoesToStandardErrorAndIntoJson() {
        Launch launch = Launch.of("A: 2 <= row, col <= 6\nB: row > 6", "interpolate", "-", "--format", "json");
        assertThat(launch.output()).contains("\"warnings\":[\"line 1, column");
        assertThat(launch.errors()).startsWith("-: warning: line 1, column");
    }

    @Test
    void checkedIsReportedOnlyOnRequest() {
        assertThat(Launch.of(LOOP, "interpolate", "-", "--format", "json", "--check")
                        .output())
                .contains("\"checked\":true");
        assertThat(Launch.of(LOOP, "interpolate", "-", "--check").output()).endsWith("checked: yes\n");
        assertThat(Launch.of(LOOP, "interpolate", "-", "--format", "json").output())
                .doesNotContain("checked", "warnings");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', textBlock = """
            j2 = 2*i2      ¦ 0 ¦ I is an interpolant
            j = 2i         ¦ 0 ¦ I is j2 = 2i2
            i2 <= 1        ¦ 1 ¦ satisfies A but not I
            (<= unused 0)  ¦ 1 ¦ unused is not shared
            """)
    void aCandidateIsJudgedOnTheTruePair(String formula, int exitCode, String words) {
        Launch launch = Launch.of(LOOP, "check", "-", formula, "--cut", "3");
        assertThat(all(launch)).contains(words);
        assertThat(launch.exitCode()).isEqualTo(exitCode);
    }

    @Test
    void aCandidateWithoutVersionsIsJudgedAtEveryCut() {
        assertThat(Launch.of(LOOP, "check", "-", "j = 2i").output())
                .endsWith("each is an interpolant\nthey are inductive\n");
    }

    @ParameterizedTest
    @CsvSource({"-head + tail >= 0", "-head+tail>=0", "-V + tail >= -V + head", "-head>-1-tail"})
    void aFormulaMayStartLikeAFlag(String formula) {
        Launch launch = Launch.of("A: head <= tail, V = 0\nB: head > tail, V = 0", "check", "-", formula);
        assertThat(all(launch)).endsWith("I is an interpolant\n");
    }

    @Test
    void anotherSolversAnswersAreJudgedCutByCut(@TempDir Path folder) throws IOException {
        String file = Files.writeString(folder.resolve("loop.smt2"), LOOP).toString();
        Launch own = Launch.of(
                Launch.of("", "interpolate", file, "--format", "smtlib").output(), "check", file, "--answers", "-");
        assertThat(own.exitCode()).isZero();
        Launch loose = Launch.of("((<= i0 5) (<= i1 1) (<= i2 2))", "check", file, "--answers", "-");
        assertThat(loose.output()).contains("each is an interpolant", "I₁ ∧ one ⊨ I₂ fails at", "not inductive");
        assertThat(loose.exitCode()).isEqualTo(1);
        assertThat(Launch.of("((<= i0 0) (<= i1 0) (<= i2 2))", "check", file, "--answers", "-")
                        .output())
                .contains("cut 2, after one: i1 ≤ 0\n  1. A ⊨ I: fails", "not all are interpolants");
        assertThat(Launch.of("", "check", file).exitCode()).isEqualTo(2);
    }
}
