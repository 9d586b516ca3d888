package splinterview.ui.splinters;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.ListView;
import javafx.scene.control.TextField;
import javafx.scene.input.Clipboard;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import splinterview.explain.exploration.Exploration;
import splinterview.explain.exploration.Samples;
import splinterview.explain.exploration.Source;
import splinterview.search.Move;
import splinterview.search.Steering;
import splinterview.syntax.Printer;
import splinterview.ui.ViewTest;
import splinterview.ui.model.Workspace;

class SplintersViewTest extends ViewTest {
    @Override
    protected Parent view(Workspace workspace) {
        return new SplintersView(workspace);
    }

    private Optional<String> hovered() {
        return workspace.hoveredProperty().get().map(fact -> Printer.WRITTEN.string(fact.shown()));
    }

    private String cells() {
        return lookup(".table-cell").queryAll().stream()
                .map(cell -> textOf(cell))
                .collect(Collectors.joining("\n"));
    }

    private String sideA() {
        return ((Source.Pair) workspace.exploration().source()).a();
    }

    private void enter(String field, String text) {
        run(() -> {
            TextField found = lookup(field).queryAs(TextField.class);
            found.setText(text);
            found.requestFocus();
        });
        type(KeyCode.ENTER);
    }

    @Test
    void aSplitIsExplainedAndEachBranchHasARow() {
        open(EXAMPLE_4);
        awaitText("A’s bound");
        await(() -> textOf(lookup("#branches").query()).split("\\[x ≤ −1]", -1).length == 4);
        assertThat(text()).contains("Splin 1 of 1", "⌊(9 − 3 − 3)/3⌋ = 1");
        assertThat(text("#branches"))
                .containsSubsequence("i = 0", "x − 3y + 1 = 0", "closed by 1 ≤ 0", "10 steps")
                .contains("i = 1", "x − 3y + 2 = 0", "rest", "x − 3y + 3 ≤ 0");
    }

    @Test
    void pointingAtARowLightsItAndAClickGoesThere() {
        open(EXAMPLE_4);
        awaitText("A’s bound");
        moveTo("i = 1");
        await(() -> hovered().equals(Optional.of("x − 3y + 2 = 0")));
        clickOn("i = 1");
        await(() -> workspace
                .timeline()
                .fact(workspace.step())
                .equals(workspace.hoveredProperty().get()));
        moveTo("Orders");
        await(() -> hovered().isEmpty());
    }

    @Test
    void aMixedBoundAndARunWithNoSplitSaySo() {
        open(Samples.named("mixed-splinters"));
        awaitText("mixed bound");
        open(Samples.named("real-shadow"));
        assertThat(text()).contains("This run has no split").doesNotContain("Splin 1");
    }

    @Test
    void tenThousandBranchesMakeOnlyTheRowsInSight() {
        Steering wide = Steering.NONE.with(0, new Move.Splinter(1, 9_999));
        open(EXAMPLE_4.withSettings(EXAMPLE_4.settings().withSteering(wide)));
        awaitText("Splin 1 of 1");
        run(() -> workspace.goTo(workspace.timeline().size() - 2));
        awaitText("x − 3y + 10001 ≤ 0");
        await(() -> !textOf(lookup("#branches").query()).contains("[…]"));
        assertThat(get(() ->
                        lookup("#branches").queryAs(ListView.class).getItems().size()))
                .isEqualTo(10_001);
        assertThat(get(() -> lookup("#branches .list-cell").queryAll().size())).isLessThan(40);
    }

    @Test
    void aClickInTheTableLoadsThatOrder() {
        open(EXAMPLE_4);
        clickOn("Orders");
        awaitText("3 runs");
        await(() -> cells().contains("y, x\n40\n2\n"));
        assertThat(get(this::cells)).contains("automatic\n12\n0\n");
        Node order = get(() ->
                lookup(".table-cell").match(cell -> textOf(cell).equals("x, y")).query());
        clickOn(order);
        await(() -> workspace.timeline().size() == 12);
        assertThat(get(() -> workspace.exploration().settings().order())).isEqualTo(List.of("x", "y"));
    }

    @Test
    void aCoefficientOfPughsExampleIsSweptAndAValueLoaded() {
        Exploration pugh = Samples.named("pugh");
        open(pugh);
        clickOn("Sweep");
        awaitText("11");
        clickOn("11");
        awaitText("At 11: unsat · 15");
        enter("#sweep-to", "ten");
        awaitText("must be a whole number");
        enter("#sweep-to", "12");
        await(() -> textOf(lookup(".progress").query()).equals("12 runs"));

        Bounds chart = bounds(lookup("#sweep-chart").queryAs(Node.class)).query();
        clickOn(chart.getMaxX() - 40, chart.getCenterY());
        await(() -> sideA().equals("27 <= 12x + 13y <= 45"));
        awaitSolved();
        type(KeyCode.LEFT);
        await(() -> workspace.exploration().source().equals(pugh.source()));

        awaitSolved();
        int steps = get(() -> workspace.timeline().size());
        clickOn(".sweep-controls .button-icon");
        assertThat(get(() -> Clipboard.getSystemClipboard().getString()).lines())
                .hasSize(13)
                .anyMatch(line -> line.startsWith("11\tunsat\t" + steps + "\t"));
        run(() -> workspace.type(new Source.Pair("x <= 5", "x >= 6")));
        awaitText("Click a number above");
    }
}
