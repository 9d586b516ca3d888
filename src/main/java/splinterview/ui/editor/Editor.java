package splinterview.ui.editor;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import javafx.beans.binding.Bindings;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Node;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Label;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.fxmisc.flowless.VirtualizedScrollPane;
import org.fxmisc.richtext.model.StyleSpans;
import org.fxmisc.richtext.model.TwoDimensional.Bias;
import splinterview.syntax.SyntaxError;
import splinterview.syntax.source.Warning;
import splinterview.ui.widgets.AfterLayout;
import splinterview.ui.widgets.Controls;

/** One text with line numbers, and under it the cause and mend of its error, or else its first warning. */
final class Editor extends VBox {
    /** A line this short is kept in sight above the one that is scrolled to. */
    private static final int SHORT_LINE = 80;

    final TextControl area;

    private final Label placeholder = Controls.paragraph("", "placeholder-text", "small");
    private final Label message = Controls.paragraph("", "editor-message");
    private final Label warning = Controls.paragraph("", "editor-remark", "editor-warning");
    private final Label tooLarge = Controls.paragraph(
            "This text is too large to edit here. All of it is solved; only its beginning is shown.", "editor-remark");
    /** The number of each paragraph's line, with 0 for one that follows a soft break. */
    private final ObjectProperty<int[]> lines = new SimpleObjectProperty<>(new int[] {1});

    private Consumer<Label> gutter = label -> {};

    /**
     * An empty editor.
     *
     * @param typed told the whole text after each edit by the user
     * @param takesPaste offered pasted text first, in case it is a whole file
     */
    Editor(String id, String name, Consumer<String> typed, Predicate<String> takesPaste) {
        area = new TextControl(typed, takesPaste);
        area.setId(id);
        area.setAccessibleText(name);
        placeholder.maxWidthProperty().bind(area.widthProperty());
        area.setPlaceholder(placeholder);
        area.setParagraphGraphicFactory(this::lineNumber);
        area.setContextMenu(new ContextMenu(
                Controls.menuItem("Cut", area::cut),
                Controls.menuItem("Copy", area::copy),
                Controls.menuItem("Paste", area::paste),
                Controls.menuItem("Select All", area::selectAll)));
        area.multiPlainChanges().subscribe(changes -> countLines());
        message.setId(id + "-error");
        warning.setId(id + "-warning");
        VirtualizedScrollPane<TextControl> scroll = new VirtualizedScrollPane<>(area);
        setVgrow(scroll, Priority.ALWAYS);
        getStyleClass().add("editor");
        getChildren().addAll(scroll, tooLarge, message, warning);
        tooLarge.visibleProperty().bind(area.editableProperty().not());
        tooLarge.managedProperty().bind(tooLarge.visibleProperty());
        Controls.present(message, false);
        Controls.present(warning, false);
    }

    private void countLines() {
        String shown = area.getText();
        String whole = area.whole();
        IntStream.Builder numbers = IntStream.builder().add(1);
        int line = 1;
        for (int at = shown.indexOf('\n'); at >= 0; at = shown.indexOf('\n', at + 1)) {
            numbers.add(whole.startsWith("\n", at) ? ++line : 0);
        }
        int[] counted = numbers.build().toArray();
        if (!Arrays.equals(counted, lines.get())) {
            lines.set(counted);
        }
    }

    private Node lineNumber(int index) {
        Label label = new Label();
        label.textProperty().bind(Bindings.createStringBinding(() -> numberOf(index), lines));
        label.getStyleClass().add("line-number");
        label.setUserData(index);
        gutter.accept(label);
        return label;
    }

    private String numberOf(int paragraph) {
        int[] all = lines.get();
        int digits = Math.max(2, Integer.toString(all.length).length());
        String number = paragraph >= all.length || all[paragraph] == 0 ? "" : Integer.toString(all[paragraph]);
        return " ".repeat(digits - number.length()) + number;
    }

    /** Called for each line number that is made, whose user data is the index of its paragraph. */
    void setOnLineNumber(Consumer<Label> prepare) {
        gutter = prepare;
        area.setParagraphGraphicFactory(this::lineNumber);
    }

    /** What the editor shows while it is empty. */
    void setHint(String hint) {
        placeholder.setText(hint);
    }

    /** Applies styles that were computed for {@code text}, unless the user has typed on since. */
    void colour(String text, StyleSpans<Collection<String>> styles) {
        if (!text.isEmpty() && text.equals(area.shown())) {
            area.style(styles);
        }
    }

    void report(Optional<SyntaxError> error) {
        Controls.present(message, error.isPresent());
        error.ifPresent(fault -> {
            say(message, fault.getMessage() + ".", fault.offset());
            reveal(List.of(fault.offset()));
        });
    }

    void warn(List<Warning> warnings) {
        Controls.present(warning, !warnings.isEmpty());
        if (!warnings.isEmpty()) {
            String more = warnings.size() == 1 ? "" : " (" + (warnings.size() - 1) + " more underlined)";
            say(warning, warnings.get(0).message() + more + ".", warnings.get(0).start());
        }
    }

    private void say(Label label, String words, int offset) {
        label.setText(Character.toUpperCase(words.charAt(0)) + words.substring(1));
        label.setOnMouseClicked(event -> goTo(offset));
    }

    /** Scrolls to the first of these offsets, unless one is in sight or the user is typing. */
    void reveal(List<Integer> offsets) {
        if (!area.isFocused() && !offsets.isEmpty()) {
            // The layout follows a caret that has moved, which would undo any scrolling before it.
            AfterLayout.run(this, () -> scrollTo(offsets));
        }
    }

    private void scrollTo(List<Integer> offsets) {
        boolean fits = area.totalHeightEstimateProperty().getOrElse(Double.MAX_VALUE) <= area.getHeight();
        if (fits || area.getVisibleParagraphs().isEmpty()) {
            return;
        }
        int top = area.firstVisibleParToAllParIndex();
        int bottom = area.lastVisibleParToAllParIndex();
        int[] paragraphs = offsets.stream()
                .filter(offset -> offset <= area.getLength())
                .mapToInt(offset -> area.offsetToPosition(offset, Bias.Forward).getMajor())
                .toArray();
        if (Arrays.stream(paragraphs)
                .noneMatch(paragraph -> paragraph >= top && paragraph < Math.max(bottom, top + 1))) {
            Arrays.stream(paragraphs)
                    .min()
                    .ifPresent(first -> area.showParagraphAtTop(
                            first > 0 && area.getParagraphLength(first - 1) < SHORT_LINE ? first - 1 : first));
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
