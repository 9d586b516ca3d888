package splinterview.syntax.notation;

import java.text.Normalizer;
import java.util.Locale;
import splinterview.logic.Variable;

/** How variables are spelt. The variable named {@code x_1} is typed as {@code x_1} or x₁, and shown as x₁. */
public final class Names {
    private Names() {}

    /** The spelling that reads back: in quotes, if the name is a keyword or has signs in it. */
    public static String shown(Variable variable) {
        String name = variable.name();
        if (variable.kind() == Variable.Kind.AUXILIARY || variable.kind() == Variable.Kind.INDEX || isPlain(name)) {
            return subscripted(name);
        }
        return '"'
                + name.replace("\\", "\\\\")
                        .replace("\"", "\\\"")
                        .replace("\n", "\\n")
                        .replace("\r", "\\r")
                + '"';
    }

    public static boolean isStart(int c) {
        return Character.isLetter(c) || c == '_' || c == '@';
    }

    public static boolean isPart(int c) {
        return isStart(c) || isDigit(c) || c == '\'';
    }

    public static boolean isDigit(int c) {
        return c >= '0' && c <= '9';
    }

    /** {@code x'_1} is {@code x_1'}. */
    public static String subscriptBeforePrimes(String name) {
        return name.contains("'_") ? name.replaceFirst("^([^']+)('+)(_[0-9]+)$", "$1$3$2") : name;
    }

    private static boolean isPlain(String name) {
        if (name.isEmpty()
                || !isStart(name.codePointAt(0))
                || name.contains("'_")
                || Sign.spelt(name.toLowerCase(Locale.ROOT)) != null) {
            return false;
        }
        boolean ascii = true;
        for (int i = 0; i < name.length(); i++) {
            char c = name.charAt(i);
            ascii &= c < 128;
            if (!isPart(c) && !(c == '.' && i + 1 < name.length() && isPart(name.charAt(i + 1)))) {
                return false;
            }
        }
        return ascii || Normalizer.isNormalized(name, Normalizer.Form.NFKC);
    }

    /** Lowers the digits of a final {@code _12}, which primes may follow. */
    private static String subscripted(String name) {
        int bar = name.lastIndexOf('_');
        int end = bar + 1;
        while (end < name.length() && isDigit(name.charAt(end))) {
            end++;
        }
        if (bar <= 0
                || end == bar + 1
                || !Character.isLetter(name.charAt(bar - 1))
                || !name.substring(end).chars().allMatch(c -> c == '\'')) {
            return name;
        }
        StringBuilder shown = new StringBuilder(name.substring(0, bar));
        name.substring(bar + 1, end).chars().forEach(digit -> shown.append((char) (digit - '0' + '₀')));
        return shown.append(name, end, name.length()).toString();
    }
}
