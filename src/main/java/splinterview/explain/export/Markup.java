package splinterview.explain.export;

import java.math.BigDecimal;
import java.util.regex.Pattern;

/** Text and numbers as XML, HTML and TikZ want them. */
final class Markup {
    private static final Pattern FORBIDDEN =
            Pattern.compile("[^\\t\\n\\r\\x20-\\x{D7FF}\\x{E000}-\\x{FFFD}\\x{10000}-\\x{10FFFF}]");

    private Markup() {}

    /** Safe in an element and in an attribute. */
    static String escaped(String text) {
        return legal(text)
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }

    /** The text with U+FFFD for each character that XML forbids. */
    static String legal(String text) {
        return FORBIDDEN.matcher(text).replaceAll("\uFFFD");
    }

    /** To two places, with no exponent and in no locale. */
    static String number(double value) {
        return BigDecimal.valueOf(Math.round(value * 100), 2)
                .stripTrailingZeros()
                .toPlainString();
    }
}
