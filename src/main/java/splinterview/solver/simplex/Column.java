package splinterview.solver.simplex;

import java.util.Arrays;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** A variable or a linear term, with its bounds and its place in the tableau. */
final class Column {
    /** Where a column stands. */
    enum State {
        NON_BASIC,
        BASIC,
        /** Basic, with no bounds and a row that is out of date; see {@link LazyRows}. */
        LAZY
    }

    private static final int[] NONE = {};

    final int id;

    /** The term over the columns of its variables; null for a variable. */
    @Nullable
    SparseVector definition;

    @Nullable
    HybridInt lower;

    @Nullable
    HybridInt upper;

    State state;
    /** Unless non-basic: denominator · this = row. */
    SparseVector row = SparseVector.EMPTY;

    HybridInt denominator = HybridInt.ONE;
    /** The value times the denominator, which is 1 while non-basic. */
    HybridInt numerator = HybridInt.ZERO;

    /** While non-basic: the basic columns whose rows have this one, among repeats and some that no longer do. */
    int[] users = NONE;

    int userCount;
    long mark;
    /** Whether the tableau has it among the columns that may be out of bounds. */
    boolean queued;
    /** While queued: the length that the row had when it entered the queue. */
    int rank;

    long lazySince;
    /** While lazy: the cached value, which was computed at the time {@code valuedAt}. */
    HybridFraction value = HybridFraction.ZERO;

    long valuedAt;

    Column(int id, @Nullable SparseVector definition) {
        this.id = id;

        this.definition = definition;
        this.state = definition == null ? State.NON_BASIC : State.LAZY;
    }

    /** The upper bound for a positive direction, else the lower. */
    @Nullable
    HybridInt bound(int direction) {
        return direction > 0 ? upper : lower;
    }

    boolean isFree() {
        return lower == null && upper == null;
    }

    /** The sign of value − bound. */
    int compare(HybridInt bound) {
        return numerator.compare(bound.times(denominator));
    }

    boolean canMove(int direction) {
        HybridInt bound = bound(direction);
        return bound == null || compare(bound) * direction < 0;
    }

    boolean isViolated() {
        return state == State.BASIC && violation() != 0;
    }

    /** The direction in which the value must move to get within the bounds; 0 if it is. */
    int violation() {
        return lower != null && compare(lower) < 0 ? 1 : upper != null && compare(upper) > 0 ? -1 : 0;
    }

    /**
     * Replaces a column of this row by that column's row, and reports the columns that this gains. In a basic row, the
     * numerator must already lack the replaced column's share.
     */
    void substitute(Column source, IntConsumer gained) {
        HybridInt k = coefficient(source);
        HybridInt common = k.gcd(source.denominator);
        HybridInt scale = source.denominator.divide(common);
        HybridInt factor = k.divide(common);
        row = row.combine(scale, factor, source.row, source.id, gained);
        denominator = denominator.times(scale);
        HybridInt g = denominator.isOne() ? denominator : row.gcd(denominator);
        row = g.isOne() ? row : row.divide(g);
        denominator = denominator.divide(g);
        if (state == State.BASIC) {
            numerator =
                    numerator.times(scale).plus(source.numerator.times(factor)).divide(g);
        }
    }

    /** The coefficient of a column that occurs in this one's row. */
    HybridInt coefficient(Column column) {
        return row.entry(row.indexOf(column.id));
    }

    void addUser(int user) {
        if (userCount == users.length) {
            users = Arrays.copyOf(users, 2 * userCount + 4);
        }
        users[userCount++] = user;
    }
}
