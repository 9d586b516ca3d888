package splinterview;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** A program written against a released library keeps compiling and linking. */
class ReleasedApiTest {
    @Test
    void everyReleasedSignatureRemains() throws IOException {
        try (InputStream saved = ReleasedApiTest.class.getResourceAsStream("released-api.txt")) {
            List<String> released =
                    new String(saved.readAllBytes(), UTF_8).lines().toList();
            Set<String> present = ApiSignatures.of(ApiSignatures.ROOTS);

            assertThat(released).contains("Splinterview: Splinterview$Result interpolate(String, String)");
            assertThat(released.stream().filter(line -> !present.contains(line)))
                    .as("released signatures that are gone or changed")
                    .isEmpty();
        }
    }
}
