package splinterview.explain.exploration;

/**
 * What the user has asked of a loop.
 *
 * @param mostRounds how long it is model checked
 * @param invariant the user's own, as typed
 */
public record LoopWork(int mostRounds, String invariant) {
    /** Twelve rounds are enough to see a loop close or diverge, and few enough to read. */
    public static final LoopWork NONE = new LoopWork(12, "");
}
