package splinterview.solver.cdcl;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import splinterview.limits.Budget;

/** The clauses of two or more literals, and unit propagation over them by two watched literals each. */
final class WatchedLiterals {
    /** Learnt clauses with no more glue are kept for good. */
    private static final int TIGHT_GLUE = 2;

    private static final SearchClause[] NO_CLAUSES = {};
    private static final int[] NO_LITERALS = {};

    private final Trail trail;
    /** For each literal, the clauses that watch it. */
    private final SearchClause[][] clauses;
    /** Beside each of those, another of its literals: if that is true, the clause need not be read. */
    private final int[][] blockers;

    private final int[] sizes;
    private final List<SearchClause> learnt = new ArrayList<>();
    /** The literals of the trail before this position have been propagated. */
    private int head;

    WatchedLiterals(int atoms, Trail trail) {
        this.trail = trail;
        clauses = new SearchClause[2 * atoms][];
        blockers = new int[2 * atoms][];
        sizes = new int[2 * atoms];
        Arrays.fill(clauses, NO_CLAUSES);
        Arrays.fill(blockers, NO_LITERALS);
    }

    void add(SearchClause clause) {
        watch(clause.literals[0], clause, clause.literals[1]);
        watch(clause.literals[1], clause, clause.literals[0]);
    }

    /** Adds a clause that may be forgotten. */
    void learn(SearchClause clause) {
        add(clause);
        if (clause.glue > TIGHT_GLUE) {
            learnt.add(clause);
        }
    }

    private void watch(int literal, SearchClause clause, int blocker) {
        int size = sizes[literal]++;
        if (size == clauses[literal].length) {
            clauses[literal] = Arrays.copyOf(clauses[literal], 2 * size + 2);
            blockers[literal] = Arrays.copyOf(blockers[literal], 2 * size + 2);
        }
        clauses[literal][size] = clause;
        blockers[literal][size] = blocker;
    }

    boolean isDone() {
        return head == trail.size();
    }

    void rewind() {
        head = Math.min(head, trail.size());
    }

    /** Assigns what the clauses force. Returns a clause that has become false, if there is one. */
    @Nullable
    SearchClause propagate(Budget budget) {
        SearchClause conflict = null;
        long visits = 0;
        while (conflict == null && head < trail.size()) {
            int falsified = trail.get(head++) ^ 1;
            visits += 1 + sizes[falsified];
            conflict = visit(falsified);
        }
        budget.tick(1 + visits / 64);
        return conflict;
    }

    private @Nullable SearchClause visit(int falsified) {
        SearchClause[] watching = clauses[falsified];
        int[] blocking = blockers[falsified];
        SearchClause conflict = null;
        int kept = 0;
        for (int i = 0; i < sizes[falsified]; i++) {
            SearchClause clause = watching[i];
            int other = blocking[i];
            if (conflict == null && !trail.isTrue(other)) {
                other = clause.literals[0] ^ clause.literals[1] ^ falsified;
                if (clause.deleted || (!trail.isTrue(other) && rewatch(clause, falsified, other))) {
                    continue;
                }
                if (trail.isFalse(other)) {
                    conflict = clause;
                } else if (trail.isOpen(other)) {
                    trail.propagate(other, clause);
                }
            }
            if (kept < i) {
                watching[kept] = clause;
            }
            blocking[kept++] = other;
        }
        sizes[falsified] = kept;
        return conflict;
    }

    /** Moves a watch from a false literal to one that is not, if there is one. */
    private boolean rewatch(SearchClause clause, int falsified, int other) {
        int[] literals = clause.literals;
        for (int i = 2; i < literals.length; i++) {
            int literal = literals[i];
            if (!trail.isFalse(literal)) {
                literals[0] = other;
                literals[1] = literal;
                literals[i] = falsified;
                watch(literal, clause, other);
                return true;
            }
        }
        return false;
    }

    int learntCount() {
        return learnt.size();
    }

    /** Drops the half of the learnt clauses that have been of no use for longest. They stay valid as reasons. */
    void forget() {
        learnt.sort(Comparator.comparingLong(clause -> -clause.lastUse));
        List<SearchClause> idle = learnt.subList(learnt.size() / 2, learnt.size());
        idle.forEach(clause -> clause.deleted = true);
        idle.clear();
    }
}
