package splinterview.ui.steering;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.Button;
import javafx.scene.control.TextField;
import org.junit.jupiter.api.Test;
import splinterview.engine.Answer;
import splinterview.engine.SearchStrategy;
import splinterview.explain.exploration.Place;
import splinterview.ui.ViewTest;
import splinterview.ui.model.Workspace;
import splinterview.ui.widgets.LazyTabs;

class SteerViewTest extends ViewTest {
    @Override
    protected Parent view(Workspace workspace) {
        LazyTabs deck = new LazyTabs();
        deck.add("Steer", "", () -> new SteerView(workspace));
        deck.select("Steer");
        return deck;
    }

    private Node move(String name) {
        await(() -> !moves(name).isEmpty());
        return get(() -> moves(name).get(0));
    }

    private List<Node> moves(String name) {
        return stage.getScene().getRoot().lookupAll(".move").stream()
                .filter(move -> name.equals(move.getAccessibleText()))
                .toList();
    }

    @Test
    void eachMoveShowsItsCostBeforehand() {
        open(EXAMPLE_4.withPlace(Place.START));
        Node exact = move("Project x");
        Node inexact = move("Project y");
        assertThat(get(() -> textOf(exact)))
                .contains("exact", "2 facts · no splinters")
                .doesNotContain("inexact", "✓");
        assertThat(get(() -> textOf(inexact))).contains("inexact", "1 fact · 2 splinters at a hole", "✓");
    }

    @Test
    void aMoveChangesTheRunAndIsUndoneAsOneAction() {
        open(EXAMPLE_4.withPlace(Place.START));
        clickOn(move("Project x"));
        await(() -> workspace.timeline().size() == 12 && workspace.step() == 11);
        run(() -> workspace.goTo(0));
        awaitText("your move");
        run(workspace::undo);
        await(() -> workspace.timeline().size() == 40);
        run(workspace::redo);
        await(() -> workspace.timeline().size() == 12);
    }

    @Test
    void finishingKeepsEarlierMovesAndShowsTheResult() {
        open(EXAMPLE_4.withPlace(Place.START));
        clickOn(move("Split x + 3y − 2 ≤ 0 for y, s = 1"));
        Node pivot = move("Eliminate x by x + 3y − 2 = 0");
        assertThat(text()).contains("Decision 2");
        clickOn(pivot);
        awaitText("Decision 3");
        clickOn("Finish from here");
        await(() -> workspace.step() == workspace.timeline().size() - 1);
        assertThat(get(() -> workspace.exploration().settings().steering().moves()))
                .containsOnlyKeys(0);
        assertThat(get(() -> workspace.shown().orElseThrow().solution().answer()))
                .isInstanceOf(Answer.Interpolant.class);
    }

    @Test
    void anyBoundCanBeSplitWithAnyS() {
        open(EXAMPLE_4.withPlace(Place.START));
        awaitText("OR SPLIT ANY BOUND");
        run(() -> lookup("#free-s").queryAs(TextField.class).setText("many"));
        assertThat(get(() -> lookup("#free-split").queryAs(Button.class).isDisabled()))
                .isTrue();
        run(() -> lookup("#free-s").queryAs(TextField.class).setText("4"));
        clickOn("#free-split");
        await(() -> workspace.timeline().splinters() == 5);
    }

    @Test
    void aFastProofOffersTheOmegaTest() {
        open(EXAMPLE_4.withSettings(EXAMPLE_4.settings().withStrategy(SearchStrategy.FAST)));
        awaitText("No decision");
        clickOn("Search with omega");
        awaitText("Decision");
        assertThat(get(() -> workspace.timeline().splinters())).isEqualTo(2);
    }
}
