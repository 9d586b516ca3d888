package splinterview.solver.cdcl;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Learns the clause at the first unique implication point, minimises it, and logs the resolutions that give it. */
final class ConflictAnalysis {
    private static final byte UNSEEN = 0;
    /** In the clause so far. */
    private static final byte PRESENT = 1;
    /** Follows from literals of the clause. */
    private static final byte REDUNDANT = 2;

    private static final byte NEEDED = 3;
    /** Redundant, and its reason is in the chain. */
    private static final byte LOGGED = 4;

    private final Trail trail;
    private final Vsids decisions;
    private final byte[] marks;
    private final IntList marked = new IntList();
    /** The last conflict whose clause had a literal of each level. */
    private final long[] levelStamps;

    private final IntList learnt = new IntList();
    private final List<SearchClause> premises = new ArrayList<>();
    private final IntList pivots = new IntList();
    private long conflicts;

    ConflictAnalysis(int atoms, Trail trail, Vsids decisions) {
        this.trail = trail;
        this.decisions = decisions;
        marks = new byte[atoms];
        levelStamps = new long[atoms + 1];
    }

    /**
     * From a false clause with a literal of the current level, one with exactly one such literal, which comes first.
     * The second is of the next highest level.
     */
    SearchClause learn(SearchClause conflict) {
        conflicts++;
        learnt.truncate(0);
        premises.clear();
        pivots.truncate(0);
        resolveCurrentLevel(conflict);
        int glue = stampLevels();
        minimise();
        while (marked.size() > 0) {
            marks[marked.pop()] = UNSEEN;
        }
        ClauseReason origin = new ClauseReason.Chain(premises.toArray(new SearchClause[0]), pivots.toArray());
        SearchClause clause = new SearchClause(learnt.toArray(), origin);
        raiseLatest(clause.literals, 1, trail);
        clause.glue = glue;
        clause.lastUse = conflicts;
        decisions.decay();
        return clause;
    }

    /** Among the literals from an index on, moves the one that was assigned last to that index. */
    static void raiseLatest(int[] literals, int index, Trail trail) {
        for (int i = index + 1; i < literals.length; i++) {
            if (trail.position(literals[i]) > trail.position(literals[index])) {
                int later = literals[i];
                literals[i] = literals[index];
                literals[index] = later;
            }
        }
    }

    private void resolveCurrentLevel(SearchClause conflict) {
        learnt.add(-1);
        int open = absorb(conflict);
        for (int position = trail.size() - 1; ; position--) {
            int literal = trail.get(position);
            if (marks[literal >> 1] == UNSEEN) {
                continue;
            }
            if (--open == 0) {
                learnt.set(0, literal ^ 1);
                return;
            }
            pivots.add(literal);
            open += absorb(trail.reason(literal));
        }
    }

    /** Adds a premise's new literals, and returns how many are of the current level. */
    private int absorb(SearchClause premise) {
        premises.add(premise);
        premise.lastUse = conflicts;
        int current = 0;
        for (int literal : premise.literals) {
            if (marks[literal >> 1] == UNSEEN && trail.level(literal) > 0) {
                mark(literal, PRESENT);
                decisions.bump(literal);
                if (trail.level(literal) == trail.level()) {
                    current++;
                } else {
                    learnt.add(literal);
                }
            }
        }
        return current;
    }

    private void mark(int literal, byte mark) {
        marks[literal >> 1] = mark;
        marked.add(literal >> 1);
    }

    private int stampLevels() {
        int levels = 0;
        for (int i = 0; i < learnt.size(); i++) {
            int level = trail.level(learnt.get(i));
            levels += levelStamps[level] == conflicts ? 0 : 1;
            levelStamps[level] = conflicts;
        }
        return levels;
    }

    /** Drops each literal whose reasons lead back to other literals of the clause alone. */
    private void minimise() {
        IntList dropped = new IntList();
        int kept = 1;
        for (int i = 1; i < learnt.size(); i++) {
            int literal = learnt.get(i);
            if (follows(literal)) {
                dropped.add(literal);
            } else {
                learnt.set(kept++, literal);
            }
        }
        learnt.truncate(kept);
        log(dropped);
    }

    private boolean follows(int literal) {
        if (trail.isDecision(literal) || levelStamps[trail.level(literal)] != conflicts) {
            return false;
        }
        for (int other : trail.reason(literal).literals) {
            if (other >> 1 == literal >> 1 || trail.level(other) == 0) {
                continue;
            }
            if (marks[other >> 1] == UNSEEN) {
                mark(other, follows(other) ? REDUNDANT : NEEDED);
            }
            if (marks[other >> 1] == NEEDED) {
                return false;
            }
        }
        return true;
    }

    /** Resolves the dropped literals away, and all that this brings in, the latest first. */
    private void log(IntList dropped) {
        for (int i = 0; i < dropped.size(); i++) {
            marks[dropped.get(i) >> 1] = LOGGED;
        }
        for (int i = 0; i < dropped.size(); i++) {
            for (int other : trail.reason(dropped.get(i)).literals) {
                if (marks[other >> 1] == REDUNDANT) {
                    marks[other >> 1] = LOGGED;
                    dropped.add(other);
                }
            }
        }
        int[] positions = new int[dropped.size()];
        Arrays.setAll(positions, i -> trail.position(dropped.get(i)));
        Arrays.sort(positions);
        for (int i = positions.length - 1; i >= 0; i--) {
            int literal = trail.get(positions[i]);
            pivots.add(literal);
            premises.add(trail.reason(literal));
        }
    }
}
