package splinterview.engine.blame;

import java.util.List;
import java.util.Map;
import splinterview.logic.Formula;
import splinterview.logic.Side;
import splinterview.syntax.source.Conjunct;

/**
 * Where one atom of an interpolant comes from.
 *
 * @param side A if the conjuncts lie below the cut and give the atom; B if they lie above it and give its negation
 * @param conjuncts in the order of the input
 * @param literals for {@link Claim#ONE_CASE}, those that make up the case; else none
 * @param steps by cut, this one first: where the atom, and the atoms of other cuts that it rests on, enter their proofs
 * @param sentence how the atom and its constant arise
 */
public record AtomBlame(
        int cut,
        Formula atom,
        Side side,
        Claim claim,
        List<Conjunct> conjuncts,
        List<Formula> literals,
        Map<Integer, List<AtomSource>> steps,
        String sentence) {
    /** What is known of the conjuncts. The prover has confirmed the first two. */
    public enum Claim {
        /** They imply the atom, or for B its negation. */
        IMPLIED,
        /** Some literals within them imply it, so it holds in one of their cases. */
        ONE_CASE,
        /** The proof computes it from them, but they alone were not shown to imply it. */
        COMPUTED,
        /** It was not traced to any conjunct; these only mention its variables. */
        MENTIONED
    }
}
