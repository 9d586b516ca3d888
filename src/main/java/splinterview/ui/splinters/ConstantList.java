package splinterview.ui.splinters;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import org.jspecify.annotations.Nullable;
import splinterview.explain.exploration.experiment.InputConstant;
import splinterview.explain.figure.Ink;
import splinterview.syntax.Printer;
import splinterview.ui.model.Appearance;
import splinterview.ui.widgets.Controls;
import splinterview.ui.widgets.Theme;

/** The lines of the input that have numbers, with each number as a button. */
final class ConstantList extends ListView<List<InputConstant>> {
    private static final int MOST_IN_A_ROW = 8;
    private static final int MOST_ROWS_IN_SIGHT = 5;
    private static final int LONGEST_GAP = 40;
    private static final double ROW_HEIGHT = 2.1;

    private final Appearance appearance;
    private final Consumer<InputConstant> choose;
    private Optional<InputConstant> chosen = Optional.empty();

    ConstantList(Appearance appearance, Consumer<InputConstant> choose) {
        this.appearance = appearance;
        this.choose = choose;
        setFocusTraversable(false);
        setCellFactory(list -> new Row());
        setPlaceholder(Controls.paragraph("The input has no number.", "muted"));
        fixedCellSizeProperty().bind(appearance.scaleProperty().map(scale -> rowHeight()));
        setMinHeight(USE_PREF_SIZE);
        appearance.scaleProperty().addListener(changed -> fitHeight());
    }

    private double rowHeight() {
        return Math.ceil(ROW_HEIGHT * appearance.textSize());
    }

    private void fitHeight() {
        setPrefHeight(Math.max(1, Math.min(MOST_ROWS_IN_SIGHT, getItems().size())) * rowHeight() + 4);
    }

    void show(List<InputConstant> constants, Optional<InputConstant> chosen) {
        List<List<InputConstant>> rows = new ArrayList<>();
        for (int i = 0; i < constants.size(); i++) {
            if (i == 0
                    || rows.get(rows.size() - 1).size() == MOST_IN_A_ROW
                    || !inLine(constants.get(i - 1), constants.get(i))) {
                rows.add(new ArrayList<>());
            }
            rows.get(rows.size() - 1).add(constants.get(i));
        }
        this.chosen = chosen;
        getItems().setAll(rows);
        refresh();
        fitHeight();
    }

    private static boolean inLine(InputConstant first, InputConstant second) {
        return first.side().equals(second.side()) && !between(first, second).contains("\n");
    }

    private static String between(InputConstant first, InputConstant second) {
        return first.text().substring(first.numeral().end(), second.numeral().start());
    }

    private final class Row extends ListCell<List<InputConstant>> {
        @Override
        protected void updateItem(@Nullable List<InputConstant> constants, boolean empty) {
            super.updateItem(constants, empty);
            setGraphic(empty || constants == null ? null : line(constants));
        }

        private HBox line(List<InputConstant> constants) {
            HBox line = new HBox();
            InputConstant first = constants.get(0);
            first.side()
                    .ifPresent(side -> line.getChildren()
                            .add(Controls.label(side.toString(), "constant-side", Theme.styleClass(Ink.of(side)))));
            String text = first.text();
            int at = first.numeral().start();
            String lead = text.substring(Math.max(0, at - LONGEST_GAP), at);
            line.getChildren()
                    .add(Controls.label(
                            lead.substring(lead.lastIndexOf('\n') + 1).stripLeading()));
            for (int i = 0; i < constants.size(); i++) {
                InputConstant constant = constants.get(i);
                line.getChildren().add(button(constant));
                int end = constant.numeral().end();
                int next = i + 1 < constants.size()
                        ? constants.get(i + 1).numeral().start()
                        : text.length();
                String gap = text.substring(end, Math.min(next, end + LONGEST_GAP + 1));
                gap = gap.lines().findFirst().orElse("");
                gap = gap.length() > LONGEST_GAP ? gap.substring(0, LONGEST_GAP) + "…" : gap;
                line.getChildren().add(Controls.label(gap));
            }
            return line;
        }

        private ToggleButton button(InputConstant constant) {
            String number = Printer.number(constant.value().abs());
            String sign =
                    constant.value().signum() < 0 ? "−" : constant.numeral().summand() ? "+" : "";
            ToggleButton button = new ToggleButton(sign + (constant.numeral().summand() ? " " : "") + number);
            button.getStyleClass().add("constant");
            button.setMinWidth(USE_PREF_SIZE);
            button.setSelected(chosen.filter(constant::equals).isPresent());
            button.setOnAction(event -> choose.accept(constant));
            return button;
        }
    }
}
