package splinterview.logic;

/** A variable. Two of different kinds are different, so a fresh σ never captures a user's σ. */
public final class Variable implements Symbol, Comparable<Variable> {
    /** Where a variable comes from. Terms list their variables in this order, and then by name. */
    public enum Kind {
        /** Made by the prover: for a stride, a mod-hat step, a ceiling or a conditional. */
        AUXILIARY("a"),
        /** An integer of the input. */
        INTEGER("b"),
        /** Bound by {@link Formula.Exists}. */
        INDEX("c"),
        /** Stands in a {@link Formula.Proposition}. */
        BOOLEAN("d");

        private final String rank;

        Kind(String rank) {
            this.rank = rank;
        }
    }

    private final String name;
    private final Kind kind;
    private final String key;
    /** The key's hash and first characters are kept here, so that most comparisons need not load the key from memory. */
    private final int hash;

    private final long start;

    /** The name may be any text; the printers quote it where they must. */
    public Variable(String name, Kind kind) {
        this.name = name;
        this.kind = kind;
        this.key = kind.rank + naturalOrder(name) + '\0' + name;
        this.hash = key.hashCode();
        this.start = packed(key);
    }

    /** The first characters as an unsigned number with the same order. A wide character fills the rest with ones. */
    private static long packed(String key) {
        long packed = 0;
        boolean wide = false;
        for (int i = 0; i < Long.BYTES; i++) {
            int c = i < key.length() ? key.charAt(i) : 0;
            wide |= c >= 0xFF;
            packed = (packed << Byte.SIZE) | (wide ? 0xFF : c);
        }
        return packed;
    }

    /** An integer variable of the input. */
    public static Variable integer(String name) {
        return new Variable(name, Kind.INTEGER);
    }

    /** A variable such as σ₂. */
    public static Variable numbered(String stem, int number, Kind kind) {
        StringBuilder name = new StringBuilder(stem);
        Integer.toString(number).chars().forEach(digit -> name.append((char) (digit - '0' + '₀')));
        return new Variable(name.toString(), kind);
    }

    /** Puts each run of digits after its length, so that x2 sorts before x10. */
    private static String naturalOrder(String name) {
        StringBuilder key = new StringBuilder();
        int at = 0;
        while (at < name.length()) {
            int end = at;
            while (end < name.length() && isDigit(name.charAt(end))) {
                end++;
            }
            if (end == at) {
                key.append(name.charAt(at++));
            } else {
                key.append((char) (end - at)).append(name, at, end);
                at = end;
            }
        }
        return key.toString();
    }

    private static boolean isDigit(char c) {
        return (c >= '0' && c <= '9') || (c >= '₀' && c <= '₉');
    }

    public String name() {
        return name;
    }

    public Kind kind() {
        return kind;
    }

    @Override
    public int compareTo(Variable other) {
        return this == other
                ? 0
                : start != other.start ? Long.compareUnsigned(start, other.start) : key.compareTo(other.key);
    }

    @Override
    public boolean equals(Object other) {
        return this == other || (other instanceof Variable that && hash == that.hash && key.equals(that.key));
    }

    @Override
    public int hashCode() {
        return hash;
    }

    @Override
    public String toString() {
        return name;
    }
}
