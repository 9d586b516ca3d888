package splinterview.ui.cuts;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import javafx.stage.Window;
import splinterview.explain.exploration.Exploration;
import splinterview.explain.exploration.PastedAnswer;
import splinterview.interpolation.audit.SolverAnswers;
import splinterview.logic.Query;
import splinterview.syntax.SyntaxError;
import splinterview.ui.model.Background;
import splinterview.ui.model.Workspace;
import splinterview.ui.widgets.Controls;
import splinterview.ui.widgets.Sheet;

/** A small window into which another solver's interpolants are pasted. It stays open until they can be read. */
final class AnswerSheet extends VBox {
    private final Workspace workspace;
    private final Query query;
    private final Optional<PastedAnswer> edited;
    private final TextField name = new TextField();
    private final TextArea text = new TextArea();
    private final Label trouble = Controls.paragraph("", "ink-bad");
    private final Background reading = new Background();

    private AnswerSheet(Workspace workspace, Query query, Optional<PastedAnswer> edited) {
        this.workspace = workspace;
        this.query = query;
        this.edited = edited;
        getStyleClass().add("padded");
        int number = workspace.exploration().answers().size() + 1;
        name.setText(edited.map(PastedAnswer::name).orElse(number == 1 ? "other solver" : "other solver " + number));
        name.setAccessibleText("The name of the column");
        text.setText(edited.map(PastedAnswer::text).orElse(""));
        text.setId("answer-text");
        text.setWrapText(true);
        text.setAccessibleText("The interpolants");
        text.getStyleClass().add("face-mono");
        HBox named = Controls.row(Controls.label("Name"), Controls.growing(name));
        VBox.setVgrow(text, Priority.ALWAYS);
        getChildren()
                .addAll(
                        Controls.paragraph("Paste what the solver printed for this query, or type one formula a line."),
                        text,
                        named,
                        trouble);
    }

    /** For a new answer, or to change or remove one. */
    static void show(Window owner, Workspace workspace, Query query, Optional<PastedAnswer> edited) {
        AnswerSheet page = new AnswerSheet(workspace, query, edited);
        Button judge = Controls.button("Judge", "Judge them cut by cut, in a column of their own", page::read);
        Button remove = Controls.button("Remove", "Remove this column", () -> page.replaceBy(List.of()));
        Controls.present(remove, edited.isPresent());
        Sheet.show(owner, workspace.appearance(), "Another solver’s answer", page, 42, 26, judge, remove);
        page.text.requestFocus();
    }

    private void read() {
        String title =
                name.getText().isBlank() ? "other solver" : name.getText().strip();
        PastedAnswer answer = new PastedAnswer(
                title, workspace.exploration().source().address().query(), text.getText());
        reading.submit(
                budget -> {
                    try {
                        SolverAnswers.read(answer.text(), query, budget);
                        return Optional.<String>empty();
                    } catch (SyntaxError error) {
                        return Optional.of(error.getMessage());
                    }
                },
                fault -> fault.map(Controls::sentence)
                        .ifPresentOrElse(trouble::setText, () -> replaceBy(List.of(answer))),
                reason -> trouble.setText(Controls.sentence(reason)));
    }

    private void replaceBy(List<PastedAnswer> next) {
        Exploration exploration = workspace.exploration();
        List<PastedAnswer> answers = new ArrayList<>(exploration.answers());
        edited.ifPresent(answers::remove);
        answers.addAll(next);
        workspace.perform("Another solver’s answer", exploration.withAnswers(answers));
        getScene().getWindow().hide();
    }
}
