package splinterview.modelcheck.inference;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import splinterview.logic.Constraint;
import splinterview.logic.Formula;
import splinterview.logic.Integers;
import splinterview.logic.Model;
import splinterview.logic.Term;
import splinterview.logic.Variable;

/**
 * The smallest affine integer lattice that holds some points: one of them, plus all integer combinations of a basis in
 * Hermite normal form (Granger's linear congruences). The hull of (0, 0) and (2, 4) has the basis (2, 4), and is written
 * as 2 ∣ x ∧ y = 2x.
 */
final class LatticeHull {
    private final List<Variable> variables;
    private final Map<Variable, Integer> columns = new HashMap<>();
    private final Model origin;

    /** For each column, the basis vector whose first nonzero entry is there. That entry is positive. */
    private final SortedMap<Integer, BigInteger[]> basis = new TreeMap<>();

    LatticeHull(List<Variable> variables, Model origin) {
        this.variables = variables;
        this.origin = origin;
        variables.forEach(variable -> columns.put(variable, columns.size()));
    }

    /** Whether the hull had to grow to hold the point. */
    boolean add(Model point) {
        BigInteger[] rest = variables.stream()
                .map(variable -> point.value(variable).subtract(origin.value(variable)))
                .toArray(BigInteger[]::new);
        boolean grown = false;
        for (int column = 0; column < rest.length; column++) {
            if (rest[column].signum() == 0) {
                continue;
            }
            BigInteger[] row = basis.get(column);
            if (row != null) {
                rest = reduced(rest, row, column);
            }
            while (rest[column].signum() != 0) {
                // Euclid's algorithm on the two vectors, which leaves their lattice as it is.
                grown = true;
                BigInteger[] pivot = rest[column].signum() > 0
                        ? rest
                        : Stream.of(rest).map(BigInteger::negate).toArray(BigInteger[]::new);
                basis.put(column, pivot);
                rest = reduced(row == null ? pivot : row, pivot, column);
                row = pivot;
            }
        }
        if (grown) {
            basis.forEach(
                    (column, row) -> basis.headMap(column).replaceAll((key, above) -> reduced(above, row, column)));
        }
        return grown;
    }

    private static BigInteger[] reduced(BigInteger[] vector, BigInteger[] row, int column) {
        BigInteger quotient = Integers.floorDiv(vector[column], row[column]);
        BigInteger[] rest = vector.clone();
        for (int i = column; i < rest.length && quotient.signum() != 0; i++) {
            rest[i] = rest[i].subtract(quotient.multiply(row[i]));
        }
        return rest;
    }

    /**
     * A linear term over the hull's variables, in the coordinates of the lattice: its change along each basis vector.
     * Terms with the same slopes differ by a constant on the hull. Empty for any other term.
     */
    Optional<List<BigInteger>> slopes(Term term) {
        BigInteger[] slopes = new BigInteger[basis.size()];
        Arrays.fill(slopes, BigInteger.ZERO);
        for (int i = 0; i < term.size(); i++) {
            Integer column = term.symbol(i) instanceof Variable variable ? columns.get(variable) : null;
            if (column == null) {
                return Optional.empty();
            }
            int k = 0;
            for (BigInteger[] row : basis.values()) {
                slopes[k] = slopes[k].add(term.coefficient(i).multiply(row[column]));
                k++;
            }
        }
        return Optional.of(List.of(slopes));
    }

    /** The value of a linear term at the first point. */
    BigInteger atOrigin(Term term) {
        return term.value(origin.values());
    }

    /**
     * The equalities and strides that define the hull. Back substitution gives each coordinate of a point as a fraction,
     * which must be an integer; in a column with no basis vector, nothing may be left.
     */
    List<Formula> formulas() {
        List<Term> rests = new ArrayList<>();
        variables.forEach(variable ->
                rests.add(Term.of(variable).plus(origin.value(variable).negate())));
        List<Formula> formulas = new ArrayList<>();
        BigInteger denominator = BigInteger.ONE;
        for (int column = 0; column < rests.size(); column++) {
            Term rest = rests.get(column);
            BigInteger[] row = basis.get(column);
            if (row == null) {
                formulas.add(Constraint.zero(rest.divide(rest.gcd())));
                continue;
            }
            denominator = denominator.multiply(row[column]);
            stride(denominator, rest).ifPresent(formulas::add);
            for (int later = column + 1; later < rests.size(); later++) {
                rests.set(later, Term.sum(row[column], rests.get(later), row[later].negate(), rest));
            }
        }
        return formulas;
    }

    private static Optional<Formula> stride(BigInteger period, Term term) {
        BigInteger common = Integers.gcd(period, term.gcd());
        BigInteger modulus = period.divide(common);
        Term reduced = term.divide(common)
                .map(coefficient ->
                        Integers.modHat(coefficient.negate(), modulus).negate());
        return reduced.isConstant() ? Optional.empty() : Optional.of(new Formula.Stride(modulus, reduced));
    }

    /** Short consequences of the hull that its triangular form hides, such as x = y where both equal a + b, or 2 ∣ y. */
    List<Formula> consequences() {
        List<Formula> found = new ArrayList<>();
        for (Variable variable : variables) {
            BigInteger period = slopes(Term.of(variable)).orElseThrow().stream().reduce(BigInteger.ZERO, Integers::gcd);
            if (period.signum() > 0) {
                stride(period, Term.of(variable).plus(origin.value(variable).negate()))
                        .ifPresent(found::add);
            }
        }
        List<Term> equalities = formulas().stream()
                .flatMap(
                        formula -> formula instanceof Constraint equality ? Stream.of(equality.term()) : Stream.empty())
                .toList();
        for (int i = 0; i < equalities.size(); i++) {
            for (Term second : equalities.subList(0, i)) {
                Term first = equalities.get(i);
                for (int k = 0; k < first.size(); k++) {
                    Term sum = Term.sum(
                            second.coefficient(first.symbol(k)),
                            first,
                            first.coefficient(k).negate(),
                            second);
                    if (second.contains(first.symbol(k)) && sum.size() <= Math.max(first.size(), second.size())) {
                        found.add(Constraint.zero(sum.divide(sum.gcd())));
                    }
                }
            }
        }
        return found;
    }
}
