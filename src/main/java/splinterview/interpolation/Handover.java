package splinterview.interpolation;

import java.util.Optional;
import splinterview.logic.Formula;
import splinterview.logic.Side;

/**
 * The side that takes over a bound when it is tightened or split, and may then treat it as its own.
 *
 * @param to empty for a mixed bound, which has local variables of both sides
 * @param guard the interpolant I of the rest of the proof becomes guard ∧ I for B, and guard ∨ I for A
 */
public record Handover(Optional<Side> to, Optional<Formula> guard) {
    static final Handover MIXED = new Handover(Optional.empty(), Optional.empty());

    static Handover unguarded(Side to) {
        return new Handover(Optional.of(to), Optional.empty());
    }

    Formula wrap(Formula interpolant) {
        return guard.map(g -> to.orElseThrow() == Side.B ? Formula.and(g, interpolant) : Formula.or(g, interpolant))
                .orElse(interpolant);
    }

    /** The same handover with the names of the sides exchanged, and the interpolant negated. */
    Handover dual() {
        return new Handover(to.map(Side::other), guard.map(Formula::not));
    }
}
