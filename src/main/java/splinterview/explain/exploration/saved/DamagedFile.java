package splinterview.explain.exploration.saved;

/** A saved exploration that cannot be read. The message is for the user, and names the place and the cause. */
public final class DamagedFile extends RuntimeException {
    private static final long serialVersionUID = 1L;

    DamagedFile(String message) {
        super(message);
    }
}
