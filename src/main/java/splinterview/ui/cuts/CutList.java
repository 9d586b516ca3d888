package splinterview.ui.cuts;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntConsumer;
import java.util.stream.Collectors;
import javafx.scene.Node;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import splinterview.explain.cuts.CutColumn;
import splinterview.syntax.MathText;
import splinterview.ui.model.Workspace;
import splinterview.ui.widgets.Controls;
import splinterview.ui.widgets.Showing;

/** The rows of all parts under the names of the columns. Only the rows in view are built. */
final class CutList extends BorderPane {
    /** Room for the scroll bar and the list's own padding, in em. */
    private static final double MARGIN = 1.8;

    private final CutsModel model;
    private final Workspace workspace;
    private final IntConsumer openProof;
    private final ListView<Integer> list = new ListView<>();
    private final HBox header = new HBox();
    private final Set<Integer> expanded = new HashSet<>();
    private Optional<CutRow.Context> context = Optional.empty();
    private boolean following;

    CutList(CutsModel model, Workspace workspace, IntConsumer openProof) {
        this.model = model;
        this.workspace = workspace;
        this.openProof = openProof;
        list.setId("cut-list");
        list.setAccessibleText("The parts, and the interpolants between them");
        list.setCellFactory(view -> new RowCell());
        list.getSelectionModel().selectedItemProperty().addListener((property, before, part) -> {
            if (part != null && !following) {
                model.select(part);
            }
        });
        list.setOnKeyPressed(key -> {
            Integer part = list.getSelectionModel().getSelectedItem();
            if (key.getCode() == KeyCode.ENTER && part != null) {
                openProof.accept(part);
                key.consume();
            }
        });
        header.getStyleClass().add("cut-header");
        header.setMinWidth(0);
        setMinWidth(0);
        setTop(header);
        setCenter(list);
        Showing.refresh(this, expanded::clear, workspace.openingsProperty());
        Showing.refresh(
                this,
                this::update,
                model.table,
                model.versionless,
                model.pick,
                workspace.blamedProperty(),
                workspace.appearance().scaleProperty(),
                widthProperty());
        Showing.refresh(this, this::followCut, workspace.shownProperty());
    }

    @Override
    public void requestFocus() {
        list.requestFocus();
    }

    private void update() {
        context = model.table.get().filter(any -> getWidth() > 0).map(this::context);
        header.getChildren().clear();
        context.ifPresent(known -> {
            header.getChildren().add(CutRow.fixed(new Region(), CutRow.GUTTER * known.em()));
            for (CutColumn column : known.table().columns()) {
                header.getChildren().add(heading(column, header.getChildren().size() == 1, known.columnWidth()));
            }
        });
        List<Integer> rows =
                context.map(known -> known.table().parts().indices()).orElse(List.of());
        if (!rows.equals(list.getItems())) {
            following = true;
            list.getItems().setAll(rows);
            following = false;
            followCut();
        }
        list.refresh();
    }

    private CutRow.Context context(CutsModel.Table table) {
        double em = workspace.appearance().textSize();
        return new CutRow.Context(
                model,
                table,
                getWidth() - MARGIN * em,
                em,
                table.solved().result().guided().ignored(),
                workspace.blamedProperty().get().stream()
                        .flatMap(blamed -> blamed.inputs().stream())
                        .collect(Collectors.toSet()),
                expanded,
                part -> {
                    expanded.add(part);
                    list.refresh();
                },
                openProof);
    }

    private static Node heading(CutColumn column, boolean answer, double width) {
        VBox heading = Controls.column(
                "column-name", Controls.paragraph(column.name() + (answer ? " (the answer)" : ""), "face-bold"));
        if (!column.trouble().isEmpty()) {
            String trouble = MathText.of(column.trouble()).capped(200).toString();
            heading.getChildren().add(Controls.paragraph(trouble, "small", "muted"));
        }
        return CutRow.fixed(heading, width);
    }

    /** Selects the workspace's cut, and scrolls to it if it was chosen elsewhere. */
    private void followCut() {
        workspace.current().ifPresent(shown -> {
            int row = list.getItems().indexOf(shown.solved().cut());
            if (row >= 0 && row != list.getSelectionModel().getSelectedIndex()) {
                following = true;
                list.getSelectionModel().select(row);
                list.scrollTo(Math.max(0, row - 3));
                following = false;
            }
        });
    }

    private final class RowCell extends ListCell<Integer> {
        RowCell() {
            // Without a width of its own, a cell would make the list scroll sideways.
            setPrefWidth(0);
            setOnMouseClicked(click -> {
                if (click.getClickCount() == 2 && getItem() != null) {
                    openProof.accept(getItem());
                }
            });
        }

        @Override
        protected void updateItem(@Nullable Integer part, boolean empty) {
            super.updateItem(part, empty);
            boolean listed = !empty && part != null && list.getItems().contains(part);
            setGraphic(
                    listed ? context.map(known -> new CutRow(known, getItem())).orElse(null) : null);
        }
    }
}
