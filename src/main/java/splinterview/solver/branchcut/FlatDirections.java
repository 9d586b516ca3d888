package splinterview.solver.branchcut;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import splinterview.limits.Budget;
import splinterview.logic.Term;
import splinterview.logic.Variable;
import splinterview.proof.Fact;
import splinterview.proof.LongNumbers;
import splinterview.solver.simplex.Rational;
import splinterview.solver.simplex.Simplex;

/**
 * Finds the thin directions of a polyhedron. In the norm Σ (aᵢx/wᵢ)², where wᵢ is its width along row aᵢ, the
 * polyhedron is about round; the coordinates of a basis that is reduced in this norm are the directions.
 */
final class FlatDirections {
    /** Weights are whole numbers, so the widest bounded row gets this many bits. */
    private static final int PRECISION = 3;
    /** A row of width 0 counts as 2⁻⁸ wide. */
    private static final int FINEST = 8;

    /** A bounded row, with its width in units of the finest. */
    private record Row(Term term, BigInteger width) {}

    private final List<Variable> variables;
    private final int n;
    private final Budget budget;
    private final List<Row> rows = new ArrayList<>();
    private final LllReduction lattice;

    private FlatDirections(List<Variable> variables, Budget budget) {
        this.variables = variables;
        this.n = variables.size();
        this.budget = budget;
        this.lattice = new LllReduction(n);
    }

    /** The simplex holds the facts, and they have a rational solution. The variables are sorted. */
    static LatticeBasis basis(List<Fact> facts, List<Variable> variables, Simplex<Fact> simplex, Budget budget) {
        FlatDirections flatness = new FlatDirections(variables, budget);
        Set<Term> measured = new HashSet<>();
        for (Fact fact : facts) {
            Term row = fact.term().linear();
            if (!measured.contains(row.negate()) && measured.add(row)) {
                flatness.measure(row, simplex);
            }
        }
        return flatness.reduce();
    }

    private void measure(Term row, Simplex<Fact> simplex) {
        budget.tick(LongNumbers.ticks(row));
        Optional<Simplex.Optimum<Fact>> least = simplex.minimise(row, budget);
        if (least.isPresent()) {
            Rational width = simplex.maximise(row, budget)
                    .orElseThrow()
                    .value()
                    .plus(least.get().value().negate());

            rows.add(new Row(
                    row, width.times(BigInteger.ONE.shiftLeft(FINEST)).ceiling().max(BigInteger.ONE)));
        }
    }

    private BigInteger[] coefficients(Row row) {
        return variables.stream().map(row.term()::coefficient).toArray(BigInteger[]::new);
    }

    /** Raises the weight of the bounded rows until the first vectors span the kernel of these rows. */
    private LatticeBasis reduce() {
        int bounded = rank();
        for (int bits = PRECISION; ; bits = 2 * bits + 8) {
            lattice.reduce(gram(bits), budget);
            if (rows.stream().allMatch(row -> vanishesOn(row, n - bounded))) {
                return read(bounded);
            }
        }
    }

    private boolean vanishesOn(Row row, int vectors) {
        BigInteger[] form = coefficients(row);
        for (int j = 0; j < vectors; j++) {
            if (lattice.product(form, j).signum() != 0) {
                return false;
            }
        }
        return true;
    }

    /** The identity, which keeps the form definite, plus the weighted rows. */
    private BigInteger[][] gram(int bits) {
        BigInteger widest = rows.stream().map(Row::width).reduce(BigInteger.ONE, BigInteger::max);
        BigInteger[][] gram = LllReduction.identity(n);
        for (Row row : rows) {
            BigInteger weight = widest.shiftLeft(bits).divide(row.width()).pow(2);
            BigInteger[] a = coefficients(row);
            for (int i = 0; i < n; i++) {
                for (int j = 0; j < n && a[i].signum() != 0; j++) {
                    gram[i][j] = gram[i][j].add(weight.multiply(a[i].multiply(a[j])));
                }
            }
            budget.tick(n * (1 + LongNumbers.ticks(weight.bitLength()) + LongNumbers.ticks(row.term())));
        }
        return gram;
    }

    /** The rank of the bounded rows, by Bareiss's elimination. */
    private int rank() {
        List<BigInteger[]> left = new ArrayList<>();
        rows.forEach(row -> left.add(coefficients(row)));
        BigInteger previous = BigInteger.ONE;
        int rank = 0;
        for (int column = 0; column < n; column++) {
            int found = rank;
            while (found < left.size() && left.get(found)[column].signum() == 0) {
                found++;
            }
            if (found < left.size()) {
                Collections.swap(left, rank, found);
                BigInteger[] pivot = left.get(rank++);
                for (BigInteger[] row : left.subList(rank, left.size())) {
                    budget.tick(n / 4 + n * LongNumbers.ticks(pivot[column].bitLength()));
                    // Most rows are sparse, and most pivots are equal.
                    boolean unchanged = row[column].signum() == 0 && pivot[column].equals(previous);
                    for (int j = column + 1; j < n && !unchanged; j++) {
                        if (row[j].signum() != 0 || (pivot[j].signum() != 0 && row[column].signum() != 0)) {
                            row[j] = row[j].multiply(pivot[column])
                                    .subtract(pivot[j].multiply(row[column]))
                                    .divide(previous);
                        }
                    }
                }
                previous = pivot[column];
            }
        }
        return rank;
    }

    private LatticeBasis read(int bounded) {
        List<Term> directions = new ArrayList<>();
        Map<Variable, Term> values = new HashMap<>();
        for (int k = 0; k < n; k++) {
            Term.Builder direction = new Term.Builder();
            Term.Builder value = new Term.Builder();
            for (int i = 0; i < n; i++) {
                direction.add(lattice.coordinate(n - 1 - k, i), variables.get(i));
                value.add(lattice.vector(n - 1 - i, k), variables.get(i));
            }
            directions.add(direction.build());
            values.put(variables.get(k), value.build());
        }
        return new LatticeBasis(variables, directions, values, bounded);
    }
}
