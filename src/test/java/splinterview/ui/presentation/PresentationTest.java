package splinterview.ui.presentation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import javafx.scene.Parent;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.text.Text;
import org.junit.jupiter.api.Test;
import splinterview.explain.exploration.Detail;
import splinterview.explain.exploration.Exploration;
import splinterview.explain.exploration.Note;
import splinterview.explain.exploration.Place;
import splinterview.explain.exploration.Samples;
import splinterview.explain.narration.Words;
import splinterview.ui.ViewTest;
import splinterview.ui.model.Workspace;

class PresentationTest extends ViewTest {
    @Override
    protected Parent view(Workspace workspace) {
        return new StackPane(new Label("The desk"));
    }

    private void present(Exploration exploration) {
        open(exploration.withDetail(Optional.of(Detail.RULES)));
        run(() -> new Presentation(stage, workspace).start());
        awaitText("Step ");
    }

    private void guess(String text) {
        run(() -> lookup("#guess").queryAs(TextField.class).setText(text));
        type(KeyCode.ENTER);
    }

    @Test
    void aClickersKeysStepBlankAndLeave() {
        present(EXAMPLE_4.withNotes(List.of(new Note(Place.at(1), "HypIn x − 3y + 1 ≤ 0", "The lower bound"))));
        assertThat(get(stage::isFullScreen)).isTrue();
        awaitText("Step 1 of 40");
        type(KeyCode.PAGE_DOWN, KeyCode.RIGHT, KeyCode.PAGE_UP);
        awaitText("Step 2 of 40");
        awaitText("The lower bound");
        type(KeyCode.PERIOD);
        await(() -> lookup("#curtain").query().isVisible());
        type(KeyCode.PAGE_DOWN, KeyCode.S);
        awaitText("Splinter i = 0");
        awaitText("branch x − 3y + 1 = 0");
        type(KeyCode.ESCAPE);
        awaitText("The desk");
        assertThat(get(stage::isFullScreen)).isFalse();
        assertThat(get(() -> workspace.appearance().scaleProperty().get())).isEqualTo(1);
    }

    @Test
    void aHiddenInterpolantTakesOneMorePressAndNoPictureGivesItAway() {
        present(EXAMPLE_4);
        type(KeyCode.H, KeyCode.P, KeyCode.END);
        awaitText("every branch is closed");
        assertThat(text()).contains("What is the").doesNotContain("The interpolant is");
        assertThat(get(() -> lookup(".proof-view").tryQuery())).isEmpty();
        type(KeyCode.PAGE_DOWN);
        await(() -> textOf(lookup(".slide-interpolation").query()).endsWith("\nx ≤ −1"));
        assertThat(get(() -> lookup(".proof-view").tryQuery())).isPresent();
    }

    @Test
    void aLemmaIsEnteredAndLeft() {
        present(Samples.named("branching-program"));
        awaitText("L enters the lemma");
        type(KeyCode.L);
        awaitText("To prove the lemma");
        type(KeyCode.L);
        awaitText("Lemma: a fact of arithmetic");
    }

    @Test
    void aGuessIsRefutedOrConfirmed() {
        present(EXAMPLE_4);
        type(KeyCode.END);
        awaitText("every branch is closed");
        write("g");
        await(() -> lookup("#guess").query().isFocused());
        assertThat(get(() -> lookup("#guess").queryAs(TextField.class).getText()))
                .isEmpty();
        guess("x <= 0");
        awaitText("x = 0 satisfies both B and I");
        assertThat(text()).doesNotContain("The interpolant is");
        guess("x < 0");
        awaitText("Right");
        awaitText("The interpolant is");
    }

    @Test
    void everySlideOfExample4FitsASmallProjectorInLargeType() {
        open(Samples.welcome().withDetail(Optional.of(Detail.RULES)));
        run(() -> stage.getScene()
                .setRoot(new SlideFrame(new PresentationView(workspace, () -> {}), workspace.appearance(), () -> {})));
        for (int step = 0; step < 40; step++) {
            int here = step;
            run(() -> workspace.goTo(here));
            await(() -> textOf(lookup(".slide-title").query())
                    .equals(Words.title(workspace.timeline(), here).toString()));
            assertThat(get(() -> lookup(".slide").queryAs(Region.class).getHeight()))
                    .isLessThanOrEqualTo(get(
                            () -> lookup("#slide-picture").queryAs(Region.class).getHeight()));
            assertThat(get(() -> lookup(".slide .line-prose > .plain")
                            .queryAs(Text.class)
                            .getFont()
                            .getSize()))
                    .isGreaterThanOrEqualTo(18);
        }
    }
}
