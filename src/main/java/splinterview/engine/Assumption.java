package splinterview.engine;

import splinterview.logic.Assertion;
import splinterview.logic.Formula;
import splinterview.logic.Side;

/**
 * An assertion of a cut's pair that the user did not write.
 *
 * @param cut the cut whose formula or term it is about
 */
public record Assumption(Kind kind, int cut, Side side, Assertion assertion) {
    /** What an assumption says. */
    public enum Kind {
        /** The interpolant of another cut, in place of the parts below that cut. */
        INTERPOLANT,
        /** The negated interpolant of another cut, in place of the parts above that cut. */
        NEGATED_INTERPOLANT,
        /** The negation of the formula that this proof confirms. */
        NEGATED_CANDIDATE,
        /** The definition of a fresh variable for a term of the guide. */
        GUIDE_TERM
    }

    public Formula formula() {
        return assertion.formula();
    }
}
