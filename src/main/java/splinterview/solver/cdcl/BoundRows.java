package splinterview.solver.cdcl;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import splinterview.logic.Constraint;
import splinterview.logic.Term;
import splinterview.logic.Variable;

/**
 * The atoms as rows t ≤ c in machine words, for {@link BoundPropagation}. A linear term has two rows, t and −t. Variable
 * number v has two <em>slots</em>: 2v for its upper bound, and 2v + 1 for that of its negation. Terms and constants that
 * are too long are left out.
 */
final class BoundRows {
    /** With these limits, no sum over a row overflows. */
    static final long LARGEST_VALUE = 1L << 40;

    private static final int WEIGHT_BITS = 20;

    /** A literal that implies t ≤ c. */
    record Limit(Row row, long c, int literal) {}

    /** A term Σ aᵢxᵢ, with aᵢ &gt; 0 and xᵢ a variable or its negation. */
    static final class Row {
        /** The slot for the bound on the term itself. */
        final int slot;

        final long[] factors;

        /** The slot of each −xᵢ, from which the least value of the term follows. */
        final int[] slots;

        /** The tightest first. */
        final List<Limit> limits = new ArrayList<>(2);

        boolean queued;

        private Row(int slot, long[] factors, int[] slots) {
            this.slot = slot;
            this.factors = factors;
            this.slots = slots;
        }
    }

    private final Map<Variable, Integer> variables = new HashMap<>();
    private final Map<Term, Row> rows = new LinkedHashMap<>();
    private final List<List<Row>> users = new ArrayList<>();
    private final List<List<Limit>> byLiteral = new ArrayList<>();

    BoundRows(AtomTable atoms) {
        for (int literal = 0; literal < 2 * atoms.size(); literal++) {
            byLiteral.add(atoms.isConstraint(literal) ? limits(atoms.constraint(literal), literal) : List.of());
        }
        rows.values().forEach(row -> row.limits.sort(Comparator.comparingLong(Limit::c)));
    }

    private List<Limit> limits(Constraint constraint, int literal) {
        Term t = constraint.term();
        BigInteger weight = BigInteger.ZERO;
        for (int i = 0; i < t.size(); i++) {
            weight = weight.add(t.coefficient(i).abs());
        }
        if (weight.bitLength() > WEIGHT_BITS || t.constant().abs().compareTo(BigInteger.valueOf(LARGEST_VALUE)) > 0) {
            return List.of();
        }
        return constraint.isEquality()
                ? List.of(limit(t, literal), limit(t.negate(), literal))
                : List.of(limit(t, literal));
    }

    private Limit limit(Term t, int literal) {
        Row row = rows.computeIfAbsent(t.linear(), this::row);
        Limit limit = new Limit(row, -t.constant().longValue(), literal);
        row.limits.add(limit);
        return limit;
    }

    private Row row(Term t) {
        Row row = new Row(twoSlots(), new long[t.size()], new int[t.size()]);
        for (int i = 0; i < t.size(); i++) {
            long a = t.coefficient(i).longValue();
            row.factors[i] = Math.abs(a);
            row.slots[i] = variables.computeIfAbsent(t.variable(i), x -> twoSlots()) + (a > 0 ? 1 : 0);
            users.get(row.slots[i]).add(row);
        }
        users.get(row.slot).add(row);
        return row;
    }

    private int twoSlots() {
        users.add(new ArrayList<>(2));
        users.add(new ArrayList<>(2));
        return users.size() - 2;
    }

    int slots() {
        return users.size();
    }

    /** The rows that read a slot. */
    List<Row> users(int slot) {
        return users.get(slot);
    }

    List<Limit> limits(int literal) {
        return byLiteral.get(literal);
    }
}
