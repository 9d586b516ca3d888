package splinterview.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import splinterview.cli.console.Exit;

class VerifyCommandTest {
    private static final String HORN = """
            (set-logic HORN)
            (declare-fun |loop head| (Int Bool) Bool)
            (declare-fun done () Bool)
            (declare-fun unused (Int) Bool)
            (assert (|loop head| 0 true))
            (assert (forall ((x Int) (b Bool)) (=> (|loop head| x b) (|loop head| (- x 2) (not b)))))
            (assert (forall ((x Int) (b Bool)) (=> (and (|loop head| x b) (= x %s)) done)))
            (assert (not done))
            (check-sat)
            (get-model)""";

    private static final String RULES = """
            (declare-rel inv (Int)) (declare-var x Int)
            (rule (inv 0)) (rule (=> (inv x) (inv (+ x 2))))
            (query (and (inv x) (= x %d)))""";

    private static Launch verify(String input, String... flags) {
        return Launch.of(
                input, Stream.concat(Stream.of("verify", "-"), Stream.of(flags)).toArray(String[]::new));
    }

    @Test
    void definesEveryPredicate() {
        Launch launch = verify(HORN.formatted("1"), "--format", "smtlib");
        assertThat(launch.output().lines())
                .hasSize(6)
                .startsWith("sat", "(")
                .anyMatch(line -> line.startsWith("  (define-fun |loop head| ((x Int) (b Bool)) Bool ("))
                .endsWith("  (define-fun done () Bool false)", "  (define-fun unused ((x1 Int)) Bool false)", ")");
        assertThat(launch.exitCode()).isZero();
    }

    @Test
    void aTraceHasTheStatesOfContractedLocationsToo() {
        Launch launch = verify(HORN.formatted("(- 2)"), "--format", "json");
        assertThat(launch.output())
                .startsWith(
                        "{\"file\":\"-\",\"verdict\":\"unsafe\",\"trace\":[\"(|loop head| 0 true)\",\"(|loop head| (- 2) false)\",\"done\"],\"millis\":");
        assertThat(launch.exitCode()).isZero();
    }

    @Test
    void aQueryIsSatisfiableIfItIsReached() {
        assertThat(verify(RULES.formatted(4), "--format", "smtlib").output()).isEqualTo("sat\n");
        assertThat(verify(RULES.formatted(5), "--format", "smtlib").output()).isEqualTo("unsat\n");
    }

    @Test
    void aFlagOverridesTheGuideOfTheFile() {
        String loop = "guide: none\ninit: x = 0\nstep: x' = x + 2\nbad: x = 101";
        Launch drifting = verify(loop, "--format", "json", "--rounds", "4");
        assertThat(drifting.output())
                .contains("\"verdict\":\"unknown\",\"message\":\"after 4 rounds the bound on x still moves");
        assertThat(drifting.exitCode()).isEqualTo(Exit.LIMIT);
        assertThat(verify(loop, "--guide", "auto", "--steps").output())
                .contains("from the guide: 2 ∣ x", "frame 2 adds no state")
                .endsWith("safe\ninvariant: 2 ∣ x\n");
    }

    @Test
    void stridesKeepCeilingsOutOfTheInvariant() {
        String loop = "init: i = 0, j = 0\nstep: i' = i + 1, j' = 1 - j\nbad: j != i mod 2";
        assertThat(verify(loop, "--strides").output())
                .startsWith("safe")
                .contains("2 ∣")
                .doesNotContain("mod", "⌈", "⌊");
    }

    @Test
    void badInputIsLocated() {
        Launch launch = verify(HORN.formatted("(* x x)"));
        assertThat(launch.errors()).contains("line 7, column 68", "non-linear");
        assertThat(launch.exitCode()).isEqualTo(Exit.BAD_INPUT);
        assertThat(verify("A: x = 0\nB: x = 1").exitCode()).isEqualTo(Exit.BAD_INPUT);
    }
}
