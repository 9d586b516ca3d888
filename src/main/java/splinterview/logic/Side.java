package splinterview.logic;

/** One of the two partitions. */
public enum Side {
    A,
    B;

    public Side other() {
        return this == A ? B : A;
    }
}
