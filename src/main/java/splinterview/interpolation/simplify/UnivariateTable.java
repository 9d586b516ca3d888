package splinterview.interpolation.simplify;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import splinterview.limits.Budget;
import splinterview.logic.Ceiling;
import splinterview.logic.Conditional;
import splinterview.logic.Constraint;
import splinterview.logic.Formula;
import splinterview.logic.Integers;
import splinterview.logic.Model;
import splinterview.logic.Rewriter;
import splinterview.logic.Symbol;
import splinterview.logic.Term;
import splinterview.logic.Variable;
import splinterview.logic.Variables;

/**
 * Writes a formula in one variable anew from a table of its values. With a period P common to all its strides and
 * ceilings, every term is linear along each class modulo P. So the line falls into finitely many pieces on which the
 * formula has period P, and P points of each piece say everything.
 */
final class UnivariateTable {
    private static final BigInteger LONGEST_PERIOD = BigInteger.valueOf(420);

    /** The formula's values at {@code first}, {@code first + 1} and on; if {@code repeats}, they go on with period P. */
    private record Piece(BigInteger first, List<Boolean> values, boolean repeats) {}

    private final Variable x;
    private final Budget budget;
    private final Set<Term> compared = new HashSet<>();
    private final List<Piece> pieces = new ArrayList<>();
    private BigInteger period = BigInteger.ONE;
    private boolean tabular = true;

    private UnivariateTable(Variable x, Budget budget) {
        this.x = x;
        this.budget = budget;
    }

    /** Equivalent formulas of the forms "intervals ∧ residues" and "intervals ∨ residues"; there may be none. */
    static List<Formula> forms(Formula formula, Budget budget) {
        SortedSet<Variable> variables = Variables.of(formula);
        if (variables.size() != 1) {
            return List.of();
        }
        UnivariateTable line = new UnivariateTable(variables.first(), budget);
        line.survey(formula);
        if (!line.tabular) {
            return List.of();
        }
        line.tabulate(formula);
        List<Formula> forms = new ArrayList<>();
        for (boolean value : List.of(true, false)) {
            for (int q : line.moduli(value)) {
                line.describe(value, q).ifPresent(form -> forms.add(value ? form : Formula.not(form)));
            }
        }
        return forms;
    }

    /** Finds the period and the compared terms. */
    private void survey(Formula formula) {
        new Rewriter(budget) {
            @Override
            protected Formula rewrite(Formula part) {
                tabular &= !(part instanceof Formula.Exists || part instanceof Formula.Proposition);
                if (!tabular) {
                    return part;
                }
                super.rewrite(part);
                if (part instanceof Constraint constraint) {
                    compared.add(constraint.term());
                } else if (part instanceof Formula.Stride stride) {
                    include(stride.term(), stride.period());
                }
                return part;
            }

            @Override
            protected Term rewrite(Symbol symbol) {
                tabular &= !(symbol instanceof Conditional);
                if (tabular && symbol instanceof Ceiling ceiling) {
                    apply(ceiling.numerator());
                    include(ceiling.numerator(), ceiling.divisor());
                }
                return Term.of(symbol);
            }
        }.apply(formula);
    }

    /** Lengthens the period until the term grows by a multiple of d over it. */
    private void include(Term term, BigInteger d) {
        if (tabular) {
            period = period.multiply(d.divide(Integers.gcd(growth(term), d)));
            tabular = period.compareTo(LONGEST_PERIOD) <= 0;
        }
    }

    private BigInteger growth(Term term) {
        return at(period).value(term).subtract(at(BigInteger.ZERO).value(term));
    }

    private Model at(BigInteger value) {
        budget.tick();
        return new Model(Map.of(x, value));
    }

    private void tabulate(Formula formula) {
        NavigableSet<BigInteger> starts = new TreeSet<>(Set.of(BigInteger.ZERO));
        compared.forEach(term -> addSignChanges(term, starts));
        BigInteger from = starts.first().subtract(period);
        for (BigInteger next : starts) {
            BigInteger length = next.subtract(from);
            pieces.add(piece(formula, from, length.min(period), length.compareTo(period) > 0 || pieces.isEmpty()));
            from = next;
        }
        pieces.add(piece(formula, from, period, true));
    }

    /** Starts a piece at each point around which the term may change its sign, along any class. */
    private void addSignChanges(Term term, Set<BigInteger> starts) {
        BigInteger growth = growth(term);
        boolean linear = term.size() == 1 && term.contains(x);
        BigInteger step = linear ? BigInteger.ONE : period;
        BigInteger slope = linear ? term.coefficient(x) : growth;
        for (BigInteger r = BigInteger.ZERO; growth.signum() != 0 && r.compareTo(step) < 0; r = r.add(BigInteger.ONE)) {
            BigInteger value = at(r).value(term).multiply(BigInteger.valueOf(-slope.signum()));
            BigInteger last = r.add(step.multiply(Integers.floorDiv(value, slope.abs())));
            starts.add(last);
            starts.add(last.add(BigInteger.ONE));
        }
    }

    private Piece piece(Formula formula, BigInteger first, BigInteger length, boolean repeats) {
        List<Boolean> values = new ArrayList<>();
        for (int i = 0; i < length.intValueExact(); i++) {
            values.add(at(first.add(BigInteger.valueOf(i))).satisfies(formula, budget));
        }
        return new Piece(first, values, repeats);
    }

    /** The divisors of the period; and if the value is taken at just a few points, the step between them. */
    private SortedSet<Integer> moduli(boolean value) {
        SortedSet<Integer> moduli = new TreeSet<>();
        for (int q = 1; q <= period.intValueExact(); q++) {
            if (period.intValueExact() % q == 0) {
                moduli.add(q);
            }
        }
        List<BigInteger> points = points(value);
        BigInteger step = points.stream().map(p -> p.subtract(points.get(0))).reduce(BigInteger.ZERO, Integers::gcd);
        if (step.signum() > 0
                && step.compareTo(LONGEST_PERIOD) <= 0
                && pieces.stream()
                        .noneMatch(piece -> piece.repeats() && piece.values().contains(value))) {
            moduli.add(step.intValueExact());
        }
        return moduli;
    }

    private List<BigInteger> points(boolean value) {
        List<BigInteger> points = new ArrayList<>();
        for (Piece piece : pieces) {
            budget.tick(piece.values().size());
            for (int i = 0; i < piece.values().size(); i++) {
                if (piece.values().get(i) == value) {
                    points.add(piece.first().add(BigInteger.valueOf(i)));
                }
            }
        }
        return points;
    }

    /** The points with the value, as "intervals ∧ residues modulo q", if they have that form. */
    private Optional<Formula> describe(boolean value, int q) {
        BigInteger modulus = BigInteger.valueOf(q);
        BitSet residues = new BitSet(q);
        points(value).forEach(point -> residues.set(point.mod(modulus).intValueExact()));
        Sweep sweep = new Sweep();
        for (int p = 0; p < pieces.size(); p++) {
            Piece piece = pieces.get(p);
            Set<Boolean> seen = new HashSet<>();
            for (int i = 0; i < piece.values().size(); i++) {
                BigInteger point = piece.first().add(BigInteger.valueOf(i));
                if (residues.get(point.mod(modulus).intValueExact())) {
                    boolean in = piece.values().get(i) == value;
                    seen.add(in);
                    sweep.visit(point, in);
                }
            }
            if (piece.repeats() && seen.size() > 1) {
                return Optional.empty();
            }
            if (piece.repeats() && !residues.isEmpty()) {
                // The table shows one period; the last point that counts may lie beyond it.
                BigInteger end = p + 1 < pieces.size()
                        ? pieces.get(p + 1).first()
                        : piece.first().add(modulus);
                BigInteger last = lastBefore(end, residues, modulus);
                if (p == 0 || last.compareTo(piece.first()) >= 0) {
                    sweep.visit(last, seen.contains(true));
                }
            }
        }
        return Optional.of(
                Formula.and(new AtomAxis(Term.of(x), BigInteger.ZERO).formula(sweep.set()), residues(residues, q)));
    }

    private static BigInteger lastBefore(BigInteger end, BitSet residues, BigInteger modulus) {
        BigInteger point = end.subtract(BigInteger.ONE);
        while (!residues.get(point.mod(modulus).intValueExact())) {
            point = point.subtract(BigInteger.ONE);
        }
        return point;
    }

    /** The residues as arcs of mx mod q, for the multiplier m that gives the fewest. */
    private Formula residues(BitSet residues, int q) {
        List<BigInteger> best = List.of();
        int bestMultiplier = 0;
        for (int m = 1; m <= Math.max(1, q / 2) && (bestMultiplier == 0 || best.size() > 2); m++) {
            budget.tick(q);
            if (BigInteger.valueOf(m).gcd(BigInteger.valueOf(q)).equals(BigInteger.ONE)) {
                BitSet image = new BitSet(q);
                int multiplier = m;
                residues.stream().forEach(r -> image.set(r * multiplier % q));
                List<BigInteger> flips = new ArrayList<>();
                for (int r = 0; r <= q; r++) {
                    if (image.get(r) != (r > 0 && image.get(r - 1))) {
                        flips.add(BigInteger.valueOf(r));
                    }
                }
                if (bestMultiplier == 0 || flips.size() < best.size()) {
                    best = flips;
                    bestMultiplier = m;
                }
            }
        }
        return new AtomAxis(Term.of(x).times(BigInteger.valueOf(bestMultiplier)), BigInteger.valueOf(q))
                .formula(new ValueSet(false, best));
    }

    /** Builds a set from points in ascending order; each interval begins and ends at a point that is in it. */
    private static final class Sweep {
        private final List<BigInteger> flips = new ArrayList<>();
        private Optional<Boolean> startsIn = Optional.empty();
        private BigInteger previous = BigInteger.ZERO;

        void visit(BigInteger point, boolean in) {
            startsIn = startsIn.or(() -> Optional.of(in));
            if (in != (startsIn.orElseThrow() == (flips.size() % 2 == 0))) {
                flips.add(in ? point : previous.add(BigInteger.ONE));
            }
            previous = point;
        }

        ValueSet set() {
            return new ValueSet(startsIn.orElse(false), flips);
        }
    }
}
