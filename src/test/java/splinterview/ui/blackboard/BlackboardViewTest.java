package splinterview.ui.blackboard;

import static org.assertj.core.api.Assertions.assertThat;

import javafx.scene.Parent;
import org.junit.jupiter.api.Test;
import splinterview.explain.exploration.Samples;
import splinterview.ui.ViewTest;
import splinterview.ui.model.Workspace;

class BlackboardViewTest extends ViewTest {
    private BlackboardView board;

    @Override
    protected Parent view(Workspace workspace) {
        board = new BlackboardView(workspace);
        return board;
    }

    @Test
    void aProjectionHasItsGridAndCanHideTheNewPartialInterpolants() {
        open(Samples.named("pugh"));
        run(() -> workspace.goTo(4));
        awaitText("Lower bounds on x, struck out: x is projected away");
        assertThat(get(() -> board.lookupAll(".board-cell.inexact"))).hasSize(4);
        assertThat(text(".board-grid")).contains("y − 2 ≤ 0", "[0 ≤ 0]", "always true");
        run(() -> board.concealingProperty().set(true));
        assertThat(text(".board-grid")).contains("[?]").doesNotContain("[0 ≤ 0]");
    }

    @Test
    void aClauseHasNoSystem() {
        open(Samples.named("branching-program"));
        awaitText("Open a lemma");
    }
}
