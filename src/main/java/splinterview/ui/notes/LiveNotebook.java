package splinterview.ui.notes;

import java.util.List;
import java.util.Optional;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import splinterview.explain.exploration.Note;
import splinterview.explain.exploration.Notebook;
import splinterview.explain.exploration.SolutionSteps;
import splinterview.explain.exploration.StepMeanings;
import splinterview.ui.model.Background;
import splinterview.ui.model.Shown;
import splinterview.ui.model.Workspace;

/** The workspace's notes, laid beside the run on show. */
public final class LiveNotebook {
    private final Workspace workspace;
    private final Background searching = new Background();
    private final ReadOnlyObjectWrapper<Optional<Notebook>> notebook = new ReadOnlyObjectWrapper<>(Optional.empty());
    private Optional<SolutionSteps> run = Optional.empty();

    public LiveNotebook(Workspace workspace) {
        this.workspace = workspace;
        workspace.shownProperty().addListener((property, before, after) -> update());
        workspace.explorationProperty().addListener((property, before, after) -> {
            if (!before.notes().equals(after.notes())) {
                update();
            }
        });
        update();
    }

    /** Empty while the notes' steps are being looked for in a new run. */
    public Optional<Notebook> get() {
        return notebook.get();
    }

    /** The note on the selected step; empty if there is none. */
    public String textHere() {
        return get().map(book -> book.textAt(workspace.place())).orElse("");
    }

    public ReadOnlyObjectProperty<Optional<Notebook>> property() {
        return notebook.getReadOnlyProperty();
    }

    private void update() {
        List<Note> notes = workspace.exploration().notes();
        Optional<SolutionSteps> before = run;
        run = workspace.shown().map(Shown::steps);
        if (run.equals(before) && get().isPresent()) {
            notebook.set(get().map(book -> book.with(notes)));
        } else {
            notebook.set(Optional.empty());
            run.ifPresent(steps -> searching.submit(
                    budget -> new Notebook(notes, new StepMeanings(steps)),
                    book -> notebook.set(Optional.of(book)),
                    reason -> {}));
        }
    }
}
