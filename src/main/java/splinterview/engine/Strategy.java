package splinterview.engine;

/** The ways to search a conjunction. */
public enum Strategy {
    /** Omega while the proof stays small enough to read, else fast. */
    AUTO,
    /** The paper's procedure. */
    OMEGA,
    /** Simplex, lattice reduction and branching. */
    FAST
}
