package splinterview.interpolation;

import java.math.BigInteger;
import java.util.Optional;
import java.util.function.Function;
import splinterview.limits.Budget;
import splinterview.logic.Formula;
import splinterview.logic.Locality;
import splinterview.logic.Side;
import splinterview.proof.Fact;
import splinterview.proof.Hypothesis;
import splinterview.proof.Refutation;
import splinterview.proof.Split;

/** The {@code dual} system: ¬guarded(B, A) on the same proof. For a fact t ⋈ 0, tᴬ is t − tᴮ. */
public final class DualAnnotation implements Annotation {
    private final SoundAnnotation swapped;

    public DualAnnotation(Locality locality, Function<Hypothesis, Side> sides, BigInteger slack) {
        this.swapped = new SoundAnnotation(
                locality.swapped(), sides.andThen(Side::other), SoundAnnotation.Tightening.HAND_OVER, slack);
    }

    @Override
    public Optional<Partial> partial(Fact fact) {
        return swapped.partial(fact)
                .map(ofB -> new Partial(ofB.term().negate().plus(fact.plain().term()), ofB.relation()));
    }

    @Override
    public Formula interpolant(Refutation node, Budget budget) {
        return Formula.not(swapped.interpolant(node, budget));
    }

    @Override
    public Optional<Handover> handover(Fact fact) {
        return swapped.handover(fact).map(Handover::dual);
    }

    @Override
    public Handover handover(Split split) {
        return swapped.handover(split).dual();
    }

    @Override
    public Context context(Fact fact) {
        return swapped.context(fact).swapped();
    }

    @Override
    public Context context(Refutation node) {
        return swapped.context(node).swapped();
    }
}
