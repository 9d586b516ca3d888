package splinterview.engine;

/** The ways to search a conjunction. Unlike the released {@link Strategy}, it may gain more. */
public enum SearchStrategy {
    /** Omega while the proof stays small enough to read, else fast. */
    AUTO,
    /** The paper's procedure. */
    OMEGA,
    /** Simplex, lattice reduction and branching. */
    FAST
}
