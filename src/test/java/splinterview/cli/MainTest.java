package splinterview.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import splinterview.cli.console.Failure;
import splinterview.cli.scheduling.Deadline;
import splinterview.proof.InvalidProof;

class MainTest {
    @ParameterizedTest
    @ValueSource(strings = {"", "open ", "interpolate ", "check ", "compare ", "export "})
    void everyCommandHasHelpAndAVersion(String command) {
        Launch help = Launch.of("", (command + "--help").split(" "));
        assertThat(help.output()).startsWith("Usage: splinterview " + command);
        assertThat(help.exitCode()).isZero();
        assertThat(Launch.of("", (command + "--version").split(" ")).output()).startsWith("Splinterview ");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', textBlock = """
            solve a.itp                   ¦ `solve` is no command
            interpolate                   ¦ FILE
            interpolate - --system best   ¦ not one of guarded, rounding
            interpolate - --timeout 0     ¦ not a positive number of seconds
            interpolate - --fast          ¦ --fast
            export -                      ¦ --to
            open no-such-file.itp         ¦ there is no such file
            """)
    void aMistakeInTheUsageIsNamed(String arguments, String words) {
        Launch launch = Launch.of("", arguments.split(" "));
        assertThat(launch.errors()).startsWith("splinterview: ").contains(words);
        assertThat(launch.exitCode()).isEqualTo(2);
    }

    @Test
    void interpolateAndCheckRunWithoutJavaFx(@TempDir Path folder) throws IOException, InterruptedException {
        Files.writeString(folder.resolve("gap.itp"), InterpolateCommandTest.GAP);
        String main = Main.class.getName();
        assertThat(Launch.withoutJavaFx(folder, List.of(main, "interpolate", "--steps", "gap.itp"))
                        .output())
                .contains("interpolant: x ≤ −1");
        assertThat(Launch.withoutJavaFx(folder, List.of(main, "check", "gap.itp", "x < 0"))
                        .output())
                .contains("I is an interpolant");
    }

    @Test
    void aDefectOrWorkThatNeverTicksIsUnknownAndTheRunGoesOn() {
        CountDownLatch release = new CountDownLatch(1);
        try {
            assertThatThrownBy(() -> new Deadline(Duration.ofMillis(1)).run(budget -> {
                        release.await();
                        return 0;
                    }))
                    .hasMessage("no answer within 0.001 s");
        } finally {
            release.countDown();
        }
        Deadline deadline = new Deadline(Duration.ofMinutes(1));
        assertThatThrownBy(() -> deadline.run(budget -> {
                    throw new InvalidProof("a wrong sum");
                }))
                .hasMessageContaining("a wrong sum")
                .isInstanceOfSatisfying(
                        Failure.class, failure -> assertThat(failure.isLimit()).isTrue());
        assertThat(deadline.<Integer>run(budget -> 1)).isEqualTo(1);
    }
}
