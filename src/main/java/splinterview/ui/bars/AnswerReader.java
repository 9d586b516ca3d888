package splinterview.ui.bars;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.stage.Window;
import splinterview.engine.Answer;
import splinterview.limits.Budget;
import splinterview.logic.Locality;
import splinterview.syntax.MathText;
import splinterview.syntax.Printer;
import splinterview.ui.model.Appearance;
import splinterview.ui.model.Background;
import splinterview.ui.widgets.Controls;
import splinterview.ui.widgets.FormulaView;
import splinterview.ui.widgets.Sheet;

/** A window on the whole of an answer, however long: as mathematics, as SMT-LIB, or before it was simplified. */
final class AnswerReader {
    private record Printed(MathText text, List<FormulaIndenter.Line> lines) {}

    private final AnswerWords words;
    private final Appearance appearance;
    private final Background work = new Background();
    private final ListView<FormulaIndenter.Line> lines = new ListView<>();
    private final Label state = Controls.paragraph("", "placeholder-text");
    private MathText text = MathText.EMPTY;

    AnswerReader(AnswerWords words, Appearance appearance) {
        this.words = words;
        this.appearance = appearance;
    }

    void show(Window owner) {
        List<ToggleButton> forms = new ArrayList<>();
        forms.add(form("Mathematics", budget -> words.text(Integer.MAX_VALUE, budget)));
        words.formula().ifPresent(any -> forms.add(form("SMT-LIB", budget -> MathText.of(words.smtLib(budget)))));
        words.raw()
                .ifPresent(raw -> forms.add(form("Before simplifying", budget -> Printer.WRITTEN.text(raw, budget))));
        ToggleGroup group = new ToggleGroup();
        group.getToggles().addAll(forms);
        group.selectedToggleProperty()
                .addListener((property, before, now) -> group.selectToggle(now == null ? before : now));
        forms.get(0).fire();

        lines.setId("answer-lines");
        lines.setAccessibleText(words.heading());
        lines.getStyleClass().add("edge-to-edge");
        lines.setPlaceholder(state);
        lines.setCellFactory(list -> new Row(words.solution().run().locality()));
        BorderPane page = new BorderPane(lines);
        if (words.solution().answer() instanceof Answer.Unsound unsound) {
            page.setTop(Controls.paragraph(unsound.message(), "padded", "ink-bad"));
        }
        HBox tools = new HBox(forms.toArray(ToggleButton[]::new));
        tools.getStyleClass().add("row");
        tools.getChildren().add(Controls.button("Copy", "Copy this form", () -> Controls.copy(text.toString())));
        Sheet.show(owner, appearance, words.heading(), page, 58, 30, tools).setOnHidden(event -> work.discard());
    }

    private ToggleButton form(String name, Function<Budget, MathText> print) {
        ToggleButton button = new ToggleButton(name);
        button.setOnAction(event -> {
            lines.getItems().clear();
            state.setText("Printing…");
            work.submit(
                    budget -> {
                        MathText whole = print.apply(budget);
                        return new Printed(whole, FormulaIndenter.of(whole, budget));
                    },
                    printed -> {
                        text = printed.text();
                        lines.getItems().setAll(printed.lines());
                    },
                    reason -> state.setText("It could not be printed: " + reason + "."));
        });
        return button;
    }

    private static final class Row extends ListCell<FormulaIndenter.Line> {
        private final Locality locality;
        private final FormulaView formula = new FormulaView();

        Row(Locality locality) {
            this.locality = locality;
        }

        @Override
        protected void updateItem(FormulaIndenter.Line line, boolean empty) {
            super.updateItem(line, empty);
            setGraphic(empty ? null : formula);
            if (!empty) {
                formula.show(MathText.of("    ".repeat(line.depth())).plus(line.text()), locality);
            }
        }
    }
}
