package splinterview.ui.editor;

import java.util.BitSet;
import java.util.List;

/**
 * The marked conjuncts of a reading, by their numbers.
 *
 * @param used what the current step rests on
 * @param blamed where the chosen atom of an interpolant comes from
 * @param off what the guide ignores
 */
record Highlights(BitSet used, BitSet blamed, BitSet off) {
    static final Highlights NONE = new Highlights(new BitSet(), new BitSet(), new BitSet());

    /** Blame answers the user's last question, so it takes the place of the step's light. */
    BitSet lit() {
        return blamed.isEmpty() ? used : blamed;
    }

    /** The style class of a conjunct, if it has one. */
    List<String> styles(int number) {
        if (off.get(number)) {
            return List.of("off");
        }
        return !lit().get(number) ? List.of() : List.of(blamed.isEmpty() ? "lit" : "blamed");
    }
}
