package splinterview.simplex;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;
import splinterview.logic.Term;
import splinterview.simplex.Column.State;

/** The equations between columns, and values that satisfy them. */
final class Tableau {
    private static final int NO_COLUMN = -1;

    private final List<Column> columns = new ArrayList<>();
    private final Map<Term, Column> byTerm = new HashMap<>();
    /** Every basic column that is out of bounds, and maybe others. */
    private final List<Column> suspects = new ArrayList<>();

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
            Column[] summands = variable ? null : summands(linear);
            column = new Column(columns.size(), linear, summands);
            columns.add(column);
            byTerm.put(linear, column);
        }
        return column;
    }

    private Column[] summands(Term linear) {
        Column[] summands = new Column[linear.size()];
        for (int i = 0; i < summands.length; i++) {
            summands[i] = column(Term.of(linear.symbol(i)));
        }
        return summands;
    }

    /** A basic column for the term that no bound can reach, and that stays up to date until it is set dormant. */
    Column objective(Term linear) {
        Column objective = new Column(NO_COLUMN, linear, null);
        express(objective, summands(linear));
        return objective;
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
        if (column.state == State.DORMANT && column.summands != null) {
            express(column, column.summands);
        }
        suspect(column);
    }

    private void express(Column column, Column[] summands) {
        column.row = Vector.EMPTY;
        column.denominator = Whole.ONE;
        column.numerator = Whole.ZERO;
        for (int i = 0; i < summands.length; i++) {
            Whole k = Whole.of(column.term.coefficient(i)).times(column.denominator);
            add(column, k, summands[i], NO_COLUMN, id -> {});
        }
        column.state = State.BASIC;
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
        column.addUser(user);
    }

    /** Adds k times the summand, written over non-basic columns, to the right side of the target's row. */
    private void add(Column target, Whole k, Column summand, int dropped, IntConsumer gained) {
        Whole common = k.gcd(summand.denominator);
        Whole scale = summand.denominator.divide(common);
        Whole factor = k.divide(common);
        Vector added = summand.state == State.BASIC ? summand.row : Vector.unit(summand.id);
        Vector row = target.row.combine(scale, factor, added, dropped, gained);
        Whole denominator = target.denominator.times(scale);
        Whole g = denominator.isOne() ? denominator : row.gcd(denominator);
        target.row = g.isOne() ? row : row.divide(g);
        target.denominator = denominator.divide(g);
        target.numerator = target.numerator
                .times(scale)
                .plus(summand.numerator.times(factor))
                .divide(g);
        work += row.cost();
    }

    /** Leaves exactly the rows that have the column and are needed. */
    void refreshUsers(Column column) {
        mark++;
        int kept = 0;
        for (int i = 0; i < column.userCount; i++) {
            Column user = column.users[i];
            if (user.state == State.BASIC && user.mark != mark && user.row.indexOf(column.id) >= 0) {
                user.mark = mark;
                column.users[kept++] = user;
            }
        }
        work += column.userCount / 32;
        column.userCount = kept;
    }

    /** Gives a non-basic column a new value. */
    void move(Column column, Whole value) {
        Whole change = value.minus(column.numerator);
        column.numerator = value;
        refreshUsers(column);
        for (int i = 0; i < column.userCount; i++) {
            Column user = column.users[i];
            user.numerator = user.numerator.plus(change.times(user.row.entry(user.row.indexOf(column.id))));
            suspect(user);
        }
    }

    /** Exchanges a basic column, which takes the given value, for a non-basic one of its row. */
    void pivot(Column leaving, Whole value, Column entering) {
        refreshUsers(entering);
        Whole before = entering.numerator;
        // d·x = a·y + rest becomes |a|·y = ±(d·x − rest).
        Whole a = leaving.row.entry(leaving.row.indexOf(entering.id));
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
        register(entering);
        suspect(entering);
        for (int i = 0; i < entering.userCount; i++) {
            Column user = entering.users[i];
            if (user.state != State.BASIC) {
                continue;
            }
            if (user.summands != null && user.isFree()) {
                user.state = State.DORMANT;
                user.row = Vector.EMPTY;
            } else {
                Whole k = user.row.entry(user.row.indexOf(entering.id));
                user.numerator = user.numerator.minus(k.times(before));
                add(user, k, entering, entering.id, id -> addUser(id, user));
                suspect(user);
            }
        }
        entering.userCount = 0;
    }

    private void suspect(Column column) {
        if (!column.suspect && !column.isFree()) {
            column.suspect = true;
            suspects.add(column);
        }
    }

    /** The basic columns that are out of bounds. */
    List<Column> violated() {
        int kept = 0;
        for (int i = 0; i < suspects.size(); i++) {
            Column column = suspects.get(i);
            column.suspect = column.state == State.BASIC && column.violation() != 0;
            if (column.suspect) {
                suspects.set(kept++, column);
            }
        }
        work += suspects.size() / 64;
        while (suspects.size() > kept) {
            suspects.remove(suspects.size() - 1);
        }
        return suspects;
    }

    /** The ticks of work since the last call. */
    long takeWork() {
        long done = work + 1;
        work = 0;
        return done;
    }
}
