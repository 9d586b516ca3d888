package splinterview.syntax.source;

import java.util.List;
import org.jspecify.annotations.Nullable;
import splinterview.logic.Assertion;
import splinterview.logic.Formula;
import splinterview.logic.Side;

/**
 * A top-level conjunct of an assertion, and where it is written. The ranges of a chain's links overlap, and the
 * conjuncts of an applied {@code define-fun} all have the range of the application.
 *
 * @param name the assertion's {@code :named}, or the label of its section in a problem file; empty if it has none
 * @param side whose text the range is in, when A and B were read from separate texts; else null
 * @param line where it starts, counted from 1; 0 if it comes from no text, and then the range is empty
 */
public record Conjunct(
        Formula formula,
        Assertion assertion,
        String name,
        @Nullable Side side,
        int line,
        int start,
        int end) {
    /** The conjuncts of an assertion that comes from no text. */
    public static List<Conjunct> unplaced(Assertion assertion) {
        return new ConjunctFinder().conjuncts(assertion, "", null, 0, 0);
    }

    /** Leaves out the assertion, whose hash takes time in its number of variables. */
    @Override
    public int hashCode() {
        return 31 * formula.hashCode() + start;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Conjunct that
                && start == that.start
                && end == that.end
                && side == that.side
                && formula.equals(that.formula)
                && assertion.equals(that.assertion);
    }
}
