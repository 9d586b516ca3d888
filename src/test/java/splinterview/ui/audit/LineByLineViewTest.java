package splinterview.ui.audit;

import static org.assertj.core.api.Assertions.assertThat;

import javafx.scene.Parent;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.BorderPane;
import org.junit.jupiter.api.Test;
import splinterview.explain.exploration.Place;
import splinterview.explain.exploration.Samples;
import splinterview.ui.ViewTest;
import splinterview.ui.model.Workspace;

class LineByLineViewTest extends ViewTest {
    @Override
    protected Parent view(Workspace workspace) {
        return new BorderPane(
                new LineByLineView(workspace), null, null, LineByLineView.link(workspace, () -> {}), null);
    }

    private String nextLine() {
        run(() -> lookup("#next-line").queryButton().fire());
        return text(".frames > .current");
    }

    @Test
    void stepsThroughAlgorithm1AsInExample2() {
        open(Samples.named("example-3").withPlace(Place.END));
        run(() -> workspace.goTo(workspace.step() - 1));
        awaitText("The partial interpolants of the two premises");

        assertThat(text("#line-by-line-link")).isEqualTo("Algorithm 1 on y, line by line");
        assertThat(nextLine()).contains("−8 ≤ 6x − 3 ≤ 0", "t′ = 6x and c′ = 0");
        assertThat(nextLine()).contains("x ← k");
        assertThat(nextLine()).contains("opposite");
        assertThat(nextLine()).contains("i = 0:   3y ≤ 0,   −3y + 3 ≤ 0   ✗ no");
        assertThat(nextLine()).contains("A is empty");
        assertThat(nextLine()).contains("is:\n6x + 1 ≤ 0");
        assertThat(text(".listing > .current")).startsWith("10");
    }

    @Test
    void stepsThroughProjAsInExample1WithTheArrowKeys() {
        open(Samples.named("example-1").withPlace(Place.END));
        awaitText("Q is what A contributes");

        clickOn("#next-line");
        type(KeyCode.DOWN, 3);
        assertThat(text(".frames > .current")).contains("σ stands for 3z", "6 ∣ σ − 2y − 2", "3 ∣ σ");

        type(KeyCode.DOWN, 5);
        assertThat(text(".frames > .current")).endsWith("∃ i ∈ {0..6}. 6 ∣ −2y + i − 2 ∧ 3 ∣ i");
    }

    @Test
    void underASoundSystemRunsAlgorithm1OnTheBoundsThemselves() {
        open(pair("2x - y <= 0\n-3x - y <= 0", "y <= -1", "x"));
        awaitText("The two premises");

        for (int line = 0; line < 5; line++) {
            nextLine();
        }

        assertThat(nextLine()).contains("−5y ≤ 0", "The paper prints min A");
    }

    @Test
    void saysSoWhenThereIsNothingToOpen() {
        open(pair("x <= 0", "x >= 1"));

        awaitText("no inexact projection");
        assertThat(text("#line-by-line-link")).isEmpty();
    }
}
