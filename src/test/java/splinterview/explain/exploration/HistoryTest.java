package splinterview.explain.exploration;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import splinterview.engine.InterpolationSystem;
import splinterview.search.Move;
import splinterview.search.Steering;

class HistoryTest {
    private static Exploration titled(String title) {
        return Exploration.BLANK.withTitle(title);
    }

    @Test
    void undoAndRedoGoOneActionAtATime() {
        History history = History.of(titled("a")).after("First", titled("b")).after("Second", titled("c"));
        assertThat(history.undoable()).contains("Second");
        assertThat(history.undo().present()).isEqualTo(titled("b"));
        assertThat(history.undo().undo().undo().present()).isEqualTo(titled("a"));
        assertThat(history.undo().undo().redoable()).contains("First");
        assertThat(history.undo().undo().redo().redo().redo().present()).isEqualTo(titled("c"));
        assertThat(history.undo().after("Third", titled("d")).redoable()).isEmpty();
    }

    @Test
    void typingIsOneActionUntilItSettles() {
        History history = History.of(titled(""))
                .typing(titled("a"))
                .typing(titled("ab"))
                .settled()
                .typing(titled("abc"));
        assertThat(history.undo().present()).isEqualTo(titled("ab"));
        assertThat(history.undo().undo().present()).isEqualTo(titled(""));
    }

    @Test
    void steppingAndEmptyChangesAreNoActions() {
        History history = History.of(titled("a")).after("Nothing", titled("a"));
        assertThat(history.amended(titled("a").withPlace(Place.at(3))).undoable())
                .isEmpty();
    }

    @Test
    void movesGoWithTheSearchThatTheyBelongTo() {
        Exploration start = Samples.welcome().withNotes(List.of(new Note(Place.START, "HypIn", "mine")));
        Exploration steered = start.withSettings(
                        start.settings().withSteering(Steering.NONE.with(0, new Move.Project(0))))
                .withFold(Place.at(4), true);
        Exploration reread = steered.withSettings(steered.settings().withSystem(InterpolationSystem.DUAL));
        assertThat(reread.settings().steering().moves()).hasSize(1);
        assertThat(reread.folds()).hasSize(1);
        for (Exploration other : List.of(
                steered.withSettings(steered.settings().withOrder(List.of("x"))),
                steered.withSource(new Source.Pair("x <= 0", "x >= 1")))) {
            assertThat(other.settings().steering()).isEqualTo(Steering.NONE);
            assertThat(other.folds()).isEmpty();
            assertThat(other.notes()).isEqualTo(start.notes());
        }
    }
}
