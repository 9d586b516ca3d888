package splinterview.ui.bars;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;
import javafx.stage.Window;
import javafx.util.Subscription;
import splinterview.limits.Budget;
import splinterview.logic.Locality;
import splinterview.syntax.MathText;
import splinterview.syntax.Printer;
import splinterview.ui.model.Background;
import splinterview.ui.model.Shown;
import splinterview.ui.model.Workspace;
import splinterview.ui.widgets.Controls;
import splinterview.ui.widgets.FormulaView;
import splinterview.ui.widgets.Sheet;

/** A window on the whole of an answer, however long: as mathematics, as SMT-LIB, or before it was simplified. It follows the workspace. */
final class AnswerReader {
    private static final double STALE_OPACITY = 0.6;

    private record Printed(MathText text, List<FormulaIndenter.Line> lines) {}

    private final Workspace workspace;
    private final HBox forms = Controls.row();
    private final Label message = Controls.remark("padded", "ink-bad");
    private final Label heading = Controls.label("", "heading", "padded");
    private final Background work = new Background();
    private final ListView<FormulaIndenter.Line> lines = new ListView<>();
    private final Label state = Controls.paragraph("", "placeholder-text");
    private MathText text = MathText.EMPTY;
    private String chosenForm = "";

    AnswerReader(Workspace workspace) {
        this.workspace = workspace;
    }

    void show(Window owner) {
        lines.setId("answer-lines");
        lines.getStyleClass().add("edge-to-edge");
        lines.setPlaceholder(state);
        BorderPane page = new BorderPane(lines);
        page.setTop(new VBox(heading, message));
        Button copy = Controls.button("Copy", "Copy this form", () -> Controls.copy(text.toString()));
        Stage sheet = Sheet.show(owner, workspace.appearance(), "Answer", page, 58, 30, forms, copy);
        Subscription following = workspace
                .shownProperty()
                .subscribe(this::refresh)
                .and(workspace.staleProperty().subscribe(stale -> page.setOpacity(stale ? STALE_OPACITY : 1)));
        sheet.setOnHidden(event -> {
            following.unsubscribe();
            work.discard();
        });
    }

    private void refresh(Optional<Shown> shown) {
        work.discard();
        text = MathText.EMPTY;
        lines.getItems().clear();
        forms.getChildren().clear();
        heading.setText("");
        state.setText("There is no answer yet.");
        message.setText("");
        shown.map(AnswerWords::of).ifPresent(this::show);
    }

    private void show(AnswerWords words) {
        List<ToggleButton> buttons = new ArrayList<>();
        buttons.add(form("Mathematics", budget -> words.text(Integer.MAX_VALUE, budget)));
        words.smtLib().ifPresent(print -> buttons.add(form("SMT-LIB", budget -> MathText.of(print.apply(budget)))));
        words.raw()
                .ifPresent(raw -> buttons.add(form("Before simplifying", budget -> Printer.WRITTEN.text(raw, budget))));
        ToggleGroup group = new ToggleGroup();
        group.getToggles().addAll(buttons);
        group.selectedToggleProperty()
                .addListener((property, before, now) -> group.selectToggle(now == null ? before : now));
        forms.getChildren().setAll(buttons);
        buttons.stream()
                .filter(button -> button.getText().equals(chosenForm))
                .findFirst()
                .orElse(buttons.get(0))
                .fire();
        heading.setText(words.heading());
        lines.setAccessibleText(words.heading());
        Locality locality = words.locality();
        lines.setCellFactory(list -> new Row(locality));
        message.setText(words.warning().orElse(""));
    }

    private ToggleButton form(String name, Function<Budget, MathText> print) {
        ToggleButton button = new ToggleButton(name);
        button.setOnAction(event -> {
            chosenForm = name;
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
