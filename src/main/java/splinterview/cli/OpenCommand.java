package splinterview.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;
import splinterview.ui.Launcher;

@Command(description = "Open the window.")
final class OpenCommand implements Callable<Integer> {
    private final Console console;

    @Parameters(arity = "0..1", paramLabel = "FILE", description = "What to show; a sample by default.")
    private @Nullable String file;

    OpenCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        Optional<Path> path = Optional.ofNullable(file).map(this::readable);
        Optional<String> obstacle = Desktop.current().obstacle();
        if (obstacle.isPresent()) {
            throw Failure.badInput(obstacle.get());
        }
        try {
            Quiet.startUp();
            Launcher.launch(path);
        } catch (RuntimeException | LinkageError failed) {
            throw Failure.badInput(Desktop.current().explain(failed));
        }
        return Exit.ANSWERED;
    }

    /** The window opens files, so standard input goes through one. */
    private Path readable(String name) {
        try {
            String text = Input.text(name, console);
            if (!name.equals("-")) {
                return Arguments.path(name);
            }
            Path folder = Files.createTempDirectory("splinterview");
            folder.toFile().deleteOnExit();
            Path copy = Files.writeString(folder.resolve("standard input"), text);
            copy.toFile().deleteOnExit();
            return copy;
        } catch (IOException unreadable) {
            throw Failure.badInput(name + ": " + unreadable.getMessage());
        }
    }
}
