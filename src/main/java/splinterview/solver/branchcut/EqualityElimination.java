package splinterview.solver.branchcut;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import org.jspecify.annotations.Nullable;
import splinterview.limits.Budget;
import splinterview.logic.Integers;
import splinterview.logic.Locality;
import splinterview.logic.Side;
import splinterview.logic.Term;
import splinterview.logic.Terms;
import splinterview.logic.Variable;
import splinterview.proof.Fact;
import splinterview.proof.LongNumbers;

/**
 * Eliminates variables that have a unit coefficient in an equality, the shortest equality first, so that a chain of n
 * costs n log n. Two opposite bounds serve as an equality. A shared variable is never replaced by local ones, as that
 * would make facts mixed.
 */
final class EqualityElimination {
    /** A fact t ⋈ 0, and for an inequality perhaps also −t ≤ 0. */
    private static final class Row {
        private final int number;
        private Fact fact;
        private @Nullable Fact opposite;
        private boolean used;
        private long lastVisit;

        Row(int number, Fact fact) {
            this.number = number;
            this.fact = fact;
        }

        boolean isEquation() {
            return fact.isEquality() || opposite != null;
        }
    }

    /** An equation, with the term that it had when it was queued. The shortest comes first. */
    private record Candidate(Row row, Term term) implements Comparable<Candidate> {
        @Override
        public int compareTo(Candidate other) {
            return term.size() != other.term.size() ? term.size() - other.term.size() : row.number - other.row.number;
        }
    }

    private record Definition(Variable variable, Term value) {}

    private final Locality locality;
    private final Budget budget;
    private final List<Row> rows = new ArrayList<>();
    /** For each variable of an equation, its rows, among them some that are used or have lost it. */
    private final Map<Variable, List<Row>> occurrences = new HashMap<>();

    private final Queue<Candidate> queue = new PriorityQueue<>();
    private final Deque<Definition> definitions = new ArrayDeque<>();

    /** The number of rows whose block has been reached. Later rows are not yet queued. */
    private int admitted;

    private long visits;

    EqualityElimination(List<Fact> facts, Locality locality, Budget budget) {
        this.locality = locality;
        this.budget = budget;
        Map<Term, Row> bounds = new HashMap<>();
        for (Fact fact : facts) {
            Row partner = fact.isEquality() ? null : bounds.get(fact.term().negate());
            if (partner != null) {
                partner.opposite = fact;
            } else {
                Row row = new Row(rows.size(), fact);
                rows.add(row);
                if (!fact.isEquality()) {
                    bounds.put(fact.term(), row);
                }
            }
        }
        for (Row row : rows) {
            for (int i = 0; row.isEquation() && i < row.fact.term().size(); i++) {
                occurrences.putIfAbsent(row.fact.term().variable(i), new ArrayList<>(2));
            }
        }
        rows.forEach(row -> enter(row, row.fact.term(), Term.ZERO));
        int block = Blocks.size(rows.size());
        for (int start = 0; start < rows.size(); start += block) {
            admitted = Math.min(start + block, rows.size());
            rows.subList(start, admitted).forEach(this::enqueue);
            eliminateUpTo(Blocks.MOST_ENTRIES);
        }
        eliminateUpTo(Integer.MAX_VALUE);
    }

    private void eliminateUpTo(int mostEntries) {
        while (!queue.isEmpty() && queue.element().term().size() <= mostEntries) {
            Candidate next = queue.remove();
            if (!next.row().used && next.row().fact.term().equals(next.term())) {
                pivotVariable(next.term()).ifPresent(x -> eliminate(next.row(), x));
            }
        }
    }

    /** What is left, without the facts that became trivial. */
    List<Fact> facts() {
        List<Fact> facts = new ArrayList<>();
        for (Row row : rows) {
            if (!row.used) {
                facts.add(row.fact);
                Optional.ofNullable(row.opposite).ifPresent(facts::add);
            }
        }
        facts.removeIf(fact -> fact.term().isConstant() && !fact.shown().isContradiction());
        return facts;
    }

    /** Gives the eliminated variables their values. */
    void extend(Map<Variable, BigInteger> values) {
        definitions.forEach(definition ->
                values.put(definition.variable(), definition.value().value(values)));
    }

    private Optional<Variable> pivotVariable(Term t) {
        boolean hasLocal = locality.hasLocal(t, Side.A) || locality.hasLocal(t, Side.B);
        Variable best = null;
        long fewest = Long.MAX_VALUE;
        for (int i = 0; i < t.size(); i++) {
            if (Integers.isUnit(t.coefficient(i))
                    && (!hasLocal || locality.isLocal(t.symbol(i), Side.A) || locality.isLocal(t.symbol(i), Side.B))) {
                long entries = entriesWith(t.variable(i));
                best = entries < fewest ? t.variable(i) : best;
                fewest = Math.min(entries, fewest);
            }
        }
        return Optional.ofNullable(best);
    }

    private long entriesWith(Variable x) {
        List<Row> users = rowsWith(x);
        budget.tick(1 + users.size() / 8);
        long entries = 0;
        for (Row row : users) {
            entries += row.fact.term().size();
        }
        return entries;
    }

    private void eliminate(Row pivot, Variable x) {
        pivot.used = true;
        Term t = pivot.fact.term();
        definitions.push(new Definition(x, Terms.solve(t, x)));
        for (Row row : rowsWith(x)) {
            budget.tick(1 + (t.size() + row.fact.term().size()) / 2 + LongNumbers.ticks(row.fact.term()));
            Term before = row.fact.term();
            if (row.opposite != null) {
                row.opposite = substitute(BigInteger.ONE, row.opposite, pivot, x);
            } else if (row.fact.isEquality() && pivot.opposite != null) {
                row.opposite = substitute(BigInteger.valueOf(-1), row.fact, pivot, x);
            }
            row.fact = substitute(BigInteger.ONE, row.fact, pivot, x);
            enter(row, t, before);
            enqueue(row);
        }
    }

    private static Fact substitute(BigInteger sign, Fact fact, Row pivot, Variable x) {
        BigInteger k = fact.term()
                .coefficient(x)
                .multiply(sign)
                .multiply(pivot.fact.term().coefficient(x))
                .negate();
        Fact by = k.signum() < 0 && pivot.opposite != null ? pivot.opposite : pivot.fact;
        if (by.isEquality()) {
            return Fact.sum(sign, fact, k, by, Optional.of(x));
        }
        // The upper bound stands first in a projection, and the equality second in a substitution.
        return fact.isEquality() || by.term().coefficient(x).signum() > 0
                ? Fact.sum(k.abs(), by, sign, fact, Optional.of(x))
                : Fact.sum(sign, fact, k.abs(), by, Optional.of(x));
    }

    /** Lists the row under those variables of the term that it did not have before. */
    private void enter(Row row, Term t, Term before) {
        for (int i = 0, j = 0; i < t.size(); i++) {
            while (j < before.size() && before.variable(j).compareTo(t.variable(i)) < 0) {
                j++;
            }
            List<Row> users = j < before.size() && before.variable(j).equals(t.variable(i))
                    ? null
                    : occurrences.get(t.variable(i));
            if (users != null) {
                users.add(row);
            }
        }
    }

    private void enqueue(Row row) {
        if (row.isEquation() && row.number < admitted) {
            queue.add(new Candidate(row, row.fact.term()));
        }
    }

    /** A row that lost the variable and gained it again is listed twice, so repeats are dropped too. */
    private List<Row> rowsWith(Variable x) {
        List<Row> users = Objects.requireNonNull(occurrences.get(x));
        long visit = ++visits;
        int kept = 0;
        for (Row row : users) {
            if (!row.used && row.lastVisit != visit && row.fact.term().contains(x)) {
                row.lastVisit = visit;
                users.set(kept++, row);
            }
        }
        users.subList(kept, users.size()).clear();
        return users;
    }
}
