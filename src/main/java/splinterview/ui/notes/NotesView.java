package splinterview.ui.notes;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiFunction;
import javafx.scene.Node;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextField;
import javafx.scene.control.TextInputControl;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import splinterview.explain.Phrase;
import splinterview.explain.exploration.CutAddress;
import splinterview.explain.exploration.Exploration;
import splinterview.explain.exploration.Note;
import splinterview.explain.exploration.Notebook;
import splinterview.explain.exploration.Place;
import splinterview.explain.exploration.Source;
import splinterview.ui.model.Shown;
import splinterview.ui.model.Workspace;
import splinterview.ui.widgets.Controls;
import splinterview.ui.widgets.Showing;
import splinterview.ui.widgets.Theme;

/** Edits the note on the current step, lists all notes, and edits the problem's own title and note. */
public final class NotesView extends BorderPane {
    private final Workspace workspace;
    private final LiveNotebook notebook;
    private final Label caption = Controls.label("", "caption");
    private final TextArea onStep = area("step-note", "Note on this step");
    private final VBox list = Controls.column("note-list");
    private final TextField title = Controls.described(new TextField(), "Title of the problem");
    private final TextArea onProblem = area("problem-note", "Note on the problem");
    private boolean refreshing;

    public NotesView(Workspace workspace) {
        this.workspace = workspace;
        notebook = new LiveNotebook(workspace);
        onStep.setPromptText("What to say here. It is saved, and shown in the presentation.");
        title.setPromptText("Title");
        title.setId("problem-title");
        onProblem.setPromptText("What to watch");
        edits(onStep, "Note", this::withNoteOnStep);
        edits(title, "Title", Exploration::withTitle);
        edits(onProblem, "Note", Exploration::withNote);
        VBox body = Controls.column(
                "padded", caption, onStep, list, Controls.label("THE PROBLEM", "caption"), title, onProblem);
        setCenter(Controls.scrolling(body));
        setId("notes");
        getStylesheets().add(Theme.sheet("notes"));
        Showing.refresh(
                this, this::refresh, workspace.explorationProperty(), workspace.staleProperty(), notebook.property());
    }

    private static TextArea area(String id, String name) {
        TextArea area = new TextArea();
        area.setAccessibleText(name);
        area.setId(id);
        area.setWrapText(true);
        area.setPrefRowCount(3);
        return area;
    }

    /** All that is typed while a field has the focus is one action. */
    private void edits(TextInputControl field, String action, BiFunction<Exploration, String, Exploration> change) {
        field.textProperty().addListener((property, before, text) -> {
            if (!refreshing) {
                workspace.during(action, change.apply(workspace.exploration(), text));
            }
        });
        field.focusedProperty().addListener((property, before, focused) -> workspace.settle());
    }

    private Exploration withNoteOnStep(Exploration exploration, String text) {
        return notebook.get()
                .map(book -> exploration.withNotes(book.writing(exploration.place(), text)))
                .orElse(exploration);
    }

    private void refresh() {
        Exploration exploration = workspace.exploration();
        Optional<Notebook> book = notebook.get();
        boolean writable = book.isPresent() && !workspace.isStale() && workspace.shows(Shown::hasSteps);
        caption.setText(writable ? "ON " + name(exploration.place()).toUpperCase(Locale.ROOT) : "ON THIS STEP");
        onStep.setDisable(!writable);
        String text = book.map(notes -> notes.textAt(exploration.place())).orElse("");
        // A blank note is no note, but the spaces that start one must stay in the field.
        fill(onStep, text.isEmpty() && onStep.getText().isBlank() ? onStep.getText() : text);
        fill(title, exploration.title());
        fill(onProblem, exploration.note());
        List<Notebook.Entry> entries = book.map(Notebook::entries).orElse(List.of());
        list.getChildren().setAll(entries.stream().map(this::row).toList());
        exploration.cuts().forEach((address, work) -> {
            if (!address.equals(exploration.source().address()) && !work.notes().isEmpty()) {
                list.getChildren().add(link(address, work.notes().size()));
            }
        });
        Controls.present(list, !list.getChildren().isEmpty());
    }

    private void fill(TextInputControl field, String text) {
        if (!field.getText().equals(text)) {
            refreshing = true;
            field.setText(text);
            refreshing = false;
        }
    }

    private static String name(Place place) {
        return "Step " + (place.step() + 1)
                + (place.lemma() == Place.MAIN ? "" : " of the lemma at step " + (place.lemma() + 1));
    }

    private Node row(Notebook.Entry entry) {
        Node where =
                entry.place().<Node>map(this::link).orElseGet(() -> Controls.label("Not in this run", "badge", "warn"));
        HBox head = Controls.row(
                where,
                Controls.spacer(),
                Controls.iconButton(Feather.TRASH_2, "Delete this note", () -> delete(entry.note())));
        return Controls.column(
                "note",
                head,
                Controls.paragraph(entry.note().meaning(), "small", "muted"),
                Controls.paragraph(entry.note().text()));
    }

    private Hyperlink link(Place place) {
        return Controls.link(name(place), () -> workspace.goTo(place));
    }

    private Hyperlink link(CutAddress address, int notes) {
        Source source = workspace.exploration().source();
        String round = source instanceof Source.Program ? " in round " + (address.round() + 1) : "";
        String query = address.query() == source.address().query() ? "" : " of query " + (address.query() + 1);
        String text = Phrase.count(notes, "note") + " at cut " + (address.cut() + 1) + round + query;
        return Controls.link(text, () -> workspace.goTo(address));
    }

    private void delete(Note note) {
        Exploration exploration = workspace.exploration();
        workspace.perform(
                "Deleting a Note",
                exploration.withNotes(exploration.notes().stream()
                        .filter(other -> !other.equals(note))
                        .toList()));
    }
}
