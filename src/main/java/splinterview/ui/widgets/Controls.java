package splinterview.ui.widgets;

import atlantafx.base.theme.Styles;
import java.util.Objects;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Control;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.Tooltip;
import javafx.scene.input.Clipboard;
import javafx.scene.input.ClipboardContent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.util.Duration;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.javafx.FontIcon;

/** Standard controls, made the same way everywhere. */
public final class Controls {
    private Controls() {}

    /** A flat button with an icon. The name is its tooltip and its accessible text. */
    public static Button iconButton(Ikon icon, String name, Runnable action) {
        Button button = new Button(null, new FontIcon(icon));
        button.getStyleClass().addAll(Styles.BUTTON_ICON, Styles.FLAT);
        button.setOnAction(event -> action.run());
        button.setMinWidth(Region.USE_PREF_SIZE);
        return described(button, name);
    }

    public static Button button(String text, String tip, Runnable action) {
        Button button = new Button(text);
        button.setMnemonicParsing(false);
        button.setOnAction(event -> action.run());
        button.setMinWidth(Region.USE_PREF_SIZE);
        return tipped(button, tip);
    }

    public static ToggleButton toggle(String text, String tip) {
        ToggleButton button = new ToggleButton(text);
        button.setMinWidth(Region.USE_PREF_SIZE);
        return tipped(button, tip);
    }

    public static Hyperlink link(String text, Runnable action) {
        Hyperlink link = new Hyperlink(text);
        link.setOnAction(event -> action.run());
        return link;
    }

    /** The name is its accessible text. */
    public static TextField field(String id, String name, String prompt) {
        TextField field = new TextField();
        field.setId(id);
        field.setAccessibleText(name);
        field.setPromptText(prompt);
        return field;
    }

    public static MenuItem menuItem(String text, Runnable action) {
        MenuItem item = new MenuItem(text);
        item.setMnemonicParsing(false);
        item.setOnAction(event -> action.run());
        return item;
    }

    /** Gives a control that has no text of its own a tooltip and an accessible name. */
    public static <C extends Control> C described(C control, String name) {
        control.setTooltip(tooltip(name));
        control.setAccessibleText(name);
        return control;
    }

    public static <C extends Control> C tipped(C control, String tip) {
        control.setTooltip(tooltip(tip));
        return control;
    }

    public static Tooltip tooltip(String text) {
        Tooltip tooltip = new Tooltip(text);
        tooltip.setShowDelay(Duration.millis(400));
        tooltip.setShowDuration(Duration.seconds(30));
        tooltip.setWrapText(true);
        return tooltip;
    }

    /** A label that keeps its whole text however little room there is. */
    public static Label label(String text, String... styleClasses) {
        Label label = styled(new Label(text), styleClasses);
        label.setMinWidth(Region.USE_PREF_SIZE);
        return label;
    }

    /** A label that wraps, and is never cut short. */
    public static Label paragraph(String text, String... styleClasses) {
        Label label = styled(new Label(text), styleClasses);
        label.setWrapText(true);
        label.setMinHeight(Region.USE_PREF_SIZE);
        return label;
    }

    /** A paragraph that takes no room while it has no text. */
    public static Label remark(String... styleClasses) {
        Label label = paragraph("", styleClasses);
        label.textProperty().subscribe(text -> present(label, !text.isEmpty()));
        return label;
    }

    /** Nodes side by side. */
    public static HBox row(Node... nodes) {
        return styled(new HBox(nodes), "row");
    }

    /** A strip of controls along the edge of a view. */
    public static HBox bar(Node... nodes) {
        return styled(new HBox(nodes), "bar");
    }

    /** Nodes one under another, spaced as the style class says. */
    public static VBox column(String styleClass, Node... nodes) {
        return styled(new VBox(nodes), styleClass);
    }

    public static <N extends Node> N styled(N node, String... styleClasses) {
        node.getStyleClass().addAll(styleClasses);
        return node;
    }

    /** Lets the node take up the spare width of its row. */
    public static <N extends Node> N growing(N node) {
        HBox.setHgrow(node, Priority.ALWAYS);
        return node;
    }

    public static Region spacer() {
        return growing(new Region());
    }

    /** Scrolls up and down only. */
    public static ScrollPane scrolling(Node content) {
        ScrollPane pane = new ScrollPane(content);
        pane.setFitToWidth(true);
        pane.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
        return pane;
    }

    /** Shows the node, or hides it so that it takes no room. */
    public static void present(Node node, boolean present) {
        node.setVisible(present);
        node.setManaged(present);
    }

    /** Whether the focus is in the node. JavaFX's own {@code focusWithin} stays true once a focused child has been removed. */
    public static boolean hasKeyboard(Node node) {
        Node owner = node.getScene() == null ? null : node.getScene().getFocusOwner();
        return Stream.iterate(owner, Objects::nonNull, Node::getParent).anyMatch(node::equals);
    }

    /** A message of the library, which starts in lower case, as a sentence of its own. */
    public static String sentence(String message) {
        return Character.toUpperCase(message.charAt(0)) + message.substring(1) + ".";
    }

    public static void copy(String text) {
        ClipboardContent content = new ClipboardContent();
        content.putString(text);
        Clipboard.getSystemClipboard().setContent(content);
    }
}
