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
import splinterview.solver.simplex.Column.State;

/** The equations between columns, and values that satisfy them. */
final class Tableau {
    /** The column that is kept for the term being maximised. */
    static final int OBJECTIVE = 0;

    private final List<Column> columns = new ArrayList<>(List.of(new Column(OBJECTIVE, Term.ZERO, Vector.EMPTY)));
    private final Dormancy dormancy = new Dormancy(columns);
    private final Map<Term, Column> byTerm = new HashMap<>();
    /** Every basic column that is out of bounds, and maybe others. */
    private final Queue<Column> suspects =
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
            Vector definition = variable ? null : definition(linear);
            column = new Column(columns.size(), linear, definition);
            columns.add(column);
            byTerm.put(linear, column);
        }
        return column;
    }

    private Vector definition(Term linear) {
        SortedMap<Integer, BigInteger> entries = new TreeMap<>();
        for (int i = 0; i < linear.size(); i++) {
            entries.put(column(Term.of(linear.symbol(i))).id, linear.coefficient(i));
        }
        return Vector.of(entries);
    }

    /** A basic column for the term that no bound can reach, and that stays up to date until it is set dormant. */
    Column objective(Term linear) {
        Column objective = columns.get(OBJECTIVE);
        objective.definition = definition(linear);
        wake(objective);
        return objective;
    }

    Quotient value(Column column) {
        return dormancy.value(column);
    }

    /** Brings the tableau in line with a new bound on the column. */
    void bounded(Column column) {
        if (column.state == State.NON_BASIC) {
            int direction = column.violation();
            Whole bound = column.bound(-direction);
            if (direction != 0 && bound != null) {
                move(column, bound);
            }
            return;
        }
        if (column.state == State.DORMANT) {
            wake(column);
        }
        suspect(column);
    }

    private void wake(Column column) {
        dormancy.wake(column);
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
    void move(Column column, Whole value) {
        Whole change = value.minus(column.numerator);
        column.numerator = value;
        dormancy.valuesChanged();
        refreshUsers(column);
        for (int i = 0; i < column.userCount; i++) {
            Column user = columns.get(column.users[i]);
            user.numerator = user.numerator.plus(change.times(user.coefficient(column)));
            suspect(user);
        }
    }

    /** Exchanges a basic column, which takes the given value, for a non-basic one of its row. */
    void pivot(Column leaving, Whole value, Column entering) {
        refreshUsers(entering);
        Whole before = entering.numerator;
        // d·x = a·y + rest becomes |a|·y = ±(d·x − rest).
        Whole a = leaving.coefficient(entering);
        Whole sign = Whole.of(a.signum());
        Whole rest = leaving.numerator.minus(a.times(before));
        entering.row = leaving.row.combine(
                sign.negate(), leaving.denominator.times(sign), Vector.unit(leaving.id), entering.id, id -> {});
        entering.denominator = a.abs();
        entering.numerator = leaving.denominator.times(value).minus(rest).times(sign);
        entering.state = State.BASIC;
        leaving.row = Vector.EMPTY;
        leaving.denominator = Whole.ONE;
        leaving.numerator = value;
        leaving.state = State.NON_BASIC;
        dormancy.valuesChanged();
        for (int i = 0; i < entering.userCount; i++) {
            Column user = columns.get(entering.users[i]);
            if (user.state == State.BASIC && !dormancy.rest(user)) {
                user.numerator = user.numerator.minus(user.coefficient(entering).times(before));
                user.substitute(entering, id -> addUser(id, user));
                work += user.row.cost();
                suspect(user);
            }
        }
        if (!dormancy.rest(entering)) {
            register(entering);
            suspect(entering);
        }
        entering.userCount = 0;
    }

    private void suspect(Column column) {
        if (!column.suspect && column.isViolated()) {
            column.suspect = true;
            column.rank = column.row.size();
            suspects.add(column);
        }
    }

    /** A basic column that is out of bounds and has a short row, which causes little fill-in. */
    @Nullable
    Column shortestViolated() {
        Column first = suspects.peek();
        while (first != null && !(first.isViolated() && first.rank == first.row.size())) {
            suspects.remove().suspect = false;
            suspect(first);
            first = suspects.peek();
        }
        return first;
    }

    /** Bland's choice: the first of the basic columns that are out of bounds. */
    @Nullable
    Column firstViolated() {
        work += suspects.size() / 32;
        Column first = null;
        for (Column column : suspects) {
            first = (first == null || column.id < first.id) && column.isViolated() ? column : first;
        }
        return first;
    }

    /** The ticks of work since the last call. */
    long takeWork() {
        long done = work + dormancy.takeWork() + 1;
        work = 0;
        return done;
    }
}
