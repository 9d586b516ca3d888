package splinterview;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import splinterview.Splinterview.Result;
import splinterview.Splinterview.Verdict;
import splinterview.cli.Launch;
import splinterview.engine.Settings;
import splinterview.logic.Formula;
import splinterview.syntax.SyntaxError;
import splinterview.syntax.itp.Itp;
import splinterview.testing.Z3;

class SplinterviewTest {
    private static String block(String page, String language) {
        int start = page.indexOf("```" + language + "\n") + language.length() + 4;
        return page.substring(start, page.indexOf("```", start));
    }

    @Test
    void theManualsExampleRunsWithoutJavaFx(@TempDir Path folder) throws IOException, InterruptedException {
        String page = Files.readString(Path.of("docs", "command-line.md")).replace("\r", "");
        Path source = Files.writeString(folder.resolve("Example.java"), block(page, "java"));
        Launch launch = Launch.withoutJavaFx(folder, List.of(source.toString()));
        assertThat(launch.output()).isEqualToNormalizingNewlines(block(page, "text"));
    }

    @Test
    void aConsistentPairHasAModelAndNoInterpolant() {
        Result result = new Splinterview().interpolate("x = 2y", "x = 3z + 1");
        assertThat(result.verdict()).isEqualTo(Verdict.SAT);
        assertThat(result.model().orElseThrow().satisfies(Itp.formula("x = 2y, x = 3z + 1")))
                .isTrue();
        assertThat(result.interpolants()).isEmpty();
    }

    @Test
    void aScriptsSequenceIsInductive() {
        List<Formula> found = new Splinterview().interpolateScript("""
                        (declare-const x Int) (declare-const y Int)
                        (assert (> x 0)) (assert (> y x)) (assert (< y 2)) (get-interpolants)
                        """).get(0).interpolants();
        assertThat(found).hasSize(2);
        assertThat(Z3.equivalent(found.get(0), Itp.formula("x > 0"))).isTrue();
        assertThat(Z3.equivalent(found.get(1), Itp.formula("y > 1"))).isTrue();
    }

    @Test
    void aLimitIsAVerdictAndBadTextAnException() {
        Result result = new Splinterview(Settings.DEFAULT, Duration.ZERO).interpolate("x <= 0", "x >= 1");
        assertThat(result.verdict()).isEqualTo(Verdict.UNKNOWN);
        assertThat(result.message()).isEqualTo("no answer within 0 s");
        assertThatThrownBy(() -> new Splinterview().interpolate("x <=", "")).isInstanceOf(SyntaxError.class);
    }
}
