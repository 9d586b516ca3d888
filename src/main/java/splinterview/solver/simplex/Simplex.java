package splinterview.solver.simplex;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import splinterview.limits.Budget;
import splinterview.logic.Constraint;
import splinterview.logic.Term;

/**
 * Decides a changing set of constraints over the rationals. It never rounds: tighten a constraint before assuming it.
 * Each symbol of a term counts as a variable. A limit that is reached leaves it in working order.
 *
 * @param <T> the caller's tag for a constraint
 */
public final class Simplex<T> {
    /**
     * The extreme value of a term t.
     *
     * @param proof sums to a positive multiple of t − value for a maximum, and of value − t for a minimum
     */
    public record Optimum<T>(Rational value, Farkas<T> proof) {}

    private record Change<T>(
            Column column, int direction, @Nullable Bound<T> before) {}

    private final Tableau tableau = new Tableau();
    private final Pivoting pivoting = new Pivoting(tableau);
    /** The constraints behind each column's lower and upper bound. */
    private final List<@Nullable Bound<T>> reasons = new ArrayList<>();

    private final List<Change<T>> trail = new ArrayList<>();
    private int[] scopes = new int[16];
    private int depth;
    /** Two bounds on one column that contradict each other, and the depth at which they met. */
    private @Nullable Farkas<T> clash;

    private int clashDepth;

    public Bound<T> prepare(Constraint constraint, T tag) {
        Term t = constraint.term();
        int sign = t.isConstant() ? 1 : t.coefficient(0).signum();
        Term oriented = sign > 0 ? t : t.negate();
        Column column = tableau.column(oriented.linear());
        return new Bound<>(tag, column, HybridInt.of(oriented.constant().negate()), sign, constraint.isEquality());
    }

    public void assume(Constraint constraint, T tag) {
        assume(prepare(constraint, tag));
    }

    /** Adds a constraint, until the current scope is popped. */
    public void assume(Bound<T> bound) {
        restrict(bound, bound.sign);
        if (bound.equality) {
            restrict(bound, -bound.sign);
        }
    }

    private void restrict(Bound<T> bound, int direction) {
        Column column = bound.column;
        HybridInt same = column.bound(direction);
        if (clash != null || (same != null && same.compare(bound.value) * direction <= 0)) {
            return;
        }
        HybridInt opposite = column.bound(-direction);
        if (opposite != null && opposite.compare(bound.value) * direction > 0) {
            clash = new Farkas<>(List.of(
                    reason(column, -direction).times(HybridInt.of(-direction)), bound.times(HybridInt.of(direction))));
            clashDepth = depth;
            return;
        }
        trail.add(new Change<>(column, direction, set(column, direction, bound)));
        tableau.bounded(column);
    }

    /** Returns the bound that it replaces. */
    private @Nullable Bound<T> set(Column column, int direction, @Nullable Bound<T> bound) {
        HybridInt value = bound == null ? null : bound.value;
        if (direction > 0) {
            column.upper = value;
        } else {
            column.lower = value;
        }
        while (reasons.size() <= slot(column, direction)) {
            reasons.add(null);
        }
        return reasons.set(slot(column, direction), bound);
    }

    private static int slot(Column column, int direction) {
        return 2 * column.id + (direction > 0 ? 1 : 0);
    }

    private Bound<T> reason(Column column, int direction) {
        return Objects.requireNonNull(reasons.get(slot(column, direction)));
    }

    /** Opens a scope. */
    public void push() {
        if (depth == scopes.length) {
            scopes = Arrays.copyOf(scopes, 2 * depth);
        }
        scopes[depth++] = trail.size();
    }

    /** Withdraws what was assumed since the matching {@link #push}. The values stay as they are. */
    public void pop() {
        int size = scopes[--depth];
        while (trail.size() > size) {
            Change<T> change = trail.remove(trail.size() - 1);
            set(change.column(), change.direction(), change.before());
        }
        if (depth < clashDepth) {
            clash = null;
        }
    }

    /** Multipliers whose sum is a positive constant; or empty, and then the values satisfy every constraint. */
    public Optional<Farkas<T>> check(Budget budget) {
        if (clash != null) {
            return Optional.of(clash);
        }
        Column stuck = pivoting.makeFeasible(budget);
        if (stuck == null) {
            return Optional.empty();
        }
        int direction = stuck.violation();
        List<Farkas.Summand<T>> summands = blocking(stuck.row, direction);
        summands.add(reason(stuck, -direction).times(stuck.denominator.times(HybridInt.of(-direction))));
        return Optional.of(new Farkas<>(summands));
    }

    /** The bounds that keep a row from moving in a direction. */
    private List<Farkas.Summand<T>> blocking(SparseVector row, int direction) {
        List<Farkas.Summand<T>> summands = new ArrayList<>(row.size() + 1);
        for (int i = 0; i < row.size(); i++) {
            HybridInt k = direction > 0 ? row.entry(i) : row.entry(i).negate();
            summands.add(reason(tableau.column(row.column(i)), k.signum()).times(k));
        }
        return summands;
    }

    /** Moves to a point where the term is largest; empty if it is unbounded. The constraints must be satisfiable. */
    public Optional<Optimum<T>> maximise(Term term, Budget budget) {
        if (check(budget).isPresent()) {
            throw new IllegalStateException("the constraints have no solution");
        }
        Column objective = tableau.objective(term.linear());
        try {
            return pivoting.maximise(objective, budget)
                    ? Optional.of(new Optimum<>(
                            value(objective).plus(Rational.of(term.constant())),
                            new Farkas<>(blocking(objective.row, 1))))
                    : Optional.empty();
        } finally {
            objective.state = Column.State.LAZY;
        }
    }

    public Optional<Optimum<T>> minimise(Term term, Budget budget) {
        return maximise(term.negate(), budget)
                .map(most -> new Optimum<>(most.value().negate(), most.proof()));
    }

    /** The term's current value. A variable that no constraint has is 0. */
    public Rational value(Term term) {
        Rational sum = Rational.of(term.constant());
        for (int i = 0; i < term.size(); i++) {
            Column column = tableau.find(Term.of(term.symbol(i)));
            sum = column == null ? sum : sum.plus(value(column).times(term.coefficient(i)));
        }
        return sum;
    }

    /** Whether the current values satisfy a constraint, assumed or not. */
    public boolean satisfies(Bound<T> bound) {
        HybridFraction value = tableau.value(bound.column);
        int signum = value.numerator().compare(bound.value.times(value.denominator())) * bound.sign;
        return bound.equality ? signum == 0 : signum <= 0;
    }

    private Rational value(Column column) {
        return tableau.value(column).rational();
    }
}
