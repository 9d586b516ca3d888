package splinterview.explain.exploration;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class NotebookTest {
    private static final String A = "x + 3y <= 2\nx - 3y <= -1";

    private final SolutionSteps steps = Runs.steps(Runs.pair(A, "x >= 0", "y"));
    private final Place splinter = Place.at(Runs.step(steps, "Splinter i = 1"));
    private final List<Note> notes = notebook(List.of(), steps).writing(splinter, "Example 5");

    private static Notebook notebook(List<Note> notes, SolutionSteps steps) {
        return new Notebook(notes, new StepMeanings(steps));
    }

    @Test
    void aNoteFollowsItsStep() {
        SolutionSteps longer = Runs.steps(Runs.pair(A, "z >= 0\nx >= 0", "y"));
        Place moved = Place.at(Runs.step(longer, "Splinter i = 1"));
        assertThat(moved).isNotEqualTo(splinter);
        assertThat(notebook(notes, longer).textAt(moved)).isEqualTo("Example 5");
        assertThat(notebook(notes, longer).textAt(splinter)).isEmpty();
    }

    @Test
    void aNoteOutlastsARunThatLacksItsStep() {
        Notebook elsewhere = notebook(notes, Runs.steps(Runs.pair(A, "x >= 0", "x")));
        assertThat(elsewhere.entries().get(0).place()).isEmpty();
        List<Note> more = elsewhere.writing(Place.START, "the first bound");
        assertThat(notebook(more, steps).textAt(splinter)).isEqualTo("Example 5");
        assertThat(notebook(more, steps).textAt(Place.START)).isEqualTo("the first bound");
    }

    @Test
    void aBlankTextRemovesTheNote() {
        assertThat(notebook(notes, steps).writing(splinter, " ")).isEmpty();
    }

    @Test
    void notesReachIntoLemmas() {
        SolutionSteps resolution = Runs.sample("branching-program");
        Place inside = new Place(Runs.step(resolution, "Lemma"), 1);
        Notebook written = notebook(notebook(List.of(), resolution).writing(inside, "here"), resolution);
        assertThat(written.textAt(inside)).isEqualTo("here");
        assertThat(written.textAt(Place.at(1))).isEmpty();
    }
}
