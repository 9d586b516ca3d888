package splinterview.solver.simplex;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import splinterview.limits.Budget;

/** The two searches over a tableau: for values within all bounds, and for the largest value of a term. */
final class Pivoting {
    /** Pivots beyond one for each column, after which Bland's rule takes over. */
    private static final int BLAND_THRESHOLD = 50;

    private final Tableau tableau;

    Pivoting(Tableau tableau) {
        this.tableau = tableau;
    }

    /** Brings all columns within their bounds, or returns one whose row shows that it cannot be. */
    @Nullable
    Column makeFeasible(Budget budget) {
        for (long pivots = 0; ; pivots++) {
            budget.tick(tableau.takeWork());
            boolean bland = pivots > BLAND_THRESHOLD + 2L * tableau.columns().size();
            Column leaving = bland ? tableau.firstViolated() : tableau.shortestViolated();
            if (leaving == null) {
                return null;
            }
            int direction = leaving.violation();
            Column entering = entering(leaving.row, direction, bland);
            if (entering == null) {
                return leaving;
            }
            tableau.pivot(leaving, Objects.requireNonNull(leaving.bound(-direction)), entering);
        }
    }

    /** A column that can move the row's value. A free one never leaves again, and a rare one causes little fill-in. */
    private @Nullable Column entering(SparseVector row, int direction, boolean bland) {
        Column best = null;
        long leastCost = Long.MAX_VALUE;
        for (int i = 0; i < row.size(); i++) {
            Column column = tableau.column(row.column(i));
            long cost = column.userCount + (column.isFree() ? 0L : Integer.MAX_VALUE);
            if (cost < leastCost && column.canMove(direction * row.signum(i))) {
                if (bland) {
                    return column;
                }
                best = column;
                leastCost = cost;
            }
        }
        return best;
    }

    /** From values within all bounds, raises the objective as far as it goes. False if it is unbounded. */
    boolean maximise(Column objective, Budget budget) {
        for (long pivots = 0; ; pivots++) {
            budget.tick(tableau.takeWork());
            int index = improving(
                    objective.row, pivots > BLAND_THRESHOLD + tableau.columns().size());
            if (index < 0) {
                return true;
            }
            if (!ratioTest(tableau.column(objective.row.column(index)), objective.row.signum(index))) {
                return false;
            }
        }
    }

    /** Dantzig's rule: the largest coefficient whose column can move its way. */
    private int improving(SparseVector row, boolean bland) {
        int best = -1;
        for (int i = 0; i < row.size() && !(bland && best >= 0); i++) {
            if (tableau.column(row.column(i)).canMove(row.signum(i))
                    && (best < 0 || row.entry(i).abs().compare(row.entry(best).abs()) > 0)) {
                best = i;
            }
        }
        return best;
    }

    /** The ratio test: moves a non-basic column until it or a basic one meets a bound. False if none does. */
    private boolean ratioTest(Column entering, int direction) {
        tableau.refreshUsers(entering);
        Column blocker = entering;
        HybridInt limit = entering.bound(direction);
        // The step is room / rate.
        HybridInt room =
                limit == null ? HybridInt.ZERO : limit.minus(entering.numerator).abs();
        HybridInt rate = HybridInt.ONE;
        for (int i = 0; i < entering.userCount; i++) {
            Column user = tableau.column(entering.users[i]);
            HybridInt k = user.coefficient(entering);
            HybridInt bound = user.bound(direction * k.signum());
            if (bound == null) {
                continue;
            }
            HybridInt gap = bound.times(user.denominator).minus(user.numerator).abs();
            int order = limit == null ? -1 : gap.times(rate).compare(room.times(k.abs()));
            if (order < 0 || (order == 0 && user.id < blocker.id)) {
                blocker = user;
                limit = bound;
                room = gap;
                rate = k.abs();
            }
        }
        if (limit == null) {
            return false;
        }
        if (blocker.id == entering.id) {
            tableau.move(entering, limit);
        } else {
            tableau.pivot(blocker, limit, entering);
        }
        return true;
    }
}
