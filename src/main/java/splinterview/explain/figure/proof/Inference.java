package splinterview.explain.figure.proof;

import splinterview.explain.exploration.Origin;
import splinterview.explain.figure.Ink;
import splinterview.explain.figure.RichText;

/**
 * The words of one node.
 *
 * @param partial the partial interpolant in its brackets, written under the conclusion; it may be empty
 */
record Inference(RichText conclusion, RichText partial, Origin origin) {
    static final RichText DEFERRED = RichText.of("[…]", Ink.INTERPOLANT);

    static Inference remark(RichText headline, RichText detail) {
        return new Inference(headline, detail, Origin.NEITHER);
    }

    /** Whether the partial interpolant was left out, and may be worked out with a larger budget. */
    boolean isDeferred() {
        return partial.equals(DEFERRED);
    }

    /** With no further attempt at the partial interpolant to come. */
    Inference settled() {
        return isDeferred()
                ? new Inference(conclusion, RichText.of("[too long to work out]", Ink.MUTED), origin)
                : this;
    }

    /** The sequent "assumption ⊢ conclusion". */
    Inference assuming(Inference assumption) {
        return new Inference(
                assumption.conclusion.plus(RichText.of("  ⊢  ", Ink.MUTED)).plus(conclusion), partial, origin);
    }
}
