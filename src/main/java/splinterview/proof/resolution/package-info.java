/**
 * Resolution proofs as immutable values, and the checker that replays them.
 *
 * <p>The leaves of a proof are clauses of A or B, and lemmas: clauses that hold in integer arithmetic, each with its
 * own refutation of the opposite literals. Case splits stay inside lemmas, so no atom has local variables of both
 * sides. Clauses form a graph and are compared by identity, so they serve as keys for whatever annotates a proof.
 */
package splinterview.proof.resolution;
