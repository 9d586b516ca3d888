package splinterview.ui.splinters;

import atlantafx.base.theme.Styles;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import javafx.beans.property.SimpleObjectProperty;
import javafx.collections.transformation.SortedList;
import javafx.css.PseudoClass;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableRow;
import javafx.scene.control.TableView;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import org.jspecify.annotations.Nullable;
import splinterview.engine.SolverSettings;
import splinterview.explain.Phrase;
import splinterview.explain.exploration.Exploration;
import splinterview.explain.exploration.Place;
import splinterview.explain.exploration.experiment.Orders;
import splinterview.explain.exploration.experiment.Trial;
import splinterview.explain.figure.RichText;
import splinterview.logic.Variable;
import splinterview.syntax.MathText;
import splinterview.ui.model.Shown;
import splinterview.ui.model.Workspace;
import splinterview.ui.widgets.Controls;
import splinterview.ui.widgets.OneLine;
import splinterview.ui.widgets.Showing;

/** A table of elimination orders and what each costs. A click loads that run. */
final class OrdersPage extends BorderPane {
    private static final PseudoClass CURRENT = PseudoClass.getPseudoClass("current");

    private final Workspace workspace;
    private final TrialRunner trials = new TrialRunner();
    private final TableView<Trial> table = new TableView<>();

    /** What the table's runs have in common. */
    private Optional<Exploration> varied = Optional.empty();

    OrdersPage(Workspace workspace) {
        this.workspace = workspace;
        SortedList<Trial> sorted = new SortedList<>(trials.done);
        sorted.comparatorProperty().bind(table.comparatorProperty());
        table.setItems(sorted);
        table.getColumns()
                .addAll(List.of(
                        column(
                                "Order",
                                7,
                                Comparator.comparing(trial -> order(trial).toString()),
                                OrdersPage::order),
                        figure("Steps", 5, trial -> (long) trial.steps()),
                        figure("Splinters", 6.5, Trial::tried),
                        figure("Size", 4.2, trial -> trial.size().orElse(Long.MAX_VALUE)),
                        column("Result", 10, Comparator.comparing(Trial::verdict), OrdersPage::result)));
        table.setColumnResizePolicy(TableView.CONSTRAINED_RESIZE_POLICY_FLEX_LAST_COLUMN);
        table.getStyleClass().add(Styles.DENSE);
        table.setId("orders");
        table.setAccessibleText("Orders of elimination");
        table.setPlaceholder(Controls.paragraph("No order has been run yet.", "placeholder-text"));
        table.setRowFactory(view -> row());
        table.setOnKeyPressed(event -> {
            if (event.getCode() == KeyCode.ENTER) {
                load(table.getSelectionModel().getSelectedItem());
            }
        });
        HBox foot = Controls.bar(
                Controls.paragraph(
                        "Click an order to load it. Each run has " + Trial.TIME.toSeconds()
                                + " s. Size counts symbols.",
                        "muted",
                        "small"),
                Controls.spacer(),
                new TrialProgress(trials));
        setCenter(table);
        setBottom(foot);
        table.disableProperty().bind(workspace.staleProperty().map(stale -> stale && !isOfTable()));
        Showing.refresh(this, this::refresh, workspace.shownProperty(), workspace.staleProperty());
        Showing.refresh(this, table::refresh, workspace.shownProperty());
    }

    private Exploration common() {
        Exploration base = Trial.base(workspace.exploration());
        return base.withSettings(base.settings().withOrder(List.of()));
    }

    private boolean isOfTable() {
        return varied.equals(Optional.of(common()));
    }

    private void refresh() {
        Optional<Shown> shown = workspace.current();
        if (shown.isPresent() && !isOfTable()) {
            varied = Optional.of(common());
            List<Exploration> variants =
                    Orders.variants(common(), shown.get().solution().run().problem());
            trials.start(variants.size(), variants::get);
        }
    }

    private boolean isCurrent(@Nullable Trial trial) {
        SolverSettings now = workspace.exploration().settings();
        return trial != null
                && now.steering().moves().isEmpty()
                && workspace.shows(shown -> shown.steps().size(Place.MAIN) == trial.steps())
                && now.order().equals(trial.exploration().settings().order());
    }

    private TableRow<Trial> row() {
        TableRow<Trial> row = new TableRow<>();
        row.setOnMouseClicked(event -> load(row.getItem()));
        row.itemProperty()
                .addListener((property, before, trial) -> row.pseudoClassStateChanged(CURRENT, isCurrent(trial)));
        return row;
    }

    private void load(@Nullable Trial trial) {
        if (trial != null && isOfTable()) {
            workspace.perform(
                    "Order",
                    workspace
                            .exploration()
                            .withSettings(trial.exploration().settings())
                            .withPlace(Place.END));
        }
    }

    private static MathText order(Trial trial) {
        MathText text = MathText.EMPTY;
        for (String name : trial.exploration().settings().order()) {
            text = Phrase.of(text.length() == 0 ? "{}{}" : "{}, {}", text, Variable.integer(name));
        }
        return text.length() == 0 ? MathText.of("automatic") : text;
    }

    private static MathText result(Trial trial) {
        return trial.verdict() == Trial.Verdict.UNSAT
                ? trial.result()
                : Phrase.of("{}: {}", trial.verdict().word(), trial.result());
    }

    /** A run that was stopped shows how far it came, and sorts last. */
    private TableColumn<Trial, Trial> figure(String name, double ems, Function<Trial, Long> value) {
        Comparator<Trial> order = Comparator.comparing((Trial trial) -> trial.verdict() == Trial.Verdict.UNKNOWN)
                .thenComparing(value);
        TableColumn<Trial, Trial> column = column(name, ems, order, trial -> {
            long number = value.apply(trial);
            String more = trial.verdict() == Trial.Verdict.UNKNOWN ? "+" : "";
            return MathText.of(number == Long.MAX_VALUE ? "–" : number + more);
        });
        column.maxWidthProperty().bind(column.minWidthProperty().multiply(1.4));
        return column;
    }

    private TableColumn<Trial, Trial> column(
            String name, double ems, Comparator<Trial> order, Function<Trial, MathText> text) {
        TableColumn<Trial, Trial> column = new TableColumn<>(name);
        column.setCellValueFactory(row -> new SimpleObjectProperty<>(row.getValue()));
        column.setCellFactory(owner -> new Cell(text));
        column.setComparator(order);
        column.setReorderable(false);
        column.minWidthProperty()
                .bind(workspace
                        .appearance()
                        .scaleProperty()
                        .map(scale -> ems * workspace.appearance().textSize()));
        return column;
    }

    private final class Cell extends TableCell<Trial, Trial> {
        private final Function<Trial, MathText> text;
        private final OneLine line = new OneLine(workspace.appearance(), 1);

        Cell(Function<Trial, MathText> text) {
            this.text = text;
            setGraphic(line);
        }

        @Override
        protected void updateItem(@Nullable Trial trial, boolean empty) {
            super.updateItem(trial, empty);
            MathText shown = empty || trial == null ? MathText.EMPTY : text.apply(trial);
            line.show(RichText.of(shown, workspace.timeline().locality()));
            setAccessibleText(shown.toString());
        }

        @Override
        protected void layoutChildren() {
            line.resizeRelocate(
                    snappedLeftInset(), 0, getWidth() - snappedLeftInset() - snappedRightInset(), getHeight());
        }
    }
}
