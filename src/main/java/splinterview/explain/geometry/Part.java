package splinterview.explain.geometry;

/** The part that a layer plays in its scene, which decides how it is drawn. */
public enum Part {
    /** Rests on A alone. */
    A,
    /** Rests on B alone. */
    B,
    /** Rests on both sides. */
    BOTH,
    /** What the step concludes. */
    RESULT,
    /** A constraint that the step does not use. */
    CONTEXT,
    /** Where the step's constraints hold. */
    FEASIBLE,
    THIN,
    SPLINTER,
    HOLE,
    REAL_SHADOW,
    DARK_SHADOW,
    /** An interpolant, or the strongest convex projection that makes one. */
    INTERPOLANT
}
