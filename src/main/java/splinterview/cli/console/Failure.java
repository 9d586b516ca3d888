package splinterview.cli.console;

import java.io.IOException;
import splinterview.engine.guide.GuideError;
import splinterview.explain.exploration.saved.DamagedFile;
import splinterview.limits.LimitReached;
import splinterview.syntax.SyntaxError;
import splinterview.syntax.TextFiles;

/** Why there is no answer, in words for the user. */
public final class Failure extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final String reason;
    private final int exitCode;

    private Failure(String reason, int exitCode, Throwable cause) {
        super(reason, cause, false, false);
        this.reason = reason;
        this.exitCode = exitCode;
    }

    public static Failure badInput(String reason) {
        return new Failure(reason, Exit.BAD_INPUT, new IllegalArgumentException(reason));
    }

    /** Whatever went wrong. A defect of the program counts as a limit: the answer is unknown. */
    public static Failure of(Throwable thrown) {
        if (thrown instanceof Failure failure) {
            return failure;
        }
        String message = String.valueOf(thrown.getMessage());
        if (thrown instanceof SyntaxError error) {
            String side = error.side().map(known -> "in " + known + ", ").orElse("");
            return new Failure(side + message, error.isLimit() ? Exit.LIMIT : Exit.BAD_INPUT, thrown);
        }
        if (thrown instanceof LimitReached || thrown instanceof TextFiles.TooLarge) {
            return new Failure(message, Exit.LIMIT, thrown);
        }
        if (thrown instanceof IOException || thrown instanceof DamagedFile || thrown instanceof GuideError) {
            return new Failure(message, Exit.BAD_INPUT, thrown);
        }
        StackTraceElement[] trace = thrown.getStackTrace();
        return new Failure(
                "internal error: " + thrown + (trace.length > 0 ? " at " + trace[0] : ""), Exit.LIMIT, thrown);
    }

    public String reason() {
        return reason;
    }

    public int exitCode() {
        return exitCode;
    }

    public boolean isLimit() {
        return exitCode == Exit.LIMIT;
    }

    /** The reason and, for a fault in the text, its line with the place marked. */
    public String explained(String text) {
        if (!(getCause() instanceof SyntaxError error) || error.side().isPresent() || error.offset() > text.length()) {
            return reason;
        }
        int context = 50;
        int start = Math.max(text.lastIndexOf('\n', error.offset() - 1) + 1, error.offset() - context);
        int lineEnd = text.indexOf('\n', error.offset());
        int end = Math.min(lineEnd < 0 ? text.length() : lineEnd, error.offset() + context);
        String line = text.substring(start, end).replaceAll("\\p{Cc}", " ");
        int marked = Math.max(1, Math.min(error.length(), end - error.offset()));
        return line.isBlank()
                ? reason
                : reason + "\n    " + line + "\n    " + " ".repeat(error.offset() - start) + "^".repeat(marked);
    }
}
