package splinterview.explain.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.concurrent.TimeUnit;

/** Runs a program that reads an export. A test that needs a missing one is skipped, except in continuous integration. */
final class Tool {
    private Tool() {}

    static void require(boolean present, String name) {
        assumeTrue(present || System.getenv("CI") != null, name + " is not installed");
    }

    /** The program's output; the test fails unless it succeeds. */
    static String run(Path folder, String... command) throws IOException, InterruptedException {
        require(
                Arrays.stream(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator, -1))
                        .anyMatch(place -> new File(place, command[0]).canExecute()),
                command[0]);
        Path output = Files.createTempFile(folder, "output", ".txt");
        Path errors = Files.createTempFile(folder, "errors", ".txt");
        ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
        builder.environment().put("HOME", folder.toString());
        Process process = builder.redirectOutput(output.toFile())
                .redirectError(errors.toFile())
                .start();
        try {
            process.getOutputStream().close();
            assertThat(process.waitFor(5, TimeUnit.MINUTES))
                    .as("%s ends", command[0])
                    .isTrue();
        } finally {
            process.destroyForcibly();
        }
        String text = new String(Files.readAllBytes(output), StandardCharsets.UTF_8);
        assertThat(process.exitValue())
                .as("%s%n%s", text, new String(Files.readAllBytes(errors), StandardCharsets.UTF_8))
                .isZero();
        return text;
    }

    static void requireTexPackage(Path folder, String name) throws IOException, InterruptedException {
        require(run(folder, "sh", "-c", "kpsewhich " + name + ".sty || true").contains(name), name);
    }
}
