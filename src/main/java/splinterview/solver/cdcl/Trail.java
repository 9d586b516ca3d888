package splinterview.solver.cdcl;

import java.util.Objects;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** The literals that are true, in the order of their assignment, each with its decision level and its reason. */
final class Trail {
    /** The cause of an atom that follows by bound propagation. */
    private static final int BOUNDS = Integer.MAX_VALUE;

    private final byte[] values;
    private final int[] levels;
    private final int[] positions;
    private final @Nullable SearchClause[] reasons;
    /** For an atom that follows from a single literal by arithmetic, that literal; or {@link #BOUNDS}; else −1. */
    private final int[] causes;

    private final int[] literals;
    private int size;
    private final IntList levelStarts = new IntList();

    private @Nullable IntFunction<SearchClause> boundLemmas;

    Trail(int atoms) {
        values = new byte[2 * atoms];
        levels = new int[atoms];
        positions = new int[atoms];
        reasons = new SearchClause[atoms];
        causes = new int[atoms];
        literals = new int[atoms];
    }

    boolean isTrue(int literal) {
        return values[literal] > 0;
    }

    boolean isFalse(int literal) {
        return values[literal] < 0;
    }

    boolean isOpen(int literal) {
        return values[literal] == 0;
    }

    int size() {
        return size;
    }

    int get(int position) {
        return literals[position];
    }

    int level() {
        return levelStarts.size();
    }

    int level(int literal) {
        return levels[literal >> 1];
    }

    int position(int literal) {
        return positions[literal >> 1];
    }

    void decide(int literal) {
        levelStarts.add(size);
        assign(literal, null, -1);
    }

    /** Assigns the one literal of the reason that is not false. */
    void propagate(int literal, SearchClause reason) {
        assign(literal, reason, -1);
    }

    /** Assigns a literal that a true one implies. The lemma is made only if it is asked for. */
    void imply(int literal, int cause) {
        assign(literal, null, cause);
    }

    /** Assigns a literal whose lemma comes from the function given to {@link #explainWith}. */
    void implyByBounds(int literal) {
        assign(literal, null, BOUNDS);
    }

    void explainWith(IntFunction<SearchClause> lemmas) {
        boundLemmas = lemmas;
    }

    private void assign(int literal, @Nullable SearchClause reason, int cause) {
        int atom = literal >> 1;
        values[literal] = 1;
        values[literal ^ 1] = -1;
        levels[atom] = level();
        positions[atom] = size;
        reasons[atom] = reason;
        causes[atom] = cause;
        literals[size++] = literal;
    }

    boolean isImplied(int literal) {
        return causes[literal >> 1] >= 0;
    }

    boolean isDecision(int literal) {
        return reasons[literal >> 1] == null && !isImplied(literal);
    }

    /** The clause that forced an atom which is no decision. */
    SearchClause reason(int literal) {
        int atom = literal >> 1;
        if (reasons[atom] == null && causes[atom] >= 0) {
            int implied = literals[positions[atom]];
            reasons[atom] = causes[atom] == BOUNDS
                    ? Objects.requireNonNull(boundLemmas).apply(implied)
                    : new SearchClause(new int[] {implied, causes[atom] ^ 1}, ClauseReason.PROPAGATION);
        }
        return Objects.requireNonNull(reasons[atom]);
    }

    /** Withdraws the levels above this one, and returns their atoms to the decision heuristic. */
    void backtrack(int level, Vsids decisions) {
        int start = levelStarts.get(level);
        levelStarts.truncate(level);
        while (size > start) {
            int literal = literals[--size];
            values[literal] = 0;
            values[literal ^ 1] = 0;
            decisions.release(literal);
        }
    }
}
