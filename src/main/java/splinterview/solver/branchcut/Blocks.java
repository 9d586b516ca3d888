package splinterview.solver.branchcut;

/**
 * The order of work on a long system. Taking the shortest facts first sweeps all of memory once for each doubling of their
 * length. So a long system is first collapsed block by block, each of which fits the processor's cache.
 */
final class Blocks {
    /** Facts with more entries wait until every block has had its turn. */
    static final int MOST_ENTRIES = 1024;

    private static final int LONG_SYSTEM = 4096;
    private static final int FACTS = 512;

    private Blocks() {}

    /** The number of facts in a block of a system with so many. */
    static int size(int facts) {
        return facts <= LONG_SYSTEM ? LONG_SYSTEM : FACTS;
    }
}
