package splinterview.cli.console;

/** The exit codes. Of several, the highest counts. */
public final class Exit {
    public static final int ANSWERED = 0;
    /** A candidate, be it the user's or the paper's, is no interpolant. */
    public static final int REFUTED = 1;

    public static final int BAD_INPUT = 2;
    public static final int LIMIT = 3;

    private Exit() {}
}
