package splinterview.ui.editor;

import static org.fxmisc.wellbehaved.event.EventPattern.keyPressed;

import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Label;
import javafx.scene.control.MenuItem;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCombination;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.fxmisc.flowless.VirtualizedScrollPane;
import org.fxmisc.richtext.CodeArea;
import org.fxmisc.richtext.model.StyleSpans;
import org.fxmisc.richtext.util.UndoUtils;
import org.fxmisc.wellbehaved.event.InputMap;
import org.fxmisc.wellbehaved.event.Nodes;
import splinterview.syntax.SyntaxError;
import splinterview.ui.widgets.Controls;

/** One text, with line numbers, lit lines, and under it the cause and mend of its error. */
final class Editor extends VBox {
    /** Past these sizes the text control is too slow to type in, so it shows the beginning, and takes no edits. */
    private static final int MOST_CHARACTERS = 300_000;

    private static final int LONGEST_LINE = 5_000;

    private final CodeArea area;
    private final Label message = Controls.paragraph("", "editor-message");
    private final Label tooLarge = Controls.paragraph(
            "This text is too large to edit here. All of it is solved; only its beginning is shown.", "editor-remark");
    private String whole = "";
    private Set<Integer> lit = Set.of();
    private boolean replacing;

    /**
     * An empty editor.
     *
     * @param typed told the whole text after each edit by the user
     * @param takesPaste offered pasted text first, in case it is a whole file
     */
    Editor(String id, String name, String hint, Consumer<String> typed, Predicate<String> takesPaste) {
        area = new TextControl(takesPaste);
        area.setId(id);
        area.setAccessibleText(name);
        Label placeholder = Controls.paragraph(hint, "placeholder-text", "small");
        placeholder.maxWidthProperty().bind(area.widthProperty());
        area.setPlaceholder(placeholder);
        area.setParagraphGraphicFactory(this::lineNumber);
        area.setContextMenu(new ContextMenu(
                item("Cut", area::cut),
                item("Copy", area::copy),
                item("Paste", area::paste),
                item("Select All", area::selectAll)));
        // The workspace keeps one history for text and settings, and Tab moves on, so that no editor traps the
        // keyboard.
        area.setUndoManager(UndoUtils.noOpUndoManager());
        Nodes.addInputMap(
                area,
                InputMap.sequence(
                        InputMap.ignore(keyPressed(KeyCode.Z, KeyCombination.SHORTCUT_DOWN, KeyCombination.SHIFT_ANY)),
                        InputMap.ignore(keyPressed(KeyCode.Y, KeyCombination.SHORTCUT_DOWN)),
                        InputMap.ignore(keyPressed(KeyCode.TAB, KeyCombination.SHIFT_ANY))));
        area.plainTextChanges().subscribe(change -> {
            // No line has this number, so the next lighting looks at every line again.
            lit = Set.of(-1);
            if (!replacing) {
                whole = area.getText();
                typed.accept(whole);
                if (!beginning(whole).equals(whole)) {
                    Platform.runLater(this::display);
                }
            }
        });
        message.setId(id + "-error");
        VirtualizedScrollPane<CodeArea> scroll = new VirtualizedScrollPane<>(area);
        setVgrow(scroll, Priority.ALWAYS);
        getStyleClass().add("editor");
        getChildren().addAll(scroll, tooLarge, message);
        Controls.present(tooLarge, false);
        Controls.present(message, false);
    }

    private static MenuItem item(String name, Runnable action) {
        MenuItem item = new MenuItem(name);
        item.setOnAction(event -> action.run());
        return item;
    }

    private Node lineNumber(int index) {
        int digits = Math.max(2, Integer.toString(area.getParagraphs().size()).length());
        String number = Integer.toString(index + 1);
        Label label = new Label(" ".repeat(Math.max(0, digits - number.length())) + number);
        label.getStyleClass().add("line-number");
        return label;
    }

    void wrapLines() {
        area.setWrapText(true);
    }

    /** The text on screen. */
    String text() {
        return area.getText();
    }

    void show(String text) {
        if (!text.equals(whole)) {
            whole = text;
            display();
        }
    }

    /** Replaces only what differs, so that the caret goes to the change and the rest keeps its colours. */
    private void display() {
        String next = beginning(whole);
        String old = area.getText();
        int most = Math.min(old.length(), next.length());
        int start = 0;
        while (start < most && old.charAt(start) == next.charAt(start)) {
            start++;
        }
        int tail = 0;
        while (tail < most - start && old.charAt(old.length() - 1 - tail) == next.charAt(next.length() - 1 - tail)) {
            tail++;
        }
        replacing = true;
        area.replaceText(start, old.length() - tail, next.substring(start, next.length() - tail));
        replacing = false;
        if (!area.isFocused() || next.length() - tail - start > LONGEST_LINE) {
            area.moveTo(start);
        }
        area.requestFollowCaret();
        area.setEditable(next.length() == whole.length());
        Controls.present(tooLarge, !area.isEditable());
    }

    private static String beginning(String text) {
        int end = Math.min(text.length(), MOST_CHARACTERS);
        int line = 0;
        for (int i = 0; i < end; i++) {
            line = text.charAt(i) == '\n' ? 0 : line + 1;
            if (line > LONGEST_LINE) {
                end = i;
            }
        }
        return text.substring(0, end);
    }

    /** Applies styles that were computed for {@code text}, unless the user has typed on since. */
    void colour(String text, StyleSpans<Collection<String>> styles) {
        if (!text.isEmpty() && text.equals(text()) && !styles.equals(area.getStyleSpans(0, text.length()))) {
            area.setStyleSpans(0, styles);
        }
    }

    void report(Optional<SyntaxError> error) {
        Controls.present(message, error.isPresent());
        error.ifPresent(fault -> {
            String words = fault.getMessage();
            message.setText(Character.toUpperCase(words.charAt(0)) + words.substring(1) + ".");
            message.setOnMouseClicked(event -> goTo(fault.offset()));
            if (!area.isFocused() && !isInSight(fault.line())) {
                reveal(fault.line());
            }
        });
    }

    /** Lights these lines, counted from 1, and no others. */
    void light(Set<Integer> lines) {
        if (lines.equals(lit)) {
            return;
        }
        // Lines move as the user types, so the text itself is asked which are lit.
        for (int index = 0; index < area.getParagraphs().size(); index++) {
            List<String> style = lines.contains(index + 1) ? List.of("lit") : List.of();
            if (area.getParagraph(index).getParagraphStyle().size() != style.size()) {
                area.setParagraphStyle(index, style);
            }
        }
        lit = new HashSet<>(lines);
        if (!area.isFocused() && lines.stream().noneMatch(this::isInSight)) {
            lines.stream().filter(line -> line > 0).min(Integer::compare).ifPresent(this::reveal);
        }
    }

    private boolean isInSight(int line) {
        // Asking which lines are in sight forces a layout, which a text that fits can do without.
        return area.totalHeightEstimateProperty().getOrElse(0.0) <= area.getHeight()
                || (line >= 1
                        && line <= area.getParagraphs().size()
                        && area.allParToVisibleParIndex(line - 1).isPresent());
    }

    private void reveal(int line) {
        if (line >= 1 && line <= area.getParagraphs().size()) {
            area.showParagraphAtTop(Math.max(0, line - 3));
        }
    }

    void goTo(int offset) {
        area.moveTo(Math.min(offset, area.getLength()));
        area.requestFollowCaret();
        focus();
    }

    void focus() {
        area.requestFocus();
    }
}
