package splinterview.interpolation;

import java.util.Optional;
import splinterview.logic.Formula;
import splinterview.logic.Side;

/**
 * Whose a bound becomes, when it is tightened or split.
 *
 * @param to empty for a mixed bound, which has local variables of both sides
 * @param guard the price: the interpolant I of what follows becomes guard ∧ I for B, and guard ∨ I for A
 */
public record Handover(Optional<Side> to, Optional<Formula> guard) {
    static final Handover MIXED = new Handover(Optional.empty(), Optional.empty());

    static Handover free(Side to) {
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
