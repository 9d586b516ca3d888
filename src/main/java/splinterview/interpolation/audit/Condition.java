package splinterview.interpolation.audit;

/** The conditions of the paper's Definitions 1 to 3. */
public enum Condition {
    /** Definition 1: A ⊨ I. */
    COVERS_A(1),
    /** Definition 1: (B, I) ⊨ ⊥. */
    CONTRADICTS_B(2),
    /** Definition 1: I has only shared variables. */
    SHARED_VARIABLES(3),
    /** Definitions 2 and 3: A implies the partial interpolant. */
    FOLLOWS_FROM_A(1),
    /** Definition 2: B and A's equalities imply the equality. */
    GIVES_THE_FACT(2),
    /** Definition 3: B ⊨ t − tᴬ ⋈ 0. */
    FOLLOWS_FROM_B(2),
    /** Definition 3: tᴬ has only A's variables, and t − tᴬ only B's. */
    OWN_VARIABLES(3);

    private final int number;

    Condition(int number) {
        this.number = number;
    }

    /** Its number in its definition. */
    public int number() {
        return number;
    }
}
