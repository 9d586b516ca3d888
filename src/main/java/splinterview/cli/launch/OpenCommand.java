package splinterview.cli.launch;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;
import splinterview.cli.console.Arguments;
import splinterview.cli.console.Console;
import splinterview.cli.console.Exit;
import splinterview.cli.console.Failure;
import splinterview.cli.input.Input;
import splinterview.ui.Launcher;

@Command(description = "Open the window.")
public final class OpenCommand implements Callable<Integer> {
    private final Console console;

    @Parameters(arity = "0..1", paramLabel = "FILE", description = "What to show; a sample by default.")
    private @Nullable String file;

    public OpenCommand(Console console) {
        this.console = console;
    }

    /** For a file that needs no parsing of arguments. */
    public OpenCommand(Console console, String file) {
        this(console);
        this.file = file;
    }

    @Override
    public Integer call() throws IOException {
        if (file == null) {
            return open(Optional.empty());
        }
        String text;
        try {
            text = Input.text(file, console);
        } catch (IOException unreadable) {
            throw Failure.badInput(file + ": " + unreadable.getMessage());
        }
        return file.equals("-") ? openCopy(text) : open(Optional.of(Arguments.path(file)));
    }

    /** The window opens files, so standard input goes through one. It stays if the user saves to it. */
    private int openCopy(String text) throws IOException {
        Path folder = Files.createTempDirectory("splinterview");
        Path copy = Files.writeString(folder.resolve("standard input"), text);
        try {
            return open(Optional.of(copy));
        } finally {
            if (Files.exists(copy) && Files.readString(copy).equals(text)) {
                Files.delete(copy);
            }
            if (!folder.toFile().delete()) {
                console.complain("what you saved is in " + folder);
            }
        }
    }

    private static int open(Optional<Path> path) {
        Optional<String> obstacle = Desktop.current().obstacle();
        if (obstacle.isPresent()) {
            throw Failure.badInput(obstacle.get());
        }
        List<String> arguments =
                path.map(file -> file.toUri().toASCIIString()).stream().toList();
        return DesktopProcess.ifPossible()
                .map(process -> process.run(DesktopProcess.class.getName(), arguments))
                .orElse(OptionalInt.empty())
                .orElseGet(() -> {
                    launch(path);
                    return Exit.ANSWERED;
                });
    }

    /** Opens the window in this process, and returns when it has been closed. */
    static void launch(Optional<Path> path) {
        try {
            Launcher.launch(path);
        } catch (RuntimeException | LinkageError failed) {
            throw Failure.badInput(Desktop.current().explain(failed));
        }
    }
}
