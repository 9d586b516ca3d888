package splinterview.cli.launch;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.OptionalInt;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs a stand-in for the window, which needs no display, in real Java processes. */
class DesktopProcessTest {
    private static final int ARCHIVED = 7;

    @TempDir
    Path folder;

    /** Its exit code says whether Java's log has it as loaded from an archive. */
    static final class StandIn {
        private StandIn() {}

        public static void main(String[] arguments) throws IOException {
            System.exit(Files.readString(Path.of(arguments[0])).contains("StandIn source: shared") ? ARCHIVED : 0);
        }
    }

    private DesktopClassArchive archive(Path java) throws IOException {
        Path jar = folder.resolve("stand-in.jar");
        String entry = StandIn.class.getName().replace('.', '/') + ".class";
        try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(jar));
                InputStream in = StandIn.class.getResourceAsStream("/" + entry)) {
            out.putNextEntry(new ZipEntry(entry));
            in.transferTo(out);
        }
        return new DesktopClassArchive(folder.resolve("cache"), java, jar.toString());
    }

    private OptionalInt start(DesktopClassArchive archive) throws IOException {
        Path log = folder.resolve("loaded.txt");
        Files.deleteIfExists(log);
        return new DesktopProcess(archive, List.of("-Xlog:class+load:file=\"" + log + "\""))
                .run(StandIn.class.getName(), List.of(log.toString()));
    }

    @Test
    void theFirstStartMakesAnArchiveForTheLaterOnes() throws IOException {
        DesktopClassArchive archive =
                archive(Path.of(ProcessHandle.current().info().command().orElseThrow()));
        assertThat(start(archive)).hasValue(0);
        Path made = archive.file();
        assertThat(archive.folder().toFile().list()).containsExactly(String.valueOf(made.getFileName()));
        assertThat(start(archive)).hasValue(ARCHIVED);

        assertThat(DesktopClassArchive.remove(made)).isTrue();
        Files.writeString(made, "damaged");
        assertThat(start(archive)).hasValue(0);

        Files.setLastModifiedTime(Path.of(archive.classPath()), FileTime.fromMillis(0));
        assertThat(archive.file()).isNotEqualTo(made);
    }

    @Test
    void withoutALauncherTheWindowIsLeftToThisProcess() throws IOException {
        DesktopClassArchive archive = archive(folder.resolve("no-java"));
        assertThat(start(archive)).isEmpty();
        assertThat(archive.folder()).isEmptyDirectory();
    }
}
