package splinterview.solver.branchcut;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.Queue;
import org.jspecify.annotations.Nullable;
import splinterview.limits.Budget;
import splinterview.logic.Constraint;
import splinterview.logic.Locality;
import splinterview.logic.Term;
import splinterview.logic.Variable;
import splinterview.proof.Fact;
import splinterview.proof.LongNumbers;
import splinterview.solver.omega.VariableBounds;

/**
 * Projects the local variables whose projection is exact and makes the system smaller, those in the shortest facts
 * first. An unrolled loop collapses in n log n time, where the simplex would fill in n² entries.
 */
final class FourierMotzkin {
    /** Rejected projections may together cost this many passes over the system. */
    private static final int FAILED_PASSES = 8;

    private static final int IMBALANCE = 16;

    /** A longer fact does not put its variables back in the queue, as trying them all again would cost n log² n. */
    private static final int LONGEST_TO_REQUEUE = 64;

    /** A variable with its facts, among them some that have left the system. */
    private static final class Occurrences {
        private final Variable variable;
        private final List<Row> rows = new ArrayList<>(4);

        /** Whether it is in the queue. It is always set for a shared variable, which keeps that out of the queue. */
        private boolean queued;

        /** The constants c of its bounds x + c ≤ 0 and −x + c ≤ 0. */
        private @Nullable BigInteger upper;

        private @Nullable BigInteger lower;

        Occurrences(Variable variable, boolean shared) {
            this.variable = variable;
            this.queued = shared;
        }
    }

    /** A fact, with its direction and its variables' occurrences cached. */
    private final class Row {
        private final Fact fact;
        private final Constraint direction;
        private final Occurrences[] variables;
        private boolean removed;

        Row(Fact fact) {
            this.fact = fact;
            this.direction = fact.shown().direction();
            this.variables = new Occurrences[fact.term().size()];
            for (int i = 0; i < variables.length; i++) {
                variables[i] = occurrences(fact.term().variable(i));
            }
        }
    }

    /** A variable, with the number of entries in its facts when it was queued. */
    private record Candidate(Occurrences x, long entries) implements Comparable<Candidate> {
        @Override
        public int compareTo(Candidate other) {
            return entries != other.entries
                    ? Long.compare(entries, other.entries)
                    : x.variable.compareTo(other.x.variable);
        }
    }

    private final Locality locality;
    private final Budget budget;
    private final Map<Constraint, Row> system = new LinkedHashMap<>();
    private final Map<Variable, Occurrences> occurrences = new HashMap<>();
    private final Queue<Candidate> queue = new PriorityQueue<>();
    private final Deque<VariableBounds> projected = new ArrayDeque<>();

    /** What rejected projections may still cost. */
    private long allowance;

    FourierMotzkin(List<Fact> given, Locality locality, Budget budget) {
        this.locality = locality;
        this.budget = budget;
        List<Row> rows = given.stream().map(Row::new).toList();
        List<Candidate> waiting = new ArrayList<>();
        for (Row row : rows) {
            enter(row, waiting);
        }
        rows.forEach(row -> enqueue(row, waiting));
        allowance = FAILED_PASSES * entries(rows);
        int block = Blocks.size(waiting.size());
        for (int start = 0; start < waiting.size(); start += block) {
            queue.addAll(waiting.subList(start, Math.min(start + block, waiting.size())));
            projectUpTo(Blocks.MOST_ENTRIES);
        }
        projectUpTo(Long.MAX_VALUE);
    }

    private void projectUpTo(long mostEntries) {
        while (!queue.isEmpty() && queue.element().entries() <= mostEntries && allowance > 0) {
            Candidate next = queue.remove();
            Occurrences x = next.x();
            x.rows.removeIf(row -> row.removed);
            long entries = entries(x.rows);
            budget.tick(x.rows.size());
            if (entries > next.entries()) {
                queue.add(new Candidate(x, entries));
            } else {
                x.queued = false;
                allowance -= !isCheap(x.rows) || project(x.variable, List.copyOf(x.rows)) ? 0 : entries;
            }
        }
    }

    List<Fact> facts() {
        return facts(system.values());
    }

    private static List<Fact> facts(Collection<Row> rows) {
        List<Fact> facts = new ArrayList<>(rows.size());
        rows.forEach(row -> facts.add(row.fact));
        return facts;
    }

    /** Gives the projected variables values. */
    void extend(Map<Variable, BigInteger> values) {
        projected.forEach(
                bounds -> values.put(bounds.variable(), bounds.fit(values).orElseThrow()));
    }

    /** Whether there is no equality, and the two longest bounds are of similar length. A projection copies the longest, so
     * only balanced ones keep the total work at n log n. */
    private static boolean isCheap(List<Row> bounds) {
        int longest = 0;
        int second = 0;
        for (Row row : bounds) {
            if (row.fact.isEquality()) {
                return false;
            }
            second = Math.max(second, Math.min(longest, row.variables.length));
            longest = Math.max(longest, row.variables.length);
        }
        return bounds.size() < 2 || longest <= IMBALANCE * second;
    }

    private boolean project(Variable x, List<Row> all) {
        VariableBounds bounds = VariableBounds.of(x, facts(all));
        if (bounds.pairs() > all.size() || !bounds.isExact()) {
            return false;
        }
        all.forEach(row -> budget.tick(row.variables.length + LongNumbers.ticks(row.fact.term())));
        List<Row> shadow = new ArrayList<>();
        for (Fact upper : bounds.upper()) {
            for (Fact lower : bounds.lower()) {
                shadow.add(new Row(bounds.project(upper, lower).tightened().scaled()));
            }
        }
        shadow.removeIf(this::isRedundant);
        if (entries(shadow) >= entries(all) || links(shadow) >= Math.max(1, links(all))) {
            return false;
        }
        all.forEach(this::leave);
        shadow.forEach(row -> enter(row, queue));
        projected.push(bounds);
        return true;
    }

    private static long entries(List<Row> rows) {
        long entries = 0;
        for (Row row : rows) {
            entries += row.variables.length;
        }
        return entries;
    }

    /** The number of facts that are more than a bound on one variable. */
    private static int links(List<Row> rows) {
        int links = 0;
        for (Row row : rows) {
            links += row.variables.length > 1 ? 1 : 0;
        }
        return links;
    }

    private boolean isRedundant(Row row) {
        Row rival = system.get(row.direction);
        return (rival != null
                        && rival.fact
                                        .term()
                                        .constant()
                                        .compareTo(row.fact.term().constant())
                                >= 0)
                || (!row.fact.isEquality() && followsFromRanges(row));
    }

    /** Whether t ≤ 0 holds throughout the box of the bounds on single variables. */
    private static boolean followsFromRanges(Row row) {
        Term t = row.fact.term();
        for (int i = 0; i < t.size(); i++) {
            if (range(row, i) == null) {
                return false;
            }
        }
        BigInteger most = t.constant();
        for (int i = 0; i < t.size(); i++) {
            most = most.subtract(t.coefficient(i).abs().multiply(Objects.requireNonNull(range(row, i))));
        }
        return most.signum() <= 0;
    }

    private static @Nullable BigInteger range(Row row, int index) {
        return row.fact.term().coefficient(index).signum() > 0
                ? row.variables[index].upper
                : row.variables[index].lower;
    }

    private void enter(Row row, Collection<Candidate> candidates) {
        if (isRedundant(row)) {
            return;
        }
        Row weaker = system.get(row.direction);
        if (weaker != null) {
            leave(weaker);
        }
        system.put(row.direction, row);
        setRange(row, row.fact.term().constant());
        for (Occurrences x : row.variables) {
            // The last row is often a removed premise of this one. Dropping it now frees its memory.
            if (!x.rows.isEmpty() && x.rows.get(x.rows.size() - 1).removed) {
                x.rows.remove(x.rows.size() - 1);
            }
            x.rows.add(row);
        }
        if (row.variables.length <= LONGEST_TO_REQUEUE) {
            enqueue(row, candidates);
        }
    }

    private static void enqueue(Row row, Collection<Candidate> candidates) {
        for (Occurrences x : row.variables) {
            if (!x.queued) {
                x.queued = true;
                candidates.add(new Candidate(x, row.variables.length));
            }
        }
    }

    private void leave(Row row) {
        system.remove(row.direction);
        row.removed = true;
        setRange(row, null);
    }

    private static void setRange(Row row, @Nullable BigInteger constant) {
        if (row.variables.length != 1 || row.fact.isEquality()) {
            return;
        }
        if (row.fact.term().coefficient(0).signum() > 0) {
            row.variables[0].upper = constant;
        } else {
            row.variables[0].lower = constant;
        }
    }

    private Occurrences occurrences(Variable x) {
        Occurrences known = occurrences.get(x);
        if (known == null) {
            known = new Occurrences(x, locality.isShared(x));
            occurrences.put(x, known);
        }
        return known;
    }
}
