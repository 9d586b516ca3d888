package splinterview.syntax.source;

import org.jspecify.annotations.Nullable;
import splinterview.logic.Side;
import splinterview.syntax.SourceText;

/**
 * Text that is read, but probably not as its writer meant it.
 *
 * @param side whose text the range is in, when A and B were read from separate texts; else null
 * @param text how it is read, and how to write the other reading
 */
public record Warning(@Nullable Side side, int line, int column, int start, int end, String text) {
    /** A warning that quotes the range, and says this of it. */
    public static Warning about(SourceText source, int start, int end, String predicate) {
        String text = source.quote(start, end) + " " + predicate;
        return new Warning(source.side(), source.line(start), source.column(start), start, end, text);
    }

    /** "line 3, column 5: the text". */
    public String message() {
        return "line " + line + ", column " + column + ": " + text;
    }
}
