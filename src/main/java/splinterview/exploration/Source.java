package splinterview.exploration;

import java.util.Collections;
import java.util.Set;
import java.util.TreeSet;
import splinterview.logic.Side;

/** The user's text, exactly as typed. It need not parse. */
public sealed interface Source {
    /** The contents of the two editors. */
    record Pair(String a, String b) implements Source {
        public String text(Side side) {
            return side == Side.A ? a : b;
        }

        public Pair with(Side side, String text) {
            return side == Side.A ? new Pair(text, b) : new Pair(a, text);
        }
    }

    /**
     * An SMT-LIB script, and the pair in it that is looked at. All numbers count from 0.
     *
     * @param dealtToA for a script with no query, the assertions that the user gave to A; B has the others
     */
    record Script(String text, int query, int cut, Set<Integer> dealtToA) implements Source {
        public Script {
            dealtToA = Collections.unmodifiableSet(new TreeSet<>(dealtToA));
        }

        /** The first cut of the first query. */
        public static Script of(String text) {
            return new Script(text, 0, 0, Set.of());
        }
    }
}
