package splinterview.engine.guide;

/** A guide that cannot be read against a query, such as one that names an unknown variable. The message is for the user. */
public final class GuideError extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    GuideError(String kind, String item, String problem) {
        super(kind + " `" + item + "`: " + problem);
    }
}
