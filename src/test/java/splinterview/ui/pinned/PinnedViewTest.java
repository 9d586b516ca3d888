package splinterview.ui.pinned;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import javafx.scene.Parent;
import javafx.scene.layout.StackPane;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import splinterview.explain.exploration.Samples;
import splinterview.ui.ViewTest;
import splinterview.ui.model.Workspace;

class PinnedViewTest extends ViewTest {
    private final StackPane root = new StackPane();

    @Override
    protected Parent view(Workspace workspace) {
        return root;
    }

    @BeforeEach
    void pinExample3() {
        open(Samples.named("example-3"));
        run(() -> root.getChildren().add(new PinnedView(workspace)));
        awaitText("Both sides show the same run");
    }

    @Test
    void example3StandsBesideExample4() {
        open(Samples.named("example-4"));
        awaitText("The two interpolants are equivalent");
        assertThat(text("#left-run")).contains("Example 3", "order x, y · 12 steps · no splinters");
        assertThat(text("#right-run")).contains("Example 4", "order y, x · 40 steps · 2 splinters");
    }

    @Test
    void aPinnedRunStaysAndCanBeLoadedAgain() {
        open(pair("x <= -5", "x >= 0"));
        awaitText("The right interpolant is strictly stronger");
        clickOn("#right-run .pin");
        open(EXAMPLE_4);
        assertThat(text("#right-run")).contains("Untitled", "automatic order");
        clickOn("#left-run .edit-run");
        await(() -> workspace.exploration().settings().order().equals(List.of("x", "y")));
    }
}
