package splinterview.ui.bars;

import java.util.Optional;
import java.util.function.BiFunction;
import javafx.animation.PauseTransition;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.stage.Window;
import javafx.util.Duration;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import splinterview.engine.Answer;
import splinterview.explain.figure.Ink;
import splinterview.explain.figure.RichText;
import splinterview.limits.Budget;
import splinterview.ui.model.Background;
import splinterview.ui.model.Workspace;
import splinterview.ui.widgets.Controls;
import splinterview.ui.widgets.OneLine;
import splinterview.ui.widgets.Showing;
import splinterview.ui.widgets.Theme;

/** The interpolant, or the model, or why there is neither. */
public final class AnswerBar extends HBox {
    /** More than the widest screen holds. */
    private static final int MOST_CHARACTERS = 600;

    private final Workspace workspace;
    private final Background printing = new Background();
    private final Background copying = new Background();
    private final Label heading = Controls.label("");
    private final OneLine line;
    private final SearchProgress progress;
    private final Button copy;
    private final Button read;
    private final PauseTransition copied = new PauseTransition(Duration.seconds(1.5));

    /** {@code check} says how far the answer has been verified; it makes way while the answer is stale. */
    public AnswerBar(Workspace workspace, Node check) {
        this.workspace = workspace;
        line = new OneLine(workspace.appearance(), 1.2);
        progress = new SearchProgress(workspace);
        copy = Controls.button("Copy", "Copy the answer as text", this::copy);
        copy.setId("copy");
        copy.setGraphic(new FontIcon(Feather.COPY));
        copied.setOnFinished(event -> copy.setGraphic(new FontIcon(Feather.COPY)));
        read = Controls.iconButton(Feather.MAXIMIZE_2, "Read the whole answer", this::read);
        read.setId("read-answer");
        setId("answer");
        line.setId("answer-text");
        line.setOnMouseClicked(event -> read());
        HBox checked = new HBox(check);
        checked.getStyleClass().add("row");
        checked.setMinWidth(USE_PREF_SIZE);
        progress.showingProperty().addListener((property, before, stale) -> {
            Controls.present(checked, !stale);
            line.setOpacity(stale ? 0.45 : 1);
            heading.setOpacity(line.getOpacity());
        });
        getStyleClass().addAll("bar", "answer-bar");
        setHgrow(line, Priority.ALWAYS);
        getChildren().addAll(heading, line, checked, progress, read, copy);
        Showing.refresh(this, this::refresh, workspace.shownProperty());
    }

    /** Whether the bar says that the solution is stale, which it does not during a quick search. */
    public ReadOnlyBooleanProperty markedStaleProperty() {
        return progress.showingProperty();
    }

    public void copy() {
        copyAs((words, budget) -> words.text(Integer.MAX_VALUE, budget).toString());
    }

    public void copyAsSmtLib() {
        if (words().flatMap(AnswerWords::formula).isPresent()) {
            copyAs(AnswerWords::smtLib);
        }
    }

    /** Opens a window on the whole answer. The bar itself may be out of sight. */
    public void read(Window owner) {
        new AnswerReader(workspace).show(owner);
    }

    private void read() {
        read(getScene().getWindow());
    }

    private void copyAs(BiFunction<AnswerWords, Budget, String> print) {
        words().ifPresent(words -> copying.submit(
                budget -> print.apply(words, budget),
                text -> {
                    Controls.copy(text);
                    acknowledge(Feather.CHECK, "Copy the answer as text");
                },
                reason -> acknowledge(Feather.ALERT_TRIANGLE, "The answer could not be copied: " + reason)));
    }

    private void acknowledge(Feather icon, String tip) {
        copy.setGraphic(new FontIcon(icon));
        copy.getTooltip().setText(tip);
        copied.playFromStart();
    }

    private Optional<AnswerWords> words() {
        return workspace.shown().map(AnswerWords::of);
    }

    private void refresh() {
        copy.setDisable(words().filter(words -> !(words.solution().answer() instanceof Answer.Unknown))
                .isEmpty());
        read.setDisable(words().isEmpty());
        if (words().isEmpty()) {
            printing.discard();
            heading.setText("");
            line.show(RichText.EMPTY);
        }
        words().ifPresent(words -> printing.submit(
                budget -> RichText.of(
                        words.text(MOST_CHARACTERS, budget),
                        words.solution().run().locality()),
                text -> show(words, text),
                reason -> show(words, RichText.of("too long to print: " + reason, Ink.MUTED))));
    }

    private void show(AnswerWords words, RichText text) {
        heading.setText(words.heading());
        heading.getStyleClass().setAll("label", "face-bold", Theme.styleClass(words.ink()));
        line.show(text);
    }
}
