package splinterview.explain.figure.proof;

import java.util.BitSet;
import splinterview.explain.Phrase;
import splinterview.explain.exploration.Origin;
import splinterview.explain.figure.Face;
import splinterview.explain.figure.Ink;
import splinterview.explain.figure.RichText;
import splinterview.explain.figure.proof.NodeText.Form;
import splinterview.explain.figure.proof.NodeText.Kind;
import splinterview.limits.Budget;

/** Writes the boxes of one layout. */
final class NodeTexts {
    /** The work that all interpolants of one layout may take. Those nearest ⊥ are written first. */
    private static final long SPARE_TICKS = 800_000;

    /** Once half of that is spent, only interpolants as cheap as this are written. */
    private static final long CHEAP_TICKS = 1_000;

    private final ProofTree forest;
    private final Room room;

    /** Separate from the layout's budget, so that cancelling a layout leaves no unfinished text in the cache. */
    private final Budget spare = Budget.unlimited().part(SPARE_TICKS);

    private final BitSet deferred = new BitSet();

    NodeTexts(ProofTree forest, Room room) {
        this.forest = forest;
        this.room = room;
    }

    Inference words(int step) {
        Inference words =
                forest.words().get(step, spare.progress() < SPARE_TICKS / 2 ? spare : spare.part(CHEAP_TICKS));
        deferred.set(step, words.isDeferred());
        return words;
    }

    /** The steps that were written without their interpolants. */
    BitSet deferred() {
        return deferred;
    }

    /** A step's number, counted from 1 as on the timeline. */
    static RichText number(int step) {
        return RichText.of("(" + (step + 1) + ")", Ink.MUTED);
    }

    NodeText node(int step, boolean numbered) {
        return NodeText.of(Kind.NODE, step, words(step), numbered ? number(step) : RichText.EMPTY, Form.FULL, room);
    }

    /** A step with no premises and no bar. Its tag says which side gives it; if neither does, its rule is named. */
    NodeText given(int step, boolean numbered) {
        Inference words = words(step);
        RichText rule = words.origin() == Origin.NEITHER ? forest.rule(step) : RichText.EMPTY;
        return NodeText.of(
                Kind.NODE, step, words, numbered ? rule.plus(" ").plus(number(step)) : rule, Form.FULL, room);
    }

    /** The stub of a branch says what the branch assumes. */
    NodeText stub(int step, Form form) {
        Inference words = forest.node(step)
                .closes()
                .map(branch -> words(step).assuming(words(branch.assumption())))
                .orElseGet(() -> words(step));
        return NodeText.of(Kind.STUB, step, words, number(step), form, room);
    }

    /** What stands over a folded step. That of a branch says what the branch assumes. */
    NodeText fold(int step, int hidden) {
        Inference words = forest.node(step)
                .closes()
                .map(branch -> {
                    Inference assumed = words(branch.assumption());
                    return Inference.remark(
                            assumed.conclusion(),
                            forest.rule(branch.assumption()).plus(muted("  +" + (step - branch.assumption() + 1))));
                })
                .orElseGet(() -> Inference.remark(
                        muted("⋮"), muted("+ " + (hidden == 0 ? "premises" : Phrase.count(hidden, "node")))));
        return NodeText.of(Kind.FOLD, step, words, RichText.EMPTY, Form.FULL, room);
    }

    NodeText more(int step, int omitted) {
        return line(Kind.MORE, step, RichText.of("+ " + Phrase.count(omitted, "more premise"), Ink.ACCENT));
    }

    NodeText heading(String title, String remark) {
        RichText text = RichText.of(title, Ink.MUTED, Face.BOLD).plus(muted("  " + remark));
        return line(Kind.HEADING, ForestNode.NONE, text);
    }

    private NodeText line(Kind kind, int step, RichText text) {
        return NodeText.of(kind, step, Inference.remark(text, RichText.EMPTY), RichText.EMPTY, Form.ONE_LINE, room);
    }

    private static RichText muted(String text) {
        return RichText.of(text, Ink.MUTED);
    }
}
