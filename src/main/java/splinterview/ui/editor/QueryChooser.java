package splinterview.ui.editor;

import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import splinterview.explain.exploration.Place;
import splinterview.explain.exploration.Source;
import splinterview.logic.Query;
import splinterview.syntax.smtlib.Script;
import splinterview.ui.model.Workspace;
import splinterview.ui.widgets.Controls;
import splinterview.ui.widgets.Showing;

/** Says what A and B are, and picks a script's query or, where it has none, a side for each assertion. */
final class QueryChooser extends VBox {
    private static final int MOST_NAMED = 3;

    private final Workspace workspace;
    private final InputModel model;
    private final ComboBox<String> queries = Controls.described(new ComboBox<>(), "The interpolation query to look at");
    private final HBox queryRow = Controls.row(Controls.label("Query", "muted"), Controls.growing(queries));
    private final Label hint = Controls.paragraph("", "muted", "small");
    private final SideChooser sides;
    private boolean updating;

    QueryChooser(Workspace workspace, InputModel model) {
        this.workspace = workspace;
        this.model = model;
        sides = new SideChooser(workspace.appearance(), this::move);
        queries.setId("query");
        queries.setMaxWidth(Double.MAX_VALUE);
        queries.setMinWidth(0);
        queries.getSelectionModel().selectedIndexProperty().addListener((property, before, index) -> {
            if (!updating && index.intValue() >= 0) {
                script().ifPresent(script ->
                        perform("Query", new Source.Script(script.text(), index.intValue(), 0, script.dealtToA())));
            }
        });
        getStyleClass().addAll("padded", "query-chooser");
        getChildren().addAll(queryRow, hint, sides);
        Controls.present(this, false);
        Showing.refresh(this, this::refresh, model.marked, workspace.sourceProperty());
    }

    private void move(int assertion) {
        script().ifPresent(script -> {
            Set<Integer> toA = new HashSet<>(script.dealtToA());
            if (!toA.remove(assertion)) {
                toA.add(assertion);
            }
            perform("Move Assertion", new Source.Script(script.text(), script.query(), script.cut(), toA));
        });
    }

    private void perform(String action, Source.Script chosen) {
        workspace.perform(action, workspace.exploration().withSource(chosen).withPlace(Place.END));
    }

    private Optional<Source.Script> script() {
        return workspace.exploration().source() instanceof Source.Script script
                ? Optional.of(script)
                : Optional.empty();
    }

    /** While the text has an error the last choices stay, disabled, so that the editor does not jump. */
    private void refresh() {
        Source source = workspace.exploration().source();
        setDisable(model.marked.get().isEmpty());
        if (source instanceof Source.Program) {
            Controls.present(this, false);
            return;
        }
        model.current().map(InputModel.Marked::reading).ifPresent(reading -> {
            List<Script.QueryCommand> asked =
                    reading.script.map(Script::queries).orElse(List.of());
            boolean unasked = reading.script.isPresent() && asked.isEmpty();
            Query query = reading.query.orElseThrow();
            List<String> names = IntStream.range(0, asked.size())
                    .mapToObj(i -> (i + 1) + ": line " + asked.get(i).line())
                    .toList();
            updating = true;
            if (!queries.getItems().equals(names)) {
                queries.getItems().setAll(names);
            }
            queries.getSelectionModel().select(Math.min(source.address().query(), names.size() - 1));
            updating = false;
            hint.setText(
                    unasked
                            ? "The script has no query. Put each assertion in A or B:"
                            : describe(query, Math.min(source.address().cut(), query.cuts() - 1)));
            sides.show(
                    unasked ? reading.script.get().assertions() : List.of(),
                    script().map(Source.Script::dealtToA).orElse(Set.of()));
            Controls.present(queryRow, asked.size() > 1);
            Controls.present(sides, unasked);
            Controls.present(this, asked.size() > 1 || !hint.getText().equals("A is A; B is B."));
        });
    }

    private static String describe(Query query, int cut) {
        BitSet a = query.subtree(cut);
        BitSet b = new BitSet();
        b.set(0, query.parts().size());
        b.andNot(a);
        return (query.cuts() == 1 ? "" : "Cut " + (cut + 1) + " of " + query.cuts() + ": ")
                + "A is " + names(query, a) + "; B is " + names(query, b) + "."
                + (query.background().isEmpty() ? "" : " Both have the background.");
    }

    private static String names(Query query, BitSet parts) {
        List<String> names =
                parts.stream().mapToObj(part -> query.parts().get(part).name()).toList();
        return names.size() <= MOST_NAMED
                ? String.join(", ", names)
                : names.get(0) + ", …, " + names.get(names.size() - 1);
    }
}
