package splinterview.solver.cdcl;

import org.jspecify.annotations.Nullable;
import splinterview.proof.resolution.Clause;

/** A clause as the search holds it. */
final class SearchClause {
    /** The first two are the watched ones. */
    final int[] literals;

    final ClauseReason origin;
    /** The number of decision levels among the literals when it was learnt: the fewer, the more useful. */
    int glue;
    /** The number of the last conflict that it had a part in. */
    long lastUse;

    boolean deleted;

    /** The clause in the proof, once it has been written out. */
    @Nullable
    Clause written;

    SearchClause(int[] literals, ClauseReason origin) {
        this.literals = literals;
        this.origin = origin;
    }
}
