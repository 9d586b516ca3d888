package splinterview.ui.bars;

import java.util.Optional;
import java.util.function.BiFunction;
import javafx.animation.PauseTransition;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.layout.HBox;
import javafx.stage.Window;
import javafx.util.Duration;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import splinterview.explain.exploration.Exploration;
import splinterview.explain.exploration.SolvedExploration;
import splinterview.limits.Budget;
import splinterview.modelcheck.Verification;
import splinterview.ui.model.Background;
import splinterview.ui.model.Workspace;
import splinterview.ui.widgets.Controls;
import splinterview.ui.widgets.Showing;

/** The interpolant, or the model, or why there is neither. */
public final class AnswerBar extends HBox {
    private final Workspace workspace;
    private final Background copying = new Background();
    private final AnswerLine line;
    private final SearchProgress progress;
    private final Button copy;
    private final Button read;
    private final Button more;
    private final PauseTransition copied = new PauseTransition(Duration.seconds(1.5));

    /** {@code check} says how far the answer has been verified; it makes way while the answer is stale. */
    public AnswerBar(Workspace workspace, Node check) {
        this.workspace = workspace;
        line = new AnswerLine(workspace, 1.2, AnswerWords::of);
        progress = new SearchProgress(workspace);
        copy = Controls.button("Copy", "Copy the answer as text", this::copy);
        copy.setId("copy");
        copy.setGraphic(new FontIcon(Feather.COPY));
        copied.setOnFinished(event -> copy.setGraphic(new FontIcon(Feather.COPY)));
        read = Controls.iconButton(Feather.MAXIMIZE_2, "Read the whole answer", this::read);
        more = Controls.button("More rounds", "Go on model checking, for four times as many rounds", this::checkLonger);
        more.setId("more-rounds");
        setId("answer");
        line.formula.setId("answer-text");
        line.formula.setOnMouseClicked(event -> read());
        HBox checked = Controls.row(check);
        checked.setMinWidth(USE_PREF_SIZE);
        progress.visibleProperty().addListener((property, before, stale) -> {
            Controls.present(checked, !stale);
            line.setOpacity(stale ? 0.45 : 1);
        });
        getStyleClass().addAll("bar", "answer-bar");
        getChildren().addAll(Controls.growing(line), more, checked, progress, read, copy);
        Showing.refresh(this, this::refresh, workspace.shownProperty());
    }

    /** Whether the bar says that the solution is stale, which it does not during a quick search. */
    public ReadOnlyBooleanProperty markedStaleProperty() {
        return progress.visibleProperty();
    }

    public void copy() {
        copyAs((words, budget) -> words.text(Integer.MAX_VALUE, budget).toString());
    }

    public void copyAsSmtLib() {
        words().flatMap(AnswerWords::smtLib).ifPresent(print -> copyAs((words, budget) -> print.apply(budget)));
    }

    public void blameNext() {
        line.blameNext();
    }

    private void checkLonger() {
        Exploration now = workspace.exploration();
        workspace.perform(
                "More Rounds", now.withMostRounds(4 * now.mostRounds()).atEnd());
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
        copy.setDisable(words().filter(words -> !words.isUnknown()).isEmpty());
        read.setDisable(words().isEmpty());
        Controls.present(more, workspace.shows(shown -> ranOutOfRounds(shown.solved())));
    }

    private static boolean ranOutOfRounds(SolvedExploration solved) {
        return solved.verification()
                .filter(verified -> verified.conclusion() instanceof Verification.Undecided
                        && verified.rounds().size() == solved.exploration().mostRounds())
                .isPresent();
    }
}
