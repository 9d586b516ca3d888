package splinterview.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the commands say about how an answer was found. */
class MethodsTest {
    /** In the step and the end, # stands for the number of the current version and @ for the one before. */
    private static String trace(int steps, String start, String step, String end) {
        StringBuilder text = new StringBuilder("part start: " + start + "\n");
        for (int i = 1; i <= steps; i++) {
            text.append("part turn" + i + ": " + step.replace("#", "" + i).replace("@", "" + (i - 1)) + "\n");
        }
        return text + "part end: " + end.replace("#", "" + steps);
    }

    private static final String COUNTING = trace(10, "i0 = 0", "i# = i@ + 1", "i# > 55");
    private static final String DOUBLING = trace(3, "i0 = 0, j0 = 0", "i@ < 100, i# = i@ + 1, j# = j@ + 2", "j# <= -5");
    private static final String BRANCHING =
            trace(7, "x0 = 1, y0 = 1", "(x# = x@ + y@ and y# = y@) or (y# = x@ + y@ and x# = x@)", "x# + y# > 55");
    private static final String RHOMBUS = "A: 0 <= 283000x - 245001y <= 999\nB: 1 <= 283001x - 245000y <= 1000";

    static Stream<Arguments> methods() {
        return Stream.of(
                Arguments.of("A: x = 2y\nB: x = 2z + 1", "proof omega guarded"),
                Arguments.of(RHOMBUS, "proof fast guarded"),
                Arguments.of("strategy: fast\nsystem: dual\nA: x = 2y\nB: x = 2z + 1", "proof fast dual"),
                Arguments.of(COUNTING, "prefix-sums omega guarded"),
                Arguments.of(BRANCHING, "bounds fast dual"),
                Arguments.of("guide: auto\nstrategy: fast\n" + DOUBLING, "guide fast dual"),
                Arguments.of("guide: auto\nsystem: strongest\n" + DOUBLING, "elimination omega strongest"));
    }

    @ParameterizedTest
    @MethodSource
    void methods(String problem, String expected, @TempDir Path folder) throws IOException {
        JsonObject answer = JsonParser.parseString(Launch.of(problem, "interpolate", "-", "--format", "json")
                        .output())
                .getAsJsonObject();
        Path exported = folder.resolve("proof.json");
        Launch.of(problem, "export", "-", "--to", exported.toString());
        JsonObject proof = JsonParser.parseString(Files.readString(exported)).getAsJsonObject();

        assertThat(words(answer))
                .hasSize(answer.getAsJsonArray("interpolants").size())
                .containsOnly(expected);
        assertThat(words(proof)).containsExactly(expected);
        assertThat(proof.has("lastStep")).isEqualTo(!expected.startsWith("proof"));
    }

    private static List<String> words(JsonObject verdict) {
        return verdict.getAsJsonArray("methods").asList().stream()
                .map(method -> Stream.of("source", "strategy", "system")
                        .map(field -> method.getAsJsonObject().get(field).getAsString())
                        .collect(Collectors.joining(" ")))
                .toList();
    }

    @ParameterizedTest
    @ValueSource(strings = {"rules", "steps", "outline"})
    void theStepsEndInTheAnswerAndNameWhatTheUserDidNotWrite(String detail) {
        String guided = Launch.of(DOUBLING, "interpolate", "-", "--guide", "auto", "--detail", detail)
                .output();
        String summed =
                Launch.of(COUNTING, "interpolate", "-", "--detail", detail).output();

        assertThat(guided)
                .containsPattern("The answer is\\s+2 ∣ j3 ∧ j3 ≥ 0\\s+unsat")
                .doesNotContain("j3 ≥ −4");
        assertThat(summed).contains("the negated candidate from prefix sums", "the interpolant of cut 10");
    }

    @Test
    void theHeaderLimitsTheRoundsUnlessTheFlagDoes() {
        String loop = "rounds: 3\nguide: none\ninit: i = 0, j = 0\nstep: i' = i + 1, j' = j + 2\nbad: i > 99, j != 2i";

        assertThat(Launch.of(loop, "verify", "-").output()).contains("within 3 rounds");
        assertThat(Launch.of(loop, "verify", "-", "--rounds", "4").output()).contains("within 4 rounds");
    }
}
