package splinterview.cli.scheduling;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import splinterview.cli.console.Exit;
import splinterview.cli.console.Failure;
import splinterview.cli.output.Output;

/**
 * What one command of a file came to.
 *
 * @param printing prints it, and is run in the order of the commands
 * @param earlier the response to the command before it, if that has waited for this one's result
 */
public record Response(
        Runnable printing, int exitCode, @Nullable Supplier<Response> earlier) {
    public Response(Runnable printing, int exitCode) {
        this(printing, exitCode, null);
    }

    public static Response failed(Failure failure, Output output, String text) {
        return new Response(() -> output.fail(failure, text), failure.exitCode());
    }

    public Response after(Supplier<Response> earlier) {
        return new Response(printing, exitCode, earlier);
    }

    /** Returns the highest exit code of what it has printed. */
    public int print() {
        int before = earlier == null ? Exit.ANSWERED : earlier.get().print();
        printing.run();
        return Math.max(before, exitCode);
    }
}
