package splinterview.ui.cuts;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import javafx.geometry.Bounds;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.Parent;
import org.junit.jupiter.api.Test;
import splinterview.explain.cuts.Traces;
import splinterview.explain.exploration.PastedAnswer;
import splinterview.syntax.Printer;
import splinterview.ui.ViewTest;
import splinterview.ui.model.Workspace;
import splinterview.ui.widgets.FormulaView;

class CutsViewTest extends ViewTest {
    private int proofsShown;

    @Override
    protected Parent view(Workspace workspace) {
        return new CutsView(workspace, () -> proofsShown++);
    }

    private List<String> texts(String selector) {
        return get(() -> stage.getScene().getRoot().lookupAll(selector).stream()
                .filter(ViewTest::isOnScreen)
                .map(node -> ((FormulaView) node).text())
                .toList());
    }

    private void click(String selector, String formula) {
        Point2D start = get(() -> {
            Node node = stage.getScene().getRoot().lookupAll(selector).stream()
                    .filter(found ->
                            isOnScreen(found) && ((FormulaView) found).text().equals(formula))
                    .findFirst()
                    .orElseThrow();
            Bounds bounds = node.localToScreen(node.getLayoutBounds());
            return new Point2D(bounds.getCenterX(), bounds.getCenterY());
        });
        clickOn(start);
    }

    @Test
    void showsTheDriftBlamesItAndStopsItInOneClick() {
        open(Traces.counters(3));
        awaitText("The interpolants drift: i ≤ 0, i ≤ 1, i ≤ 2, …");
        awaitText("weaker");

        click(".cut-interpolant", "i ≤ 2");
        awaitText("so the constant is 0 + 1 + 1");
        assertThat(texts(".blamed")).containsExactlyInAnyOrder("i = 0", "i' = i + 1", "i' = i + 1");

        pressButton("Stop the drift");
        awaitText("closes the loop:");
        assertThat(get(() -> workspace.shown().orElseThrow().solved().result().interpolants()))
                .extracting(Printer.READABLE::string)
                .allMatch(text -> text.matches("j(.) = 2i\\1|2i(.) = j\\2"))
                .hasSize(4);

        run(workspace::undo);
        awaitText("The interpolants drift");
    }

    @Test
    void aConjunctGivesAGuideAndCanBeSwitchedOffAndOnAgain() {
        open(Traces.counters(3));
        awaitText("weaker");

        click(".conjunct", "i ≥ 5000");
        pressButton("Switch off");
        await(() -> !stage.getScene().getRoot().lookupAll(".ignored").isEmpty());
        assertThat(text("#drift")).doesNotContain("drift:");

        click(".ignored", "i ≥ 5000");
        pressButton("Switch on");
        awaitText("The interpolants drift");
        assertThat(get(() -> workspace.exploration().guide().isEmpty())).isTrue();
    }

    @Test
    void judgesAPastedAnswerAndFollowsCorrectedVersions() {
        open(Traces.counters(2).withAnswers(List.of(new PastedAnswer("peer", 0, "i0 <= 0\ni1 <= 0\ni2 <= 2"))));
        awaitText("✗ no interpolant");
        assertThat(text()).contains("peer", "✓ valid");

        run(() -> workspace.perform(
                "Versions", workspace.exploration().withVersions(Map.of("i0", "n", "i1", "n", "i2", "n"))));

        awaitText("The interpolants drift: n ≤ 0, n ≤ 1");
    }

    @Test
    void opensACutsProofAndBuildsOnlyTheRowsInView() {
        open(Traces.counters(200));
        awaitText("cut 3");

        pressButton("cut 3");

        await(() -> workspace.shown().orElseThrow().solved().cut() == 2);
        assertThat(proofsShown).isEqualTo(1);
        assertThat(get(() -> stage.getScene().getRoot().lookupAll(".cut-line").size()))
                .isBetween(5, 40);
    }
}
