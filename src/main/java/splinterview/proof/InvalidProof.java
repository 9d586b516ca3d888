package splinterview.proof;

/** A checker found a step that does not follow. It means a fault in the prover, and no result may be shown. */
public final class InvalidProof extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public InvalidProof(String message) {
        super(message);
    }
}
