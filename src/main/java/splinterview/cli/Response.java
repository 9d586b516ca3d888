package splinterview.cli;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * What one command of a file came to.
 *
 * @param printing prints it, and is run in the order of the commands
 * @param earlier the response to the command before it, if that has waited for this one's result
 */
record Response(Runnable printing, int exitCode, @Nullable Supplier<Response> earlier) {
    Response(Runnable printing, int exitCode) {
        this(printing, exitCode, null);
    }

    static Response failed(Failure failure, Output output, String text) {
        return new Response(() -> output.fail(failure, text), failure.exitCode());
    }

    Response after(Supplier<Response> earlier) {
        return new Response(printing, exitCode, earlier);
    }

    /** Returns the highest exit code of what it has printed. */
    int print() {
        int before = earlier == null ? Exit.ANSWERED : earlier.get().print();
        printing.run();
        return Math.max(before, exitCode);
    }
}
