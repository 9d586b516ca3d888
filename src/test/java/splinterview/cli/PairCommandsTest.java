package splinterview.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static splinterview.cli.InterpolateCommandTest.GAP;
import static splinterview.cli.InterpolateCommandTest.SEQUENCE;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code check}, {@code compare} and {@code export}. */
class PairCommandsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '¦', textBlock = """
            -x > 0          ¦ 0 ¦ I is an interpolant
            (<= x (- 1))    ¦ 0 ¦ I is an interpolant
            x <= -2         ¦ 1 ¦ satisfies A but not I
            x <= 0          ¦ 1 ¦ x = 0 satisfies both B and I
            x < 0 or y < -9 ¦ 1 ¦ y is not shared
            x*x < 0         ¦ 2 ¦ in the formula, line 1, column 1: `x*x` is not linear
            x               ¦ 2 ¦ elsewhere as a number
            """)
    void checkJudgesACandidate(String formula, int exitCode, String words) {
        Launch launch = Launch.of(GAP, "check", "-", formula);
        assertThat(launch.output() + launch.errors()).contains(words);
        assertThat(launch.exitCode()).isEqualTo(exitCode);
    }

    @Test
    void aQueryAndACutAreChosenFromOne() {
        String script = SEQUENCE + "(get-interpolants C B A) (get-interpolants A B C)";
        assertThat(Launch.of(script, "check", "-", "y < 2").exitCode()).isZero();
        assertThat(Launch.of(script, "check", "-", "y > 1", "--query", "2", "--cut", "2")
                        .exitCode())
                .isZero();
        assertThat(Launch.of(script, "check", "-", "y > 1", "--query", "2").exitCode())
                .isEqualTo(1);
        assertThat(Launch.of(script, "check", "-", "y > 1", "--query", "3").errors())
                .contains("choose from 1 to 2");
        assertThat(Launch.of(SEQUENCE, "check", "-", "y > 1", "--cut", "2").exitCode())
                .isZero();
    }

    @Test
    void compareOrdersTheSystems() {
        assertThat(Launch.of("A: x >= 5\nB: x <= 0", "compare", "-").output())
                .containsPattern("(?s)I1 .*strongest +size 3 +x ≥ 5\n.*I2 .*weakest +size 3 +x ≥ 1\n")
                .contains("I1 implies I2")
                .doesNotContain("I2 implies");
        assertThat(Launch.of("A: x = 5\nB:", "compare", "-").output()).isEqualTo("sat\nmodel: x = 5\n");
    }

    @Test
    void exportWritesWhatIsAskedFor(@TempDir Path folder) throws IOException {
        Path proof = folder.resolve("proof.svg");
        Path geometry = folder.resolve("geometry.svg");
        assertThat(Launch.of(GAP, "export", "-", "--to", proof.toString())).isEqualTo(new Launch(0, "", ""));
        Launch.of(GAP, "export", "-", "--to", geometry.toString(), "--view", "geometry", "--theme", "dark");
        assertThat(Files.readString(proof)).contains("<svg", "HypIn");
        assertThat(Files.readString(geometry)).contains("<svg").doesNotContain("HypIn");
    }

    @Test
    void exportRefusesWhatItCannotDoAndSparesItsInput(@TempDir Path folder) throws IOException {
        Path input = Files.writeString(folder.resolve("in.smt2"), GAP);
        String svg = folder.resolve("out.svg").toString();
        assertThat(Launch.of("", "export", input.toString(), "--to", input.toString())
                        .errors())
                .contains("overwrite");
        assertThat(Launch.of(GAP, "export", "-", "--to", svg + ".doc").errors()).contains(".graphml");
        assertThat(Launch.of(GAP, "export", "-", "--to", svg, "--step", "999").exitCode())
                .isEqualTo(2);
        assertThat(input).hasContent(GAP);
        assertThat(folder.toFile().list()).containsExactly("in.smt2");
    }
}
