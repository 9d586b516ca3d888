package splinterview.explain.exploration;

/** How much of a proof one step is. Step numbers are those of {@link #RULES} at every level. */
public enum Detail {
    /** A decision with all that it derives, such as a projection, a split or a lemma. */
    OUTLINE,
    /** A new fact, with its Tighten and Scale. */
    STEPS,
    /** One rule. */
    RULES
}
