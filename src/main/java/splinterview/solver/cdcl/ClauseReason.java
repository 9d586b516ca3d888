package splinterview.solver.cdcl;

import splinterview.proof.Refutation;
import splinterview.proof.resolution.Clause;
import splinterview.solver.simplex.Farkas;

/** Why a clause holds: just enough to build its proof later, if the empty clause turns out to need it. */
sealed interface ClauseReason {
    /** A lemma so short that its multipliers are cheaper to find again than to keep. */
    ClauseReason PROPAGATION = new Propagation();

    record Given(Clause.Input input) implements ClauseReason {}

    /** A lemma; the tags are the opposites of its literals. */
    record Rational(Farkas<Integer> multipliers) implements ClauseReason {}

    /** A lemma; the proof's core is the opposites of its literals. */
    record Integral(Refutation proof) implements ClauseReason {}

    /** A bound of a hull, which is derived by a search of its own. */
    record OfHull(HullProver prover) implements ClauseReason {}

    record Propagation() implements ClauseReason {}

    /** Resolution of the first premise with each of the others. Literals that are false at level 0 are left out. */
    final class Chain implements ClauseReason {
        final SearchClause[] premises;
        /** The literal of each premise but the first on which it is resolved. */
        final int[] pivots;

        Chain(SearchClause[] premises, int[] pivots) {
            this.premises = premises;
            this.pivots = pivots;
        }
    }
}
