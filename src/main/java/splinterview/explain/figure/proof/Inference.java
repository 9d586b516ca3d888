package splinterview.explain.figure.proof;

import java.util.function.Function;
import splinterview.explain.exploration.Origin;
import splinterview.explain.figure.Ink;
import splinterview.explain.figure.RichText;
import splinterview.interpolation.simplify.Simplifier;
import splinterview.limits.Budget;
import splinterview.limits.LimitReached;
import splinterview.logic.Formula;
import splinterview.logic.Locality;
import splinterview.syntax.MathText;

/**
 * The words of one node.
 *
 * @param partial the partial interpolant in its brackets, written under the conclusion; it may be empty
 */
record Inference(RichText conclusion, RichText partial, Origin origin) {
    /** The longest formula in a node, in characters. */
    static final int LONGEST = 400;

    /** The work that one node's interpolant may take. */
    private static final long MOST_TICKS = 150_000;

    private static final RichText DEFERRED = RichText.of("[…]", Ink.INTERPOLANT);

    static Inference remark(RichText headline, RichText detail) {
        return new Inference(headline, detail, Origin.NEITHER);
    }

    static RichText bracketed(MathText partial, Locality locality) {
        return RichText.of(MathText.of("[").plus(partial).plus("]"), locality, Ink.INTERPOLANT);
    }

    /** The same for a costly one, which is left out if it takes too much of the spare budget. */
    static RichText bracketed(Budget spare, Function<Budget, MathText> partial, Locality locality) {
        try {
            spare.check();
            return bracketed(partial.apply(spare.part(MOST_TICKS)), locality);
        } catch (LimitReached spent) {
            return DEFERRED;
        }
    }

    /** The formula simplified, or as it is if that would take most of a node's budget. */
    static Formula shortened(Formula raw, Budget budget) {
        return budget.attempt(MOST_TICKS / 2, part -> Simplifier.simplify(raw, part))
                .orElse(raw);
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
