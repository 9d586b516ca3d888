package splinterview.explain.export;

/** An export that cannot be made as asked. The message is for the user: the cause, and what to do instead. */
public final class Unexportable extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Unexportable(String reason) {
        super(reason);
    }

    public String reason() {
        return String.valueOf(getMessage());
    }
}
