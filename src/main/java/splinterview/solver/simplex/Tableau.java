package splinterview.solver.simplex;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import splinterview.logic.Term;
import splinterview.proof.LongNumbers;
import splinterview.solver.simplex.Column.State;

/** The equations between columns, and values that satisfy them. */
final class Tableau {
    /** The column that is kept for the term being maximised. */
    static final int OBJECTIVE = 0;

    private final List<Column> columns = new ArrayList<>(List.of(new Column(OBJECTIVE, SparseVector.EMPTY)));
    private final LazyRows lazyRows = new LazyRows(columns);
    private final Map<Term, Column> byTerm = new HashMap<>();
    /** Every basic column that is out of bounds, and maybe others. */
    private final Queue<Column> violated =
            new PriorityQueue<>((a, b) -> a.rank != b.rank ? a.rank - b.rank : a.id - b.id);

    private long mark;
    private long work;

    List<Column> columns() {
        return columns;
    }

    Column column(int id) {
        return columns.get(id);
    }

    @Nullable
    Column find(Term linear) {
        return byTerm.get(linear);
    }

    /** The column of a term with no constant, made on first use. */
    Column column(Term linear) {
        Column column = byTerm.get(linear);
        if (column == null) {
            boolean variable = linear.size() == 1 && linear.coefficient(0).equals(BigInteger.ONE);
            SparseVector definition = variable ? null : definition(linear);
            column = new Column(columns.size(), definition);
            columns.add(column);
            byTerm.put(linear, column);
        }
        return column;
    }

    private SparseVector definition(Term linear) {
        SortedMap<Integer, BigInteger> entries = new TreeMap<>();
        for (int i = 0; i < linear.size(); i++) {
            entries.put(column(Term.of(linear.symbol(i))).id, linear.coefficient(i));
        }
        return SparseVector.of(entries);
    }

    /** A basic column for the term that no bound can reach, and that stays up to date until it is made lazy. */
    Column objective(Term linear) {
        Column objective = columns.get(OBJECTIVE);
        objective.definition = definition(linear);
        materialise(objective);
        return objective;
    }

    HybridFraction value(Column column) {
        return lazyRows.value(column);
    }

    /** Brings the tableau in line with a new bound on the column. */
    void bounded(Column column) {
        if (column.state == State.NON_BASIC) {
            int direction = column.violation();
            HybridInt bound = column.bound(-direction);
            if (direction != 0 && bound != null) {
                move(column, bound);
            }
            return;
        }
        if (column.state == State.LAZY) {
            materialise(column);
        }
        enqueue(column);
    }

    private void materialise(Column column) {
        lazyRows.materialise(column);
        register(column);
    }

    private void register(Column basic) {
        for (int i = 0; i < basic.row.size(); i++) {
            addUser(basic.row.column(i), basic);
        }
    }

    private void addUser(int id, Column user) {
        Column column = columns.get(id);
        if (column.userCount == column.users.length && column.userCount > 2 * columns.size()) {
            refreshUsers(column);
        }
        column.addUser(user.id);
    }

    /** Leaves exactly the rows that have the column and are needed. */
    void refreshUsers(Column column) {
        mark++;
        int kept = 0;
        for (int i = 0; i < column.userCount; i++) {
            Column user = columns.get(column.users[i]);
            if (user.state == State.BASIC && user.mark != mark && user.row.indexOf(column.id) >= 0) {
                user.mark = mark;
                column.users[kept++] = user.id;
            }
        }
        work += column.userCount / 32;
        column.userCount = kept;
    }

    /** Gives a non-basic column a new value. */
    void move(Column column, HybridInt value) {
        HybridInt change = value.minus(column.numerator);
        column.numerator = value;
        lazyRows.valuesChanged();
        refreshUsers(column);
        for (int i = 0; i < column.userCount; i++) {
            Column user = columns.get(column.users[i]);
            user.numerator = user.numerator.plus(change.times(user.coefficient(column)));
            enqueue(user);
        }
    }

    /** Exchanges a basic column, which takes the given value, for a non-basic one of its row. */
    void pivot(Column leaving, HybridInt value, Column entering) {
        refreshUsers(entering);
        HybridInt before = entering.numerator;
        // d·x = a·y + rest becomes |a|·y = ±(d·x − rest).
        HybridInt a = leaving.coefficient(entering);
        HybridInt sign = HybridInt.of(a.signum());
        HybridInt rest = leaving.numerator.minus(a.times(before));
        entering.row = leaving.row.combine(
                sign.negate(), leaving.denominator.times(sign), SparseVector.unit(leaving.id), entering.id, id -> {});
        entering.denominator = a.abs();
        entering.numerator = leaving.denominator.times(value).minus(rest).times(sign);
        entering.state = State.BASIC;
        leaving.row = SparseVector.EMPTY;
        leaving.denominator = HybridInt.ONE;
        leaving.numerator = value;
        leaving.state = State.NON_BASIC;
        lazyRows.valuesChanged();
        for (int i = 0; i < entering.userCount; i++) {
            Column user = columns.get(entering.users[i]);
            if (user.state == State.BASIC && !lazyRows.defer(user)) {
                user.numerator = user.numerator.minus(user.coefficient(entering).times(before));
                user.substitute(entering, id -> addUser(id, user));
                work += user.row.cost();
                enqueue(user);
            }
        }
        if (!lazyRows.defer(entering)) {
            register(entering);
            enqueue(entering);
        }
        entering.userCount = 0;
        work += LongNumbers.ticks(Math.max(entering.denominator.bits(), entering.numerator.bits()));
    }

    private void enqueue(Column column) {
        if (!column.queued && column.isViolated()) {
            column.queued = true;
            column.rank = column.row.size();
            violated.add(column);
        }
    }

    /** A basic column that is out of bounds and has a short row, which causes little fill-in. */
    @Nullable
    Column shortestViolated() {
        Column first = violated.peek();
        while (first != null && !(first.isViolated() && first.rank == first.row.size())) {
            violated.remove().queued = false;
            enqueue(first);
            first = violated.peek();
        }
        return first;
    }

    /** Bland's choice: the first of the basic columns that are out of bounds. */
    @Nullable
    Column firstViolated() {
        work += violated.size() / 32;
        Column first = null;
        for (Column column : violated) {
            first = (first == null || column.id < first.id) && column.isViolated() ? column : first;
        }
        return first;
    }

    /** The ticks of work since the last call. */
    long takeWork() {
        long done = work + lazyRows.takeWork() + 1;
        work = 0;
        return done;
    }
}
