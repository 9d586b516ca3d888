package splinterview.solver.cdcl;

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

    SearchClause(int[] literals, ClauseReason origin) {
        this.literals = literals;
        this.origin = origin;
    }
}
