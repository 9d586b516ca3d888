package splinterview.ui;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.VBox;
import javafx.stage.Window;
import splinterview.ui.model.Appearance;
import splinterview.ui.widgets.Controls;
import splinterview.ui.widgets.Sheet;

/** The pages of the Help menu. */
record Help(Window owner, Appearance appearance) {
    /** A heading with its examples, each of which is a formula that the editors read. */
    record Topic(String name, List<String> examples) {}

    static final List<Topic> SYNTAX = List.of(
            new Topic("Terms", List.of("3x + 2*y - 1 <= 0", "2(x + y) = x_1 - x'", "3·σ ≥ x₁")),
            new Topic("Relations", List.of("x <= y", "x < y", "x = y", "x != y", "x ≥ y", "27 <= 11x + 13y <= 45")),
            new Topic("Strides", List.of("3 | x + 1", "x mod 3 = 2", "x % 3 == 2", "x ≡ 2 (mod 3)")),
            new Topic(
                    "Connectives",
                    List.of(
                            "x <= 0 and y <= 0",
                            "x <= 0, y <= 0",
                            "x < 0 or not y = 1",
                            "x = 0 -> y = 0",
                            "p <-> x > 0")),
            new Topic("Rounding", List.of("ceil(y/4) <= x", "floor(y/2) = x", "abs(x) <= 3")),
            new Topic("From papers", List.of("x \\leq 3 \\wedge 2 \\mid y", "x − 3y ≤ −1 ∨ ¬(y = 0)")),
            new Topic("Functions", List.of("max(x, y) <= min(z, 2^8)")),
            new Topic("Comments", List.of("x >= 0  # to the end of the line")));

    private static final List<List<String>> PLAIN_KEYS = List.of(
            List.of("Back, forward", "←  →  or  Page Up  Page Down"),
            List.of("First step, last step", "Home  End"),
            List.of("Next splinter, previous splinter", "S  Shift+S"),
            List.of("Play or pause", "P"),
            List.of("Level of detail: outline, steps, rules", "1  2  3"),
            List.of("Cancel a search; leave an editor or a page", "Esc"));

    private static final List<List<String>> TREE_KEYS = List.of(
            List.of("To a premise, to the conclusion", "↑  ↓"),
            List.of("Fold or unfold; open a lemma", "Enter"),
            List.of("Leave a lemma", "Backspace"),
            List.of("Zoom in, zoom out", "+  −"),
            List.of("Fit the proof; back to the current step", "F  0"),
            List.of("Pan", "Shift+arrows"));

    private static final List<List<String>> SLIDE_KEYS =
            List.of(List.of("Into a step, out of it", "I  O"), List.of("Show or hide the blackboard", "K"));

    void showSyntax() {
        GridPane table = Controls.styled(new GridPane(), "help-table");
        for (Topic topic : SYNTAX) {
            table.addRow(
                    table.getRowCount(),
                    Controls.label(topic.name(), "face-bold"),
                    Controls.label(String.join("\n", topic.examples()), "face-mono"));
        }
        show(
                "Syntax Card",
                Controls.paragraph("Write one formula a line; the lines of a side are conjoined. Variables range over"
                        + " the integers, and a product needs a number as one factor. To work on SMT-LIB, paste a"
                        + " script into either editor."),
                table,
                Controls.paragraph(
                        "A sequence has a line “part NAME:” before each part. A loop has the sections “init:”, “step:” and “bad:”, and in its step x' is the next value of x. File ▸ New starts either."));
    }

    void showShortcuts(MenuBar bar) {
        GridPane table = Controls.styled(new GridPane(), "help-table");
        section(table, "Outside the editors", PLAIN_KEYS);
        section(table, "In the proof tree", TREE_KEYS);
        section(table, "In the presentation", SLIDE_KEYS);
        for (Menu menu : bar.getMenus()) {
            section(table, menu.getText().replace("_", ""), shortcuts(menu, "").toList());
        }
        show("Keyboard Shortcuts", table);
    }

    private static Stream<List<String>> shortcuts(Menu menu, String prefix) {
        return menu.getItems().stream()
                .flatMap(item -> item instanceof Menu inner
                        ? shortcuts(inner, inner.getText() + " ")
                        : Stream.ofNullable(item.getAccelerator())
                                .map(keys -> List.of(prefix + item.getText(), keys.getDisplayText())));
    }

    void showAbout() {
        String version = Objects.requireNonNullElse(Help.class.getPackage().getImplementationVersion(), "");
        VBox page = Controls.column(
                "padded",
                Controls.label("Splinterview " + version, "heading"),
                Controls.paragraph(
                        "Shows how a Craig interpolant for integer arithmetic comes out of an Omega-test proof."),
                Controls.paragraph(
                        "It follows Brillout, Kroening and Wahl, “Craig Interpolation for Quantifier-Free Presburger"
                                + " Arithmetic”, and Pugh’s Omega test.",
                        "muted"));
        Sheet.show(owner, appearance, "About Splinterview", page, 32, 14);
    }

    private static void section(GridPane table, String name, List<List<String>> rows) {
        table.addRow(table.getRowCount(), Controls.label(name, "face-bold", "section"));
        rows.forEach(row ->
                table.addRow(table.getRowCount(), Controls.label(row.get(0)), Controls.label(row.get(1), "muted")));
    }

    private void show(String title, Node... parts) {
        ScrollPane scroll = Controls.scrolling(Controls.column("padded", parts));
        Sheet.show(owner, appearance, title, scroll, 44, 46);
        scroll.requestFocus();
    }
}
