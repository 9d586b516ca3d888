package splinterview.cli.launch;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DesktopTest {
    @Test
    void theWindowSaysWhatTheMachineLacks(@TempDir Path libraries) throws IOException {
        Files.createFile(libraries.resolve("libXtst.so.6"));
        assertThat(new Desktop("Linux", Map.of(), List.of(libraries)).obstacle().orElseThrow())
                .contains("no display", "interpolate", "GTK 3");
        assertThat(new Desktop("Mac OS X", Map.of(), List.of()).obstacle()).isEmpty();

        Desktop desktop = new Desktop("Linux", Map.of("DISPLAY", ":7"), List.of(libraries));
        RuntimeException failure = new RuntimeException(new UnsupportedOperationException("Unable to open DISPLAY"));
        assertThat(desktop.explain(failure)).contains("GTK 3 is not installed", "apt-get install libgtk-3-0\n");
        Files.createFile(libraries.resolve("libgtk-3.so.0"));
        assertThat(desktop.explain(failure)).contains("no display at :7", "interpolate");
    }
}
