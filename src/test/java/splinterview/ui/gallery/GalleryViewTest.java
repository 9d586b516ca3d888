package splinterview.ui.gallery;

import static org.assertj.core.api.Assertions.assertThat;

import javafx.scene.Parent;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import splinterview.explain.exploration.Samples;
import splinterview.ui.ViewTest;
import splinterview.ui.model.Workspace;

class GalleryViewTest extends ViewTest {
    @Override
    protected Parent view(Workspace workspace) {
        return new GalleryView(workspace::open);
    }

    @Test
    void showsEverySampleInOrderAndOpensOneByMouseOrKey() {
        assertThat(text())
                .containsSubsequence(Samples.all().stream()
                        .map(sample -> sample.exploration().note())
                        .toList());
        clickOn("#sample-successor");
        await(() -> workspace.exploration().title().equals("Substituting equalities"));
        run(() -> lookup("#sample-pugh").query().requestFocus());
        type(KeyCode.ENTER);
        await(() -> workspace.exploration().title().equals("Pugh’s example"));
    }
}
