package splinterview.explain.figure.plot;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import splinterview.explain.figure.Ink;
import splinterview.explain.figure.Point;
import splinterview.explain.figure.RichText;
import splinterview.explain.figure.Shape;
import splinterview.explain.geometry.PointSet;
import splinterview.explain.geometry.Slice;
import splinterview.limits.Budget;
import splinterview.limits.LimitReached;
import splinterview.logic.Constraint;
import splinterview.logic.Formula;
import splinterview.logic.Model;

/** Tests the lattice points in view, and keeps what a reader must be told about the result. */
final class LatticeSampler {
    /** The work for one set. It bounds the time that one picture takes. */
    private static final long TICKS = 200_000;

    /** A set is left out of the picture if more than this share of its points stays undecided. */
    private static final double MOST_UNDECIDED = 0.2;

    /** What is known of a point. */
    enum State {
        IN,
        OUT,
        UNDECIDED
    }

    private final Grid grid;
    private final Budget budget;
    private final Set<PointSet> tooCostly = new HashSet<>();
    private boolean undecided;
    private boolean sampled;

    LatticeSampler(Grid grid, Budget budget) {
        this.grid = grid;
        this.budget = budget;
    }

    Optional<List<Constraint>> convex(PointSet set) {
        return set.in(grid.slice(), budget).convex();
    }

    /** The set in the slice as a formula, if it hides no variable. */
    Optional<Formula> formula(PointSet set) {
        return set.in(grid.slice(), budget).formula();
    }

    /** By column, for a set that does not depend on the vertical axis. */
    State[] line(PointSet set) {
        return sample(set, List.of(BigInteger.ZERO))[0];
    }

    /** By row, then by column. */
    State[][] plane(PointSet set) {
        return sample(set, grid.rows());
    }

    private State[][] sample(PointSet whole, List<BigInteger> rows) {
        sampled |= !grid.isFine();
        PointSet set = whole.in(grid.slice(), budget);
        Slice slice = grid.slice().bare();
        List<BigInteger> columns = grid.columns();
        Budget share = budget.part(TICKS);
        State[][] states = new State[rows.size()][columns.size()];
        int points = rows.size() * columns.size();
        if (!whole.isWorthTesting(points)) {
            tooCostly.add(whole);
            Arrays.stream(states).forEach(row -> Arrays.fill(row, State.UNDECIDED));
            return states;
        }
        for (int i = 0; i < rows.size(); i++) {
            // From the middle outwards, so that what is left undecided lies at the edges.
            int row = rows.size() / 2 + (i % 2 == 0 ? i / 2 : -(i + 1) / 2);
            for (int column = 0; column < columns.size(); column++) {
                states[row][column] = test(set, slice.at(columns.get(column), rows.get(row)), share);
            }
        }
        if (Arrays.stream(states)
                        .flatMap(Arrays::stream)
                        .filter(State.UNDECIDED::equals)
                        .count()
                > MOST_UNDECIDED * points) {
            whole.giveUpAt(points);
            tooCostly.add(whole);
        }
        return states;
    }

    /** Whether too few of the set's points could be decided to draw it. */
    boolean isTooCostly(PointSet set) {
        return tooCostly.contains(set);
    }

    private State test(PointSet set, Model point, Budget share) {
        try {
            return set.contains(point, share) ? State.IN : State.OUT;
        } catch (LimitReached limit) {
            budget.check();
            undecided = true;
            return State.UNDECIDED;
        }
    }

    /** A marker at each point of a row that is in the set, and a question mark at each that is undecided. */
    List<Shape> marks(State[] row, double y, Function<Point, Shape> marker) {
        List<BigInteger> columns = grid.columns();
        List<Shape> shapes = new ArrayList<>();
        for (int i = 0; i < row.length; i++) {
            if (row[i] != State.OUT) {
                Point at = new Point(grid.across().pixel(columns.get(i)), y);
                shapes.add(row[i] == State.IN ? marker.apply(at) : questionMark(at));
            }
        }
        return shapes;
    }

    Shape questionMark(Point at) {
        return Shape.Text.centred(at.x(), at.y(), RichText.of("?", Ink.MUTED), 3.5 * grid.radius());
    }

    Optional<String> caveat() {
        if (undecided) {
            return Optional.of("? = too costly to decide");
        }
        return grid.isFine()
                ? Optional.empty()
                : Optional.of(sampled ? "a sample of the points: zoom in for all" : "zoom in to see the lattice");
    }
}
