package splinterview.interpolation.audit;

/** The result of a check, from best to worst. */
public enum Status {
    HOLDS("holds"),
    UNDECIDED("not decided"),
    FAILS("fails");

    private final String words;

    Status(String words) {
        this.words = words;
    }

    /** The status of two claims taken together. */
    public Status and(Status other) {
        return compareTo(other) >= 0 ? this : other;
    }

    public String words() {
        return words;
    }
}
