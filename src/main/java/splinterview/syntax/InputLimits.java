package splinterview.syntax;

import java.math.BigInteger;
import java.util.Locale;
import splinterview.logic.Term;

/** The sizes past which input is refused at once, with the place and the limit named. */
public final class InputLimits {
    public static final int FILE_MEGABYTES = 32;

    /** Brackets, connectives and definitions inside one another. */
    public static final int NESTING = 200_000;

    /** Of a number that is written, or computed by a product or a power. */
    public static final int DIGITS = 100_000;

    /** Cases of a bounded quantifier, pairs of a {@code distinct}, and uses of definitions with parameters. */
    public static final int EXPANSION = 1_000_000;

    private static final int BITS = (int) Math.ceil(DIGITS * Math.log(10) / Math.log(2));

    private InputLimits() {}

    public static boolean fits(long bits) {
        return bits <= BITS;
    }

    public static boolean fits(Term term) {
        for (int i = 0; i < term.size(); i++) {
            if (!fits(term.coefficient(i).bitLength())) {
                return false;
            }
        }
        return fits(term.constant().bitLength());
    }

    public static boolean expandsTooFar(BigInteger cases) {
        return cases.compareTo(BigInteger.valueOf(EXPANSION)) > 0;
    }

    public static SyntaxError tooDeep(SourceText source, int start, int end) {
        return source.limit(start, end, "this nests more than " + written(NESTING) + " deep", "flatten the formula");
    }

    public static SyntaxError tooLong(SourceText source, Located part) {
        return source.limit(
                part.start(),
                part.end(),
                "a number here has more than " + written(DIGITS) + " digits",
                "use smaller numbers");
    }

    public static SyntaxError tooWide(SourceText source, int start, int end) {
        return source.limit(
                start, end, "this expands to more than " + written(EXPANSION) + " cases", "state it in fewer cases");
    }

    public static String written(int limit) {
        return String.format(Locale.ROOT, "%,d", limit);
    }
}
