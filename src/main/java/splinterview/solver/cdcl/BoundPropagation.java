package splinterview.solver.cdcl;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import splinterview.limits.Budget;
import splinterview.solver.cdcl.BoundRows.Limit;
import splinterview.solver.cdcl.BoundRows.Row;

/**
 * Theory propagation by intervals. From x + y ≤ 5 and y ≥ 2 it derives x ≤ 3, and then makes the atom x − y = 2 false.
 * It is incomplete, and only spares the simplex conflicts. A literal's lemma is made when conflict analysis asks for it.
 */
final class BoundPropagation {
    /** How often one call may tighten a bound. A cycle of rows would otherwise tighten it by 1 for ever. */
    private static final int MOST_TIGHTENINGS = 3;

    private static final long NONE = Long.MAX_VALUE;

    /** An upper bound, either from a literal or from a row and the bounds that came before. */
    private static final class Entry {
        private final int slot;
        private final long value;
        private final int literal;
        private final @Nullable Row row;
        private final @Nullable Entry replaced;
        private final int index;

        /** The size of the trail when it was made. */
        private final int time;

        private final int call;
        private final int tightenings;
        private int mark;

        Entry(BoundPropagation owner, int slot, long value, int literal, @Nullable Row row) {
            this.slot = slot;
            this.value = value;
            this.literal = literal;
            this.row = row;
            this.replaced = owner.latest[slot];
            this.index = owner.entries.size();
            this.time = owner.trail.size();
            this.call = owner.calls;
            this.tightenings = replaced != null && replaced.call == call ? replaced.tightenings + 1 : 1;
        }
    }

    private final Trail trail;
    private final BitSet assumed;
    private final BoundRows rows;
    private final long[] values;
    private final @Nullable Entry[] latest;
    private final List<Entry> entries = new ArrayList<>();
    private final Deque<Row> queue = new ArrayDeque<>();

    /** For each atom that was implied here, the row and the number of entries that did it. */
    private final Row[] causes;

    private final int[] causeEntries;
    private int head;
    private int calls;
    private int mark;

    BoundPropagation(ClauseDatabase database, Trail trail) {
        this.trail = trail;
        assumed = database.assumed();
        rows = new BoundRows(database.atoms());
        values = new long[rows.slots()];
        Arrays.fill(values, NONE);
        latest = new Entry[rows.slots()];
        causes = new Row[database.atoms().size()];
        causeEntries = new int[causes.length];
        trail.explainWith(this::reason);
    }

    /** Assigns the atoms that the bounds settle. Returns a lemma that is false, if the bounds contradict each other. */
    @Nullable
    SearchClause propagate(Budget budget) {
        calls++;
        for (; head < trail.size(); head++) {
            int literal = trail.get(head);
            if (assumed.get(literal) && !trail.isImplied(literal)) {
                for (Limit limit : rows.limits(literal)) {
                    if (limit.c() < values[limit.row().slot]) {
                        add(new Entry(this, limit.row().slot, limit.c(), literal, null));
                    }
                }
            }
        }
        SearchClause conflict = null;
        long work = 0;
        while (!queue.isEmpty()) {
            Row row = queue.remove();
            row.queued = false;
            work += row.slots.length;
            conflict = conflict == null ? visit(row) : conflict;
        }
        budget.tick(1 + work / 32);
        return conflict;
    }

    private void add(Entry entry) {
        entries.add(entry);
        latest[entry.slot] = entry;
        values[entry.slot] = entry.value;
        List<Row> users = rows.users(entry.slot);
        for (int i = 0; i < users.size(); i++) {
            Row row = users.get(i);
            if (!row.queued) {
                row.queued = true;
                queue.add(row);
            }
        }
    }

    private @Nullable SearchClause visit(Row row) {
        // The least value of the term, without the one summand that may be unbounded.
        long least = 0;
        int unbounded = -1;
        for (int i = 0; i < row.slots.length; i++) {
            long value = values[row.slots[i]];
            if (value != NONE) {
                least -= row.factors[i] * value;
            } else if (unbounded >= 0) {
                return null;
            } else {
                unbounded = i;
            }
        }
        Entry most = latest[row.slot];
        if (unbounded >= 0) {
            if (most != null) {
                tighten(row, unbounded, most.value - least);
            }
            return null;
        }
        if (most != null && most.value < least) {
            return lemma(most.literal ^ 1, row, entries.size());
        }
        falsify(row, least);
        for (int i = 0; most != null && i < row.slots.length; i++) {
            tighten(row, i, most.value - least - row.factors[i] * values[row.slots[i]]);
        }
        return null;
    }

    /** Makes the literals false that put the term below its least value. */
    private void falsify(Row row, long least) {
        for (int i = 0; i < row.limits.size() && row.limits.get(i).c() < least; i++) {
            int literal = row.limits.get(i).literal();
            if (trail.isOpen(literal)) {
                causes[literal >> 1] = row;
                causeEntries[literal >> 1] = entries.size();
                trail.implyByBounds(literal ^ 1);
            }
        }
    }

    /**
     * Summand i is at most the given room. The bound is rounded up, so that every lemma is rational: the integer theory
     * finds one lemma for a stride where rounding down would make one for each value.
     */
    private void tighten(Row row, int i, long room) {
        int slot = row.slots[i] ^ 1;
        long value = row.factors[i] == 1 ? room : -Math.floorDiv(-room, row.factors[i]);
        Entry old = latest[slot];
        if (value < values[slot]
                && Math.abs(value) <= BoundRows.LARGEST_VALUE
                && (old == null || old.call != calls || old.tightenings < MOST_TIGHTENINGS)) {
            add(new Entry(this, slot, value, -1, row));
        }
    }

    private SearchClause reason(int literal) {
        return lemma(literal, causes[literal >> 1], causeEntries[literal >> 1]);
    }

    /** The clause of this literal and the negations of those that gave the row its least value, as of so many entries. */
    private SearchClause lemma(int literal, Row row, int count) {
        mark++;
        IntList literals = new IntList();
        literals.add(literal);
        Deque<Entry> open = new ArrayDeque<>();
        for (int slot : row.slots) {
            need(slot, count, open);
        }
        while (!open.isEmpty()) {
            Entry entry = open.pop();
            if (entry.row == null) {
                literals.add(entry.literal ^ 1);
                continue;
            }
            need(entry.row.slot, entry.index, open);
            for (int slot : entry.row.slots) {
                if (slot != (entry.slot ^ 1)) {
                    need(slot, entry.index, open);
                }
            }
        }
        return new SearchClause(literals.distinct(), ClauseReason.PROPAGATION);
    }

    private void need(int slot, int count, Deque<Entry> open) {
        Entry entry = Objects.requireNonNull(latest[slot]);
        while (entry.index >= count) {
            entry = Objects.requireNonNull(entry.replaced);
        }
        if (entry.mark != mark) {
            entry.mark = mark;
            open.push(entry);
        }
    }

    /** Withdraws the bounds of the literals that the trail has dropped. */
    void rewind() {
        head = Math.min(head, trail.size());
        while (!entries.isEmpty() && entries.get(entries.size() - 1).time > trail.size()) {
            Entry entry = entries.remove(entries.size() - 1);
            latest[entry.slot] = entry.replaced;
            values[entry.slot] = entry.replaced == null ? NONE : entry.replaced.value;
        }
    }
}
