package splinterview.logic;

/** How a constraint compares its term with 0. */
public enum Relation {
    AT_MOST("≤"),
    EQUAL("=");

    private final String sign;

    Relation(String sign) {
        this.sign = sign;
    }

    public String sign() {
        return sign;
    }

    /** Whether a value with this signum stands in the relation to 0. */
    public boolean holds(int signum) {
        return this == EQUAL ? signum == 0 : signum <= 0;
    }
}
