package splinterview.interpolation;

import splinterview.logic.Constraint;
import splinterview.logic.Fraction;
import splinterview.logic.Relation;

/** A partial interpolant, tᴬ ≤ 0 or tᴬ = 0. */
public record Partial(Fraction term, Relation relation) {
    /** What A must imply, cleared of its denominator. */
    public Constraint ofA() {
        return new Constraint(term.numerator(), relation);
    }

    /** What B must imply for this plain fact: t − tᴬ ⋈ 0, cleared of its denominator. */
    public Constraint ofB(Constraint fact) {
        return fact.with(term.negate().plus(fact.term()).numerator());
    }
}
