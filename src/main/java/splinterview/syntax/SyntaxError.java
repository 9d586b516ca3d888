package splinterview.syntax;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import splinterview.logic.Side;

/** Input that cannot be read. The message is "line 3, column 5: the problem; the mend". */
public final class SyntaxError extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final int line;
    private final int column;
    private final int offset;
    private final int length;
    private final String problem;
    private final String mend;
    private final @Nullable Side side;
    private final boolean limit;

    SyntaxError(SourceText source, int start, int end, String problem, String mend, boolean limit) {
        super(null, null, false, false);
        this.line = source.line(start);
        this.column = source.column(start);
        this.offset = start;
        this.length = end - start;
        this.problem = problem;
        this.mend = mend;
        this.side = source.side();
        this.limit = limit;
    }

    /** Counted from 1. */
    public int line() {
        return line;
    }

    /** Counted from 1, in characters. */
    public int column() {
        return column;
    }

    /** Where the fault starts, as an index into the text that was read. */
    public int offset() {
        return offset;
    }

    /** How much to underline; 0 where something is missing from an empty text. */
    public int length() {
        return length;
    }

    /** The cause, such as "`x*y` is not linear". */
    public String problem() {
        return problem;
    }

    /** What to do, such as "one factor must be a number". */
    public String mend() {
        return mend;
    }

    /** Whose text the position is in, when the two sides were read from separate texts. */
    public Optional<Side> side() {
        return Optional.ofNullable(side);
    }

    /** Whether the input is well formed as far as it was read, but past one of the {@link InputLimits}. */
    public boolean isLimit() {
        return limit;
    }

    @Override
    public String getMessage() {
        return "line " + line + ", column " + column + ": " + problem + "; " + mend;
    }
}
