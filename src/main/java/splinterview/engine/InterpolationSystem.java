package splinterview.engine;

/** The ways to get an interpolant. */
public enum InterpolationSystem {
    /** Hands a bound over to one side wherever it can, so ceilings appear only where the problem forces them. */
    GUARDED,
    /** Rounds at every Tighten, so each branch has a single inequality. */
    ROUNDING,
    /** The paper's rules as printed. They are unsound on some inputs, so the result is audited. */
    PAPER,
    /** ¬guarded(B, A) on the same proof. */
    DUAL,
    /** A with its local variables eliminated. */
    STRONGEST,
    /** The negation of B with its local variables eliminated. */
    WEAKEST,
    /** The shortest result among the sound systems that finish. */
    SIMPLEST
}
