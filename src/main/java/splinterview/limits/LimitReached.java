package splinterview.limits;

/** Work stopped at a limit. The message is for the user: it is the reason behind "unknown". */
public final class LimitReached extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final String reason;

    public LimitReached(String reason) {
        super(reason, null, false, false);
        this.reason = reason;
    }

    static LimitReached cancelled() {
        return new LimitReached("cancelled");
    }

    /** Such as "no answer within 60 s" or "cancelled". */
    public String reason() {
        return reason;
    }
}
