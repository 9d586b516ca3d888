package splinterview.syntax.source;

import java.util.List;
import org.jspecify.annotations.Nullable;
import splinterview.logic.Assertion;
import splinterview.logic.Formula;
import splinterview.logic.Query;
import splinterview.logic.Side;
import splinterview.syntax.Printer;

/**
 * A top-level conjunct of an assertion, with its part and its span in the text. It is the smallest thing that is blamed,
 * or that a guide can ignore. The spans of a chain's links overlap, and the conjuncts of an applied {@code define-fun}
 * all have the span of the application.
 *
 * @param part its index in the query, or {@link #BACKGROUND}, which it also is until a query gives it a part
 * @param side whose text the span is in, when A and B were read from separate texts; else null
 * @param line where it starts, counted from 1; 0 if it comes from no text, and then the span is empty
 */
public record Conjunct(
        Formula formula,
        Assertion assertion,
        int part,
        @Nullable Side side,
        int line,
        int start,
        int end) {
    public static final int BACKGROUND = -1;

    /** The conjuncts of an assertion that comes from no text. */
    public static List<Conjunct> unplaced(Assertion assertion) {
        return new ConjunctFinder().conjuncts(assertion, null, 0, 0);
    }

    public Conjunct in(int other) {
        return new Conjunct(formula, assertion, other, side, line, start, end);
    }

    /** The name of a part, or of the background. */
    public static String partName(Query query, int part) {
        return part == BACKGROUND ? "background" : query.parts().get(part).name();
    }

    /** The item of a guide's {@code ignore} that names it, such as {@code step2: i1 ≤ 99}. */
    public String item(Query query) {
        return partName(query, part) + ": " + Printer.READABLE.string(formula);
    }

    /** Leaves out the assertion, whose hash takes time in its number of variables. */
    @Override
    public int hashCode() {
        return 31 * formula.hashCode() + part;
    }

    /** The span does not count, as a guide cannot tell two equal assertions of one line apart. */
    @Override
    public boolean equals(Object other) {
        return other instanceof Conjunct that
                && part == that.part
                && formula.equals(that.formula)
                && assertion.equals(that.assertion);
    }
}
