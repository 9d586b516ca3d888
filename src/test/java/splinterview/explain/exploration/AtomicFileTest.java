package splinterview.explain.exploration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class AtomicFileTest {
    @TempDir
    Path folder;

    @Test
    void replacesAFileAndLeavesNoDraft() throws IOException {
        Path file = folder.resolve("a pair.itp");
        AtomicFile.write(file, "a long first text");
        AtomicFile.write(file, "x ≤ 1");
        assertThat(Files.readString(file)).isEqualTo("x ≤ 1");
        assertThat(folder.toFile().list()).containsExactly("a pair.itp");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void writesThroughADanglingLinkAndRefusesALoop() throws IOException {
        Path link = Files.createSymbolicLink(folder.resolve("link.itp"), Path.of("target.itp"));
        AtomicFile.write(link, "x ≤ 1");
        assertThat(link).isSymbolicLink();
        assertThat(Files.readString(folder.resolve("target.itp"))).isEqualTo("x ≤ 1");

        Path loop = Files.createSymbolicLink(folder.resolve("loop.itp"), Path.of("loop.itp"));
        assertThatIOException().isThrownBy(() -> AtomicFile.write(loop, "")).withMessageContaining("form a loop");
    }

    @Test
    void aFailureNamesTheFileAndTheCause() {
        Path lost = folder.resolve("missing").resolve("a.itp");
        assertThatIOException()
                .isThrownBy(() -> AtomicFile.write(lost, ""))
                .withMessage("cannot write " + lost + ": its folder does not exist");
        assertThatIOException().isThrownBy(() -> AtomicFile.write(folder, "")).withMessageEndingWith("it is a folder");
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void writesThroughALinkAndKeepsPermissions() throws IOException {
        Path file = Files.writeString(folder.resolve("real"), "old");
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-r-----"));
        Path link = Files.createSymbolicLink(folder.resolve("link"), file);
        AtomicFile.write(link, "new");
        assertThat(link).isSymbolicLink();
        assertThat(file).hasContent("new");
        assertThat(Files.getPosixFilePermissions(file)).isEqualTo(PosixFilePermissions.fromString("rw-r-----"));
    }
}
