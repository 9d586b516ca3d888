package splinterview.solver.simplex;

import java.util.List;
import org.jspecify.annotations.Nullable;
import splinterview.solver.simplex.Column.State;

/**
 * Rows that pivots skip. A basic column with no bounds can never be out of them, so its row is left as it stands: still
 * a true equation, but over columns that may since have become basic or lazy themselves. Those became lazy later,
 * so substituting in order of age ends. On a chain of n equations this keeps n short rows in place of a full triangle.
 */
final class LazyRows {
    /** In a smaller tableau, the rows of variables are cheaper to keep up than to work out. */
    private static final int LARGE = 200;

    private final List<Column> columns;
    /** Advances whenever a value changes or a row becomes lazy. */
    private long clock = 1;

    private long work;

    LazyRows(List<Column> columns) {
        this.columns = columns;
    }

    void valuesChanged() {
        clock++;
    }

    /** Makes a basic column lazy, if it can be. */
    boolean defer(Column column) {
        if (!column.isFree()
                || (column.definition == null && columns.size() < LARGE)
                || column.id == Tableau.OBJECTIVE) {
            return false;
        }
        column.state = State.LAZY;
        column.lazySince = clock++;
        return true;
    }

    /** Makes a lazy column basic, with its row over non-basic columns. */
    void materialise(Column column) {
        // A term starts from its definition, which is shorter than its old row. Other lazy rows may still refer to the
        // old row, so the new one is built in a draft.
        Column draft = new Column(column.id, null);
        draft.row = column.definition == null ? column.row : column.definition;
        draft.denominator = column.definition == null ? column.denominator : HybridInt.ONE;
        for (Column next = oldest(draft.row); next != null; next = oldest(draft.row)) {
            draft.substitute(next, id -> {});
            work += draft.row.cost();
        }
        column.row = draft.row;
        column.denominator = draft.denominator;
        column.numerator = HybridInt.ZERO;
        for (int i = 0; i < column.row.size(); i++) {
            column.numerator =
                    column.numerator.plus(column.row.entry(i).times(columns.get(column.row.column(i)).numerator));
        }
        column.state = State.BASIC;
    }

    /** The row's column that has been lazy longest, or else a basic one. */
    private @Nullable Column oldest(SparseVector row) {
        Column oldest = null;
        long earliest = Long.MAX_VALUE;
        for (int i = 0; i < row.size(); i++) {
            Column column = columns.get(row.column(i));
            long since = column.state == State.LAZY ? column.lazySince : clock;
            if (column.state != State.NON_BASIC && since < earliest) {
                oldest = column;
                earliest = since;
            }
        }
        return oldest;
    }

    HybridFraction value(Column column) {
        return column.state == State.LAZY && column.definition != null ? value(column.definition) : byRow(column);
    }

    private HybridFraction byRow(Column column) {
        if (column.state != State.LAZY) {
            return new HybridFraction(column.numerator, column.denominator);
        }
        if (column.valuedAt != clock) {
            column.value = value(column.row).divide(column.denominator);
            column.valuedAt = clock;
        }
        return column.value;
    }

    private HybridFraction value(SparseVector row) {
        HybridFraction sum = HybridFraction.ZERO;
        for (int i = 0; i < row.size(); i++) {
            sum = sum.plus(row.entry(i), byRow(columns.get(row.column(i))));
        }
        return sum;
    }

    /** The ticks of work since the last call. */
    long takeWork() {
        long done = work;
        work = 0;
        return done;
    }
}
