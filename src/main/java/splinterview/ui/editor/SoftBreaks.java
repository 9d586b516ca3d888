package splinterview.ui.editor;

/**
 * Shows a long line as several paragraphs. RichTextFX lays out only the paragraphs in sight, but each of them whole, so
 * one line of 30,000 characters would stall it. A soft break stands in place of a space, so offsets do not change.
 */
final class SoftBreaks {
    /** A longer paragraph is broken. */
    static final int LONG = 400;

    private static final int PIECE = 200;

    private SoftBreaks() {}

    /** The text with its long paragraphs broken at spaces, before an opening bracket where one is near. */
    static String inserted(String text) {
        char[] shown = text.toCharArray();
        int start = 0;
        int lineEnd = -1;
        while (start < shown.length) {
            if (lineEnd < start) {
                lineEnd = text.indexOf('\n', start) < 0 ? shown.length : text.indexOf('\n', start);
            }
            int end = lineEnd - start <= LONG ? lineEnd : space(text, start + PIECE, lineEnd);
            if (end < lineEnd) {
                shown[end] = '\n';
            }
            start = end + 1;
        }
        return new String(shown);
    }

    /** The end of the line if there is no space before it. */
    private static int space(String text, int from, int lineEnd) {
        int first = lineEnd;
        for (int at = from; at + 1 < lineEnd && (first == lineEnd || at < from + PIECE / 2); at++) {
            if (text.charAt(at) == ' ' && text.charAt(at + 1) == '(') {
                return at;
            }
            first = text.charAt(at) == ' ' ? Math.min(first, at) : first;
        }
        return first;
    }
}
