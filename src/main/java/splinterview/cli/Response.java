package splinterview.cli;

/**
 * What one command of a file came to.
 *
 * @param printing prints it, and is run in the order of the commands
 */
record Response(Runnable printing, int exitCode) {
    static Response failed(Failure failure, Output output, String text) {
        return new Response(() -> output.fail(failure, text), failure.exitCode());
    }
}
