package splinterview.ui.editor;

import static org.fxmisc.wellbehaved.event.EventPattern.keyPressed;

import java.util.Collection;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import javafx.application.Platform;
import javafx.scene.input.Clipboard;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCombination;
import org.fxmisc.richtext.CharacterHit;
import org.fxmisc.richtext.CodeArea;
import org.fxmisc.richtext.NavigationActions.SelectionPolicy;
import org.fxmisc.richtext.model.PlainTextChange;
import org.fxmisc.richtext.model.StyleSpan;
import org.fxmisc.richtext.model.StyleSpans;
import org.fxmisc.richtext.util.UndoUtils;
import org.fxmisc.wellbehaved.event.InputMap;
import org.fxmisc.wellbehaved.event.Nodes;
import splinterview.ui.widgets.Controls;

/** RichTextFX's area over a text with long lines, with a say in what is pasted, and guarded where it would throw. */
final class TextControl extends CodeArea {
    /** Past these sizes the area is too slow to type in, so it shows the beginning, and takes no edits. */
    private static final int MOST_CHARACTERS = 300_000;

    private static final int LONGEST_WORD = 5_000;

    private final Predicate<String> takesPaste;
    /** The user's text. The area's own has {@link SoftBreaks}, and may be only its beginning. */
    private String whole = "";

    private List<StyleSpan<Collection<String>>> styled = List.of();
    private boolean replacing;

    /**
     * An empty area.
     *
     * @param typed told the whole text after each edit by the user
     * @param takesPaste offered pasted text first, in case it is a whole file
     */
    TextControl(Consumer<String> typed, Predicate<String> takesPaste) {
        this.takesPaste = takesPaste;
        setWrapText(true);
        // The workspace keeps one history for text and settings, and Tab moves on, so that no editor traps the
        // keyboard.
        setUndoManager(UndoUtils.noOpUndoManager());
        Nodes.addInputMap(
                this,
                InputMap.sequence(
                        InputMap.ignore(keyPressed(KeyCode.Z, KeyCombination.SHORTCUT_DOWN, KeyCombination.SHIFT_ANY)),
                        InputMap.ignore(keyPressed(KeyCode.Y, KeyCombination.SHORTCUT_DOWN)),
                        InputMap.ignore(keyPressed(KeyCode.TAB, KeyCombination.SHIFT_ANY))));
        multiPlainChanges().subscribe(changes -> {
            styled = List.of();
            if (!replacing) {
                changes.forEach(this::apply);
                typed.accept(whole);
                if (!forDisplay(getText()).equals(getText())) {
                    Platform.runLater(this::breakLongLines);
                }
            }
        });
    }

    private void apply(PlainTextChange change) {
        whole = whole.substring(0, change.getPosition())
                + change.getInserted()
                + whole.substring(change.getRemovalEnd());
    }

    String whole() {
        return whole;
    }

    /** Replaces only what differs, so that the caret goes to the change and the rest keeps its colours. */
    void show(String text) {
        if (text.equals(whole)) {
            return;
        }
        boolean wasWhole = getLength() == whole.length();
        int start = wasWhole ? commonStart(whole, text) : 0;
        int tail = wasWhole ? commonEnd(whole, text, start) : 0;
        String old = getText();
        // The area would take a carriage return and a line feed for one character.
        String middle = text.substring(start, text.length() - tail).replace('\r', ' ');
        whole = text;
        replaceWith(forDisplay(old.substring(0, start) + middle + old.substring(old.length() - tail)));
        boolean typedLength = isFocused() && middle.length() <= LONGEST_WORD;
        moveTo(Math.min(getLength(), typedLength ? start + middle.length() : start));
        requestFollowCaret();
    }

    private void breakLongLines() {
        int anchor = getAnchor();
        int caret = getCaretPosition();
        replaceWith(forDisplay(getText()));
        selectRange(Math.min(anchor, getLength()), Math.min(caret, getLength()));
        requestFollowCaret();
    }

    private void replaceWith(String next) {
        String old = getText();
        int start = commonStart(old, next);
        int tail = commonEnd(old, next, start);
        replacing = true;
        replaceText(start, old.length() - tail, next.substring(start, next.length() - tail));
        replacing = false;
        setEditable(next.length() == whole.length());
    }

    private static int commonStart(String one, String other) {
        int start = 0;
        while (start < Math.min(one.length(), other.length()) && one.charAt(start) == other.charAt(start)) {
            start++;
        }
        return start;
    }

    private static int commonEnd(String one, String other, int start) {
        int tail = 0;
        while (tail < Math.min(one.length(), other.length()) - start
                && one.charAt(one.length() - 1 - tail) == other.charAt(other.length() - 1 - tail)) {
            tail++;
        }
        return tail;
    }

    private static String forDisplay(String text) {
        String broken = SoftBreaks.inserted(text.substring(0, Math.min(text.length(), MOST_CHARACTERS)));
        int paragraph = 0;
        for (int i = 0; i < broken.length(); i++) {
            paragraph = broken.charAt(i) == '\n' ? 0 : paragraph + 1;
            if (paragraph > LONGEST_WORD) {
                return broken.substring(0, i);
            }
        }
        return broken;
    }

    /** The part of the user's text that is on show. */
    String shown() {
        return whole.substring(0, Math.min(getLength(), whole.length()));
    }

    /** Styles {@link #shown}. Only the stretch that differs from the last call is laid out again. */
    void style(StyleSpans<Collection<String>> styles) {
        List<StyleSpan<Collection<String>>> next = styles.stream().toList();
        if (styled.isEmpty()) {
            styled = getStyleSpans(0, getLength()).stream().toList();
        }
        int most = Math.min(next.size(), styled.size());
        int first = 0;
        int from = 0;
        for (; first < most && isSame(next.get(first), styled.get(first)); first++) {
            from += next.get(first).getLength();
        }
        int to = styles.length();
        for (int i = 1; i <= most - first && isSame(next.get(next.size() - i), styled.get(styled.size() - i)); i++) {
            to -= next.get(next.size() - i).getLength();
        }
        if (from < to) {
            setStyleSpans(from, styles.subView(from, to));
        }
        styled = next;
    }

    private static boolean isSame(StyleSpan<Collection<String>> one, StyleSpan<Collection<String>> other) {
        return one.getLength() == other.getLength()
                && List.copyOf(one.getStyle()).equals(List.copyOf(other.getStyle()));
    }

    @Override
    public void copy() {
        if (getSelection().getLength() > 0) {
            Controls.copy(
                    whole.substring(getSelection().getStart(), getSelection().getEnd()));
        }
    }

    /** Dragging text would carry its soft breaks along as real ones. */
    @Override
    public void moveSelectedText(int position) {
        int start = getSelection().getStart();
        int end = getSelection().getEnd();
        if (isEditable() && (position < start || position > end)) {
            String moved = whole.substring(start, end);
            int target = position > end ? position - moved.length() : position;
            deleteText(start, end);
            insertText(target, moved);
            selectRange(target, target + moved.length());
        }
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
