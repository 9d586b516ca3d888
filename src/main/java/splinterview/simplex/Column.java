package splinterview.simplex;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import splinterview.logic.Term;

/** A variable or a linear term, with its bounds and its place in the tableau. */
final class Column {
    /** Where a column stands. */
    enum State {
        NON_BASIC,
        BASIC,
        /** A basic term with no bounds. Pivots skip it, and its row is made again when it gets a bound. */
        DORMANT
    }

    private static final Column[] NONE = {};

    final int id;
    final Term term;
    /** The columns of the term's variables, in its order; null for a variable. */
    final Column @Nullable [] summands;

    @Nullable
    Whole lower;

    @Nullable
    Whole upper;

    State state;
    /** While basic: denominator · this = row. */
    Vector row = Vector.EMPTY;

    Whole denominator = Whole.ONE;
    /** The value times the denominator, which is 1 while non-basic. */
    Whole numerator = Whole.ZERO;

    /** While non-basic: the basic columns whose rows have this one, among repeats and some that no longer do. */
    Column[] users = NONE;

    int userCount;
    long mark;
    boolean suspect;

    Column(int id, Term term, Column @Nullable [] summands) {
        this.id = id;
        this.term = term;
        this.summands = summands;
        this.state = summands == null ? State.NON_BASIC : State.DORMANT;
    }

    /** The upper bound for a positive direction, else the lower. */
    @Nullable
    Whole bound(int direction) {
        return direction > 0 ? upper : lower;
    }

    boolean isFree() {
        return lower == null && upper == null;
    }

    /** The sign of value − bound. */
    int compare(Whole bound) {
        return numerator.compare(bound.times(denominator));
    }

    boolean canMove(int direction) {
        Whole bound = bound(direction);
        return bound == null || compare(bound) * direction < 0;
    }

    /** The direction in which the value must move to get within the bounds; 0 if it is. */
    int violation() {
        return lower != null && compare(lower) < 0 ? 1 : upper != null && compare(upper) > 0 ? -1 : 0;
    }

    /** Brings the value of a dormant column up to date. */
    void evaluate() {
        if (state != State.DORMANT || summands == null) {
            return;
        }
        numerator = Whole.ZERO;
        denominator = Whole.ONE;
        for (int i = 0; i < summands.length; i++) {
            Whole common = denominator.gcd(summands[i].denominator);
            Whole scale = summands[i].denominator.divide(common);
            Whole k = Whole.of(term.coefficient(i)).times(denominator.divide(common));
            numerator = numerator.times(scale).plus(summands[i].numerator.times(k));
            denominator = denominator.times(scale);
        }
    }

    void addUser(Column user) {
        if (userCount == users.length) {
            users = Arrays.copyOf(users, 2 * userCount + 4);
        }
        users[userCount++] = user;
    }
}
