/**
 * Proofs as immutable values, and the checker that replays them.
 *
 * <p>A {@link splinterview.proof.Fact} is a constraint with a {@link splinterview.proof.Justification}; facts form a
 * graph, as one may be used many times. A {@link splinterview.proof.Refutation} is a tree of case splits whose leaves
 * are contradictory facts. Nodes are compared by identity, so they serve as keys for whatever annotates a proof.
 */
package splinterview.proof;
