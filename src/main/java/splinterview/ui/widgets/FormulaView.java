package splinterview.ui.widgets;

import java.util.List;
import java.util.Locale;
import javafx.scene.AccessibleRole;
import javafx.scene.text.Text;
import javafx.scene.text.TextFlow;
import splinterview.figure.Ink;
import splinterview.figure.RichText;
import splinterview.figure.Span;
import splinterview.logic.Locality;
import splinterview.syntax.MathText;

/** Mathematics or prose that wraps, with each variable in the colour and face of its role. */
public final class FormulaView extends TextFlow {
    /** Laying out more would stall the window. */
    private static final int MOST_CHARACTERS = 4_000;

    public FormulaView() {
        getStyleClass().add("formula");
        setAccessibleRole(AccessibleRole.TEXT);
    }

    public FormulaView(MathText text, Locality locality) {
        this();
        show(text, locality);
    }

    public FormulaView(RichText text) {
        this();
        show(text);
    }

    public void show(MathText text, Locality locality) {
        show(RichText.of(text.capped(MOST_CHARACTERS), locality));
    }

    public void show(RichText text) {
        getChildren().setAll(text.spans().stream().map(FormulaView::node).toList());
        setAccessibleText(text.plain());
    }

    /** The plain text on show. */
    public String text() {
        return getAccessibleText() == null ? "" : getAccessibleText();
    }

    /** The style classes that give a text node the span's look. Ordinary text takes the colour of its place. */
    public static List<String> styleClasses(Span span) {
        return List.of(
                span.ink() == Ink.TEXT ? "plain" : Theme.styleClass(span.ink()),
                "face-" + span.face().name().toLowerCase(Locale.ROOT),
                span.underlined() ? "underlined" : "unlined");
    }

    private static Text node(Span span) {
        Text node = new Text(span.text());
        node.getStyleClass().addAll(styleClasses(span));
        return node;
    }
}
