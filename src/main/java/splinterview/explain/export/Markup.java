package splinterview.explain.export;

import java.math.BigDecimal;

/** Text and numbers as XML, HTML and TikZ want them. */
final class Markup {
    private Markup() {}

    /** Safe in an element and in an attribute. */
    static String escaped(String text) {
        StringBuilder out = new StringBuilder();
        legal(text).codePoints().forEach(c -> {
            switch (c) {
                case '&' -> out.append("&amp;");
                case '<' -> out.append("&lt;");
                case '>' -> out.append("&gt;");
                case '"' -> out.append("&quot;");
                default -> out.appendCodePoint(c);
            }
        });
        return out.toString();
    }

    /** The text with U+FFFD for each character that XML forbids. */
    static String legal(String text) {
        StringBuilder out = new StringBuilder();
        text.codePoints().forEach(c -> out.appendCodePoint(isAllowed(c) ? c : 0xfffd));
        return out.toString();
    }

    private static boolean isAllowed(int c) {
        return c == '\t'
                || c == '\n'
                || c == '\r'
                || (c >= ' ' && c < 0xd800)
                || (c >= 0xe000 && c < 0xfffe)
                || c > 0xffff;
    }

    /** To two places, with no exponent and in no locale. */
    static String number(double value) {
        return BigDecimal.valueOf(Math.round(value * 100), 2)
                .stripTrailingZeros()
                .toPlainString();
    }
}
