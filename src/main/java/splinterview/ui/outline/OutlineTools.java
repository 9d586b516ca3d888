package splinterview.ui.outline;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import splinterview.explain.Phrase;
import splinterview.explain.exploration.Place;
import splinterview.explain.outline.AtomEntry;
import splinterview.explain.outline.Outline;
import splinterview.explain.outline.VariableSearch;
import splinterview.ui.model.Background;
import splinterview.ui.model.Workspace;
import splinterview.ui.widgets.Controls;

/** The bar over the outline: the search by variable, the list of the interpolant's atoms, and the dead ends. */
final class OutlineTools extends VBox {
    private static final int LONGEST_ATOM = 60;

    private final TextField search = Controls.field("outline-search", "Find a variable", "Find a variable");
    private final Label found = Controls.remark("muted", "outline-found");
    private final MenuButton atoms = new MenuButton();
    private final CheckBox neededOnly = new CheckBox("Hide dead ends");
    private final Background searching = new Background();
    private final Consumer<Optional<BitSet>> restrict;
    private final Consumer<Place> select;
    private Optional<Outline> outline = Optional.empty();

    /** {@code restrict} is given the rules that a search finds, or nothing when there is no search. */
    OutlineTools(Workspace workspace, Consumer<Optional<BitSet>> restrict, Consumer<Place> select) {
        this.restrict = restrict;
        this.select = select;
        search.setPrefColumnCount(9);
        search.textProperty().addListener((property, before, now) -> search());
        atoms.setTooltip(Controls.tooltip("Go to the step where an atom of the interpolant enters the proof"));
        neededOnly.selectedProperty().bindBidirectional(workspace.neededOnlyProperty());
        HBox bar = Controls.bar(search, atoms, Controls.spacer(), neededOnly);
        getChildren().addAll(bar, found);
        workspace.openingsProperty().addListener((property, before, now) -> search.clear());
    }

    void show(Outline main) {
        outline = Optional.of(main);
        showAtoms(List.of());
        Controls.present(neededOnly, !main.isResolution());
        if (!search.getText().isBlank()) {
            search();
        }
    }

    void showAtoms(List<AtomEntry> entries) {
        atoms.setText(Phrase.count(entries.size(), "atom"));
        atoms.getItems().setAll(entries.stream().map(this::item).toList());
        Controls.present(atoms, !entries.isEmpty());
    }

    private MenuItem item(AtomEntry entry) {
        String text = Phrase.readable(entry.atom()).capped(LONGEST_ATOM) + "   enters at step " + (entry.rule() + 1);
        return Controls.menuItem(text, () -> {
            search.clear();
            select.accept(Place.at(entry.rule()));
        });
    }

    private void search() {
        String name = search.getText().strip();
        searching.discard();
        if (name.isEmpty() || outline.isEmpty()) {
            found.setText("");
            restrict.accept(Optional.empty());
            return;
        }
        Outline main = outline.get();
        searching.submit(
                budget -> VariableSearch.of(main, name, budget),
                result -> {
                    found.setText(
                            result.variables().isEmpty()
                                    ? "No variable of the proof is called “" + name + "”."
                                    : Phrase.count(
                                                    result.rules().cardinality(),
                                                    main.isResolution() ? "clause" : "fact")
                                            + " with " + Phrase.list(result.variables(), ", ", 4));
                    restrict.accept(Optional.of(result.rules()));
                },
                reason -> found.setText("The search stopped: " + reason + "."));
    }
}
