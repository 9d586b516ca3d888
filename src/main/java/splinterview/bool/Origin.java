package splinterview.bool;

import splinterview.proof.Refutation;
import splinterview.proof.resolution.Clause;
import splinterview.simplex.Farkas;

/** Why a clause holds: just enough to build its proof later, if the empty clause turns out to need it. */
sealed interface Origin {
    /** A lemma so short that its multipliers are cheaper to find again than to keep. */
    Origin EVIDENT = new Evident();

    record Given(Clause.Input input) implements Origin {}

    /** A lemma; the tags are the opposites of its literals. */
    record Rational(Farkas<Integer> multipliers) implements Origin {}

    /** A lemma; the proof's core is the opposites of its literals. */
    record Integral(Refutation proof) implements Origin {}

    record Evident() implements Origin {}

    /** Resolution of the first premise with each of the others. Literals that are false at level 0 are left out. */
    final class Chain implements Origin {
        final Disjunction[] premises;
        /** The literal of each premise but the first on which it is resolved. */
        final int[] pivots;

        Chain(Disjunction[] premises, int[] pivots) {
            this.premises = premises;
            this.pivots = pivots;
        }
    }
}
