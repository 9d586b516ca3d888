package splinterview.ui.cuts;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.scene.control.Button;
import javafx.scene.control.SelectionMode;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import javafx.stage.Window;
import splinterview.engine.versions.Versions;
import splinterview.explain.cuts.PartList;
import splinterview.logic.Variable;
import splinterview.ui.model.Workspace;
import splinterview.ui.widgets.Controls;
import splinterview.ui.widgets.Sheet;

/** Shows which variables are taken for versions of one program variable, and lets the user correct that. */
final class VersionsSheet extends VBox {
    private final Workspace workspace;
    private final TableView<Variable> table = new TableView<>();
    private Versions versions;

    private VersionsSheet(Workspace workspace, Versions guessed) {
        this.workspace = workspace;
        this.versions = guessed;
        getStyleClass().add("padded");
        column("Variable", Variable::name);
        column(
                "Version of",
                variable -> versions.programVariable(variable).equals(variable)
                        ? ""
                        : versions.programVariable(variable).name());
        table.setFixedCellSize(1.9 * workspace.appearance().textSize());
        table.setColumnResizePolicy(TableView.CONSTRAINED_RESIZE_POLICY_FLEX_LAST_COLUMN);
        table.getSelectionModel().setSelectionMode(SelectionMode.MULTIPLE);
        TextField name = new TextField();
        name.setPromptText("a name");
        name.setAccessibleText("The program variable of the selected variables");
        Button group = Controls.button(
                "Group as",
                "Make the selected variables versions of this name",
                () -> correct(variable -> name.getText().strip()));
        Button part =
                Controls.button("No version", "Let each selected variable stand alone", () -> correct(Variable::name));
        group.disableProperty().bind(name.textProperty().map(String::isBlank));
        name.setOnAction(event -> group.fire());
        HBox tools = Controls.row(group, Controls.growing(name), part);
        tools.disableProperty()
                .bind(table.getSelectionModel().selectedItemProperty().isNull());
        VBox.setVgrow(table, Priority.ALWAYS);
        getChildren()
                .addAll(
                        Controls.paragraph("The grouping is guessed from the names. Select variables to correct it."),
                        table,
                        tools);
        list();
    }

    static void show(Window owner, Workspace workspace, Versions versions) {
        VersionsSheet page = new VersionsSheet(workspace, versions);
        Button reset = Controls.button("Guess again", "Drop all corrections", () -> page.take(Map.of()));
        Sheet.show(owner, workspace.appearance(), "Versions of variables", page, 34, 34, reset);
    }

    private void column(String title, Function<Variable, String> text) {
        TableColumn<Variable, String> column = new TableColumn<>(title);
        column.setCellValueFactory(row -> new ReadOnlyStringWrapper(text.apply(row.getValue())));
        table.getColumns().add(column);
    }

    private void list() {
        table.getItems()
                .setAll(versions.groups().values().stream()
                        .flatMap(List::stream)
                        .toList());
        table.refresh();
    }

    private void correct(Function<Variable, String> programVariable) {
        Map<String, String> corrections = new HashMap<>(workspace.exploration().versions());
        table.getSelectionModel()
                .getSelectedItems()
                .forEach(variable -> corrections.put(variable.name(), programVariable.apply(variable)));
        take(corrections);
    }

    private void take(Map<String, String> corrections) {
        workspace.shown().ifPresent(shown -> versions = PartList.versions(shown.solved(), corrections));
        workspace.perform("Versions", workspace.exploration().withVersions(corrections));
        list();
    }
}
