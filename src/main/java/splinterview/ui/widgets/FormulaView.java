package splinterview.ui.widgets;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import javafx.scene.AccessibleRole;
import javafx.scene.text.Text;
import javafx.scene.text.TextFlow;
import org.jspecify.annotations.Nullable;
import splinterview.explain.figure.Ink;
import splinterview.explain.figure.RichText;
import splinterview.explain.figure.Span;
import splinterview.logic.Locality;
import splinterview.syntax.MathText;

/** Mathematics or prose that wraps, with each variable in the colour and face of its role. */
public final class FormulaView extends TextFlow {
    /** Laying out more would stall the window. */
    private static final int MOST_CHARACTERS = 4_000;

    private static final int LONGEST_UNBROKEN = 26;

    /** One for each span. A new node must be styled, so those of the text before are used again. */
    private final List<Text> nodes = new ArrayList<>();

    private @Nullable FormulaLinks links;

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
        String glued = glued(text.plain());
        resizeNodes(text.spans().size());
        int start = 0;
        for (int i = 0; i < nodes.size(); i++) {
            Span span = text.spans().get(i);
            Text node = nodes.get(i);
            node.setText(glued.substring(start, start + span.text().length()));
            List<String> classes = styleClasses(span);
            if (!classes.equals(node.getStyleClass())) {
                node.getStyleClass().setAll(classes);
            }
            start += span.text().length();
        }
        if (links != null) {
            links.set(List.of());
        }
        setAccessibleText(text.plain());
    }

    /** The nodes are the last of the children, after the links' light. */
    private void resizeNodes(int count) {
        if (count < nodes.size()) {
            int end = getChildren().size();
            getChildren().remove(end - (nodes.size() - count), end);
            nodes.subList(count, nodes.size()).clear();
        } else if (count > nodes.size()) {
            List<Text> more =
                    Stream.generate(Text::new).limit(count - nodes.size()).toList();
            nodes.addAll(more);
            getChildren().addAll(more);
        }
    }

    /** Makes ranges of the text on show clickable, until another text is shown. */
    public void link(List<FormulaLink> ranges) {
        if (links == null) {
            links = new FormulaLinks(this);
        }
        links.set(ranges);
    }

    @Override
    protected void layoutChildren() {
        super.layoutChildren();
        if (links != null) {
            links.paint();
        }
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

    /** The text with no-break spaces in each short run of mathematics, so that x = 0 stays on one line. */
    public static String glued(String text) {
        char[] glued = text.toCharArray();
        int start = 0;
        for (int end = 0; end <= glued.length; end++) {
            if (end == glued.length || endsRun(text, end)) {
                for (int i = start; i < end && end - start <= LONGEST_UNBROKEN; i++) {
                    glued[i] = glued[i] == ' ' ? '\u00a0' : glued[i];
                }
                start = end + 1;
            }
        }
        return new String(glued);
    }

    /** A space ends a run unless it is beside an operator, or before the dots that close a list. */
    private static boolean endsRun(String text, int at) {
        return text.charAt(at) == ' '
                && !isOperator(text, at - 1)
                && !isOperator(text, at + 1)
                && !text.startsWith("…", at + 1);
    }

    /** A sign with a space on either side; the minus of −1 is none. */
    private static boolean isOperator(String text, int at) {
        return at > 0
                && at + 1 < text.length()
                && "=≤≥≠<>∣+−≡∈←".indexOf(text.charAt(at)) >= 0
                && text.charAt(at - 1) == ' '
                && text.charAt(at + 1) == ' ';
    }
}
