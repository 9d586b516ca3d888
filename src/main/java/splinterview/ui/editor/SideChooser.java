package splinterview.ui.editor;

import java.util.List;
import java.util.Set;
import java.util.function.IntConsumer;
import javafx.scene.control.Button;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import splinterview.explain.figure.Ink;
import splinterview.explain.figure.RichText;
import splinterview.logic.Side;
import splinterview.syntax.Printer;
import splinterview.syntax.smtlib.Script;
import splinterview.ui.model.Appearance;
import splinterview.ui.widgets.Controls;
import splinterview.ui.widgets.OneLine;
import splinterview.ui.widgets.Theme;

/** A script's assertions, each with a button that moves it to the other side. Space does so for the selected one. */
final class SideChooser extends ListView<Script.PlacedAssertion> {
    private static final Printer PRINTER = Printer.READABLE.capped(80);
    private static final double ROW_IN_EM = 2.2;
    private static final int MOST_ROWS = 8;

    private final Appearance appearance;
    private final IntConsumer move;
    private List<Script.PlacedAssertion> shown = List.of();
    private Set<Integer> inA = Set.of();

    SideChooser(Appearance appearance, IntConsumer move) {
        this.appearance = appearance;
        this.move = move;
        setId("sides");
        setAccessibleText("The side of each assertion");
        setMinHeight(0);
        fixedCellSizeProperty().bind(appearance.scaleProperty().multiply(ROW_IN_EM * Appearance.TEXT_SIZE));
        setCellFactory(list -> new Row());
        addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.SPACE && !getSelectionModel().isEmpty()) {
                move.accept(getSelectionModel().getSelectedIndex());
                event.consume();
            }
        });
    }

    @SuppressWarnings("ReferenceEquality") // The same list is known at once; comparing its formulas could take long.
    void show(List<Script.PlacedAssertion> assertions, Set<Integer> dealtToA) {
        inA = dealtToA;
        if (assertions != shown) {
            shown = assertions;
            getItems().setAll(assertions);
            prefHeightProperty()
                    .bind(fixedCellSizeProperty()
                            .multiply(Math.min(MOST_ROWS, assertions.size()))
                            .add(4));
        }
        refresh();
    }

    private final class Row extends ListCell<Script.PlacedAssertion> {
        private final Button side =
                Controls.button("", "Move this assertion to the other side", () -> move.accept(getIndex()));
        private final OneLine formula = new OneLine(appearance, 1);
        private final HBox row = Controls.row(side, Controls.growing(formula));

        Row() {
            side.setFocusTraversable(false);
            setPrefWidth(0);
        }

        @Override
        protected void updateItem(Script.PlacedAssertion placed, boolean empty) {
            super.updateItem(placed, empty);
            setGraphic(empty ? null : row);
            if (!empty) {
                Side owner = inA.contains(getIndex()) ? Side.A : Side.B;
                side.setText(owner.name());
                side.getStyleClass().setAll("button", "face-bold", "side-button", Theme.styleClass(Ink.of(owner)));
                String name = placed.name().isEmpty()
                        ? Integer.toString(placed.assertion().line())
                        : placed.name();
                formula.show(RichText.of(name + "  ", Ink.MUTED)
                        .plus(PRINTER.string(placed.assertion().formula())));
            }
        }
    }
}
