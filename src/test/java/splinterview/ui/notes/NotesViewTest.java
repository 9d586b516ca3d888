package splinterview.ui.notes;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import javafx.scene.Parent;
import javafx.scene.control.TextArea;
import org.junit.jupiter.api.Test;
import splinterview.explain.exploration.Note;
import splinterview.explain.exploration.Place;
import splinterview.ui.ViewTest;
import splinterview.ui.model.Workspace;

class NotesViewTest extends ViewTest {
    private static final Note HOLE = new Note(Place.at(9), "hole under y", "Ask");

    @Override
    protected Parent view(Workspace workspace) {
        return new NotesView(workspace);
    }

    private String field() {
        return lookup("#step-note").queryAs(TextArea.class).getText();
    }

    @Test
    void aNoteIsTypedOnAStepAndUndoneAsOneAction() {
        open(EXAMPLE_4.withPlace(HOLE.place()));
        awaitText("ON STEP 10");
        clickOn("#step-note").write("Ask");
        await(() -> workspace.exploration().notes().equals(List.of(HOLE)));
        run(() -> workspace.goTo(0));
        assertThat(get(this::field)).isEmpty();
        clickOn("Step 10");
        await(() -> field().equals("Ask"));
        run(workspace::undo);
        assertThat(get(() -> workspace.exploration().notes())).isEmpty();
    }

    @Test
    void aNoteWhoseStepIsGoneStaysInTheList() {
        open(EXAMPLE_4
                .withNotes(List.of(HOLE))
                .withSettings(EXAMPLE_4.settings().withOrder(List.of("x"))));
        awaitText("Not in this run");
        assertThat(text(".note")).contains("hole under y", "Ask");
        clickOn(".note .button");
        await(() -> workspace.exploration().notes().isEmpty());
    }

    @Test
    void theTitleIsEditedHere() {
        open(EXAMPLE_4);
        clickOn("#problem-title").write("Gap");
        await(() -> workspace.exploration().title().equals("Gap"));
        assertThat(get(() -> workspace.historyProperty().get().undoable())).contains("Title");
    }
}
