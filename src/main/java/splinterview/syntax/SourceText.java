package splinterview.syntax;

import java.util.Arrays;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import splinterview.logic.Side;

/** A text being read: turns offsets into lines and columns, and makes its errors. */
public final class SourceText {
    /** Unlike \R, it leaves out the form feed and the vertical tab, which are spaces. */
    public static final Pattern LINE_BREAK = Pattern.compile("\\r\\n|[\\n\\r\\x85\\x{2028}\\x{2029}]");

    private static final int LONGEST_QUOTE = 40;

    private final String text;
    private final @Nullable Side side;
    private final int firstLine;
    private final int[] lineStarts;

    public SourceText(String text) {
        this(text, null);
    }

    public SourceText(String text, @Nullable Side side) {
        this(text, side, 1);
    }

    public SourceText(String text, @Nullable Side side, int firstLine) {
        this.firstLine = firstLine;
        this.text = text;
        this.side = side;
        int[] starts = new int[16];
        int lines = 1;
        for (int i = 0; i < text.length(); i++) {
            if (isBreak(text.charAt(i)) && !text.startsWith("\r\n", i)) {
                starts = lines == starts.length ? Arrays.copyOf(starts, 2 * lines) : starts;
                starts[lines++] = i + 1;
            }
        }
        this.lineStarts = Arrays.copyOf(starts, lines);
    }

    public static boolean isBreak(int c) {
        return c == '\n' || c == '\r' || c == 0x85 || c == 0x2028 || c == 0x2029;
    }

    /** Spaces of any width, and the invisible marks that come with pasted text. */
    public static boolean isBlank(int c) {
        if (c < 128) {
            return c == ' ' || c == '\t' || c == '\f' || c == 0x0B || c == 0x1A;
        }
        return Character.getType(c) == Character.SPACE_SEPARATOR || Character.getType(c) == Character.FORMAT;
    }

    public String text() {
        return text;
    }

    /** A part, exactly as it was written. */
    public String text(Located part) {
        return text.substring(part.start(), part.end());
    }

    /** Whose text it is, when A and B have one each. */
    public @Nullable Side side() {
        return side;
    }

    public int line(int offset) {
        return firstLine + lineIndex(offset);
    }

    /** Where a line starts; for one past the last, where the last does. */
    public int lineStart(int line) {
        return lineStarts[Math.max(0, Math.min(line - firstLine, lineStarts.length - 1))];
    }

    private int lineIndex(int offset) {
        int found = Arrays.binarySearch(lineStarts, offset);
        return found >= 0 ? found : -found - 2;
    }

    public int column(int offset) {
        return text.codePointCount(lineStarts[lineIndex(offset)], offset) + 1;
    }

    /** Where the line that holds the offset ends, before its break. */
    public int lineEnd(int offset) {
        int end = offset;
        while (end < text.length() && !isBreak(text.charAt(end))) {
            end++;
        }
        return end;
    }

    /** A piece of the text for a message: on one line, and short. */
    public String excerpt(int start, int end) {
        String piece = text.substring(start, Math.min(end, start + 4 * LONGEST_QUOTE));
        return MathText.of(piece.replaceAll("[\\s\\p{Cc}]+", " "))
                .capped(LONGEST_QUOTE)
                .toString();
    }

    /** The excerpt, in backquotes. */
    public String quote(int start, int end) {
        return "`" + excerpt(start, end) + "`";
    }

    public SyntaxError error(int start, int end, String problem, String mend) {
        return new SyntaxError(this, start, end, problem, mend, false);
    }

    public SyntaxError error(Located part, String problem, String mend) {
        return error(part.start(), part.end(), problem, mend);
    }

    public SyntaxError about(Located part, String predicate, String mend) {
        return about(part.start(), part.end(), predicate, mend);
    }

    /** An error that quotes the range, and says this of it. */
    public SyntaxError about(int start, int end, String predicate, String mend) {
        return error(start, end, quote(start, end) + " " + predicate, mend);
    }

    SyntaxError limit(int start, int end, String problem, String mend) {
        return new SyntaxError(this, start, end, problem, mend, true);
    }
}
