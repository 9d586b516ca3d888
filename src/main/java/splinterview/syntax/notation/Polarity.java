package splinterview.syntax.notation;

/** Whether a subformula stands under an even or an odd number of negations, or, as in an equivalence, under both. */
public enum Polarity {
    POSITIVE,
    NEGATIVE,
    BOTH;

    public Polarity flipped() {
        return this == BOTH ? BOTH : this == POSITIVE ? NEGATIVE : POSITIVE;
    }

    /** Whether an ∃, or else a ∀, at this place is existential, so that a new variable can stand for it. */
    public boolean makesExistential(boolean exists) {
        return this == (exists ? POSITIVE : NEGATIVE);
    }
}
