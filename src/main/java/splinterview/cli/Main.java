package splinterview.cli;

import java.io.File;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import splinterview.cli.console.Arguments;
import splinterview.cli.console.Console;
import splinterview.cli.console.Exit;
import splinterview.cli.console.Failure;
import splinterview.cli.launch.OpenCommand;
import splinterview.limits.Heap;

/** The entry point. It does not extend Application, so that it starts from the class path and with no display. */
public final class Main {
    static final List<String> COMMANDS = List.of("open", "interpolate", "check", "compare", "export", "verify");

    private Main() {}

    public static void main(String[] arguments) {
        Heap.allowCollections();
        System.exit(run(Console.system(), Arguments.recovered(arguments)));
    }

    static int run(Console console, String... given) {
        if (given.length == 0) {
            return call(console, new OpenCommand(console));
        }
        // A desktop starts a program with just the file that was dropped on it.
        if (given.length == 1 && !COMMANDS.contains(given[0]) && new File(given[0]).isFile()) {
            return call(console, new OpenCommand(console, given[0]));
        }
        Runnable awaitProver = WarmUp.start(given[0]);
        Optional<PlainArguments> plain = PlainArguments.of(List.of(given));
        int exitCode = plain.isPresent()
                ? call(console, new InterpolateCommand(console, awaitProver, plain.get()))
                : CommandParser.execute(console, List.of(given), awaitProver);
        if (console.isBroken()) {
            console.complain("splinterview: the output could not be written");
            return Math.max(exitCode, Exit.BAD_INPUT);
        }
        return exitCode;
    }

    /** Runs a command that has not waited for the parser of arguments to load. */
    private static int call(Console console, Callable<Integer> command) {
        try {
            return command.call();
        } catch (Exception thrown) {
            return report(console, thrown);
        }
    }

    static int report(Console console, Exception thrown) {
        console.complain("splinterview: " + Failure.of(thrown).reason());
        return Failure.of(thrown).exitCode();
    }
}
