/**
 * Blame: where an atom of an interpolant comes from.
 *
 * <p>The atom is matched to the places in the proof that wrote it before it was simplified. Their hypotheses lead to
 * conjuncts of the input, or to atoms of other cuts, which are followed in the same way. Matching is a heuristic, so
 * whatever is claimed of the conjuncts is then decided by the prover.
 */
package splinterview.engine.blame;
