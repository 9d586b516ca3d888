package splinterview.ui.editor;

import java.util.function.Predicate;
import javafx.scene.input.Clipboard;
import org.fxmisc.richtext.CharacterHit;
import org.fxmisc.richtext.CodeArea;
import org.fxmisc.richtext.NavigationActions.SelectionPolicy;

/** RichTextFX's area, with a say in what is pasted, and guarded where it would throw. */
final class TextControl extends CodeArea {
    private final Predicate<String> takesPaste;

    /** {@code takesPaste} is offered pasted text first, in case it is a whole file. */
    TextControl(Predicate<String> takesPaste) {
        this.takesPaste = takesPaste;
    }

    @Override
    public void paste() {
        String pasted = Clipboard.getSystemClipboard().getString();
        if (pasted != null && !takesPaste.test(pasted) && isEditable()) {
            replaceSelection(pasted);
        }
    }

    /** On the lower edge of an empty last line, JavaFX reports a position past the text. */
    @Override
    public CharacterHit hit(double x, double y) {
        CharacterHit hit = super.hit(x, y);
        return hit.getInsertionIndex() > getLength() ? CharacterHit.insertionAt(getLength()) : hit;
    }

    @Override
    public void prevPage(SelectionPolicy policy) {
        turn(-1, policy);
    }

    @Override
    public void nextPage(SelectionPolicy policy) {
        turn(1, policy);
    }

    /** Counts lines. RichTextFX goes by pixels, which fails right after an edit and among wrapped lines. */
    private void turn(int pages, SelectionPolicy policy) {
        layout();
        int line = getCurrentParagraph()
                + pages * Math.max(1, getVisibleParagraphs().size() - 1);
        if (line < 0 || line >= getParagraphs().size()) {
            moveTo(line < 0 ? 0 : getLength(), policy);
        } else {
            moveTo(line, Math.min(getCaretColumn(), getParagraphLength(line)), policy);
        }
        requestFollowCaret();
    }
}
