package splinterview.cli;

/** The exit codes. Of several, the highest counts. */
final class Exit {
    static final int ANSWERED = 0;
    /** A candidate, be it the user's or the paper's, is no interpolant. */
    static final int REFUTED = 1;

    static final int BAD_INPUT = 2;
    static final int LIMIT = 3;

    private Exit() {}
}
