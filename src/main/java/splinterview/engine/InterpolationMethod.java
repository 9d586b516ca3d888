package splinterview.engine;

/**
 * How the answer at a cut was found.
 *
 * @param strategy the search that made the cut's proof, so never {@code AUTO}
 * @param system the one that ran. That is {@code SIMPLEST} only for an elimination from the constraints that the proof
 *     uses, which is neither the strongest nor the weakest interpolant.
 */
public record InterpolationMethod(Source source, SearchStrategy strategy, InterpolationSystem system) {
    /** Where an interpolant comes from. */
    public enum Source {
        /** The system reads it off the proof. */
        PROOF,
        /** One refutation of the whole query gives a candidate for each cut, and the cut's proof confirms it. */
        PREFIX_SUMS,
        /** Abstract interpretation gives a candidate for each cut, and the cut's proof confirms it. */
        BOUNDS,
        /** The automatic guide gives it, and the cut's proof confirms it. */
        GUIDE,
        /** It is the projection of one side. The proof only shows that the pair is inconsistent. */
        ELIMINATION
    }
}
