package splinterview.ui.bars;

import java.util.Locale;
import javafx.animation.PauseTransition;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.util.Duration;
import splinterview.explain.Phrase;
import splinterview.ui.model.Background;
import splinterview.ui.model.SolveStatus;
import splinterview.ui.model.Workspace;
import splinterview.ui.widgets.Controls;

/** Says why the solution is stale, and how a long search is getting on. A quick search shows nothing at all. */
final class SearchProgress extends HBox {
    private static final Duration BEAT = Duration.millis(250);

    private final Workspace workspace;
    private final Label state = Controls.label("", "badge", "warn");
    private final Button cancel;
    private final Button again;
    private final PauseTransition beat = new PauseTransition(BEAT);
    private long started = System.nanoTime();

    SearchProgress(Workspace workspace) {
        this.workspace = workspace;
        cancel = Controls.button("Cancel", "Stop the search (Esc)", workspace::cancel);
        again = Controls.button("Solve again", "Start the search again", workspace::solve);
        setId("progress");
        getStyleClass().add("row");
        getChildren().addAll(state, cancel, again);
        setMinWidth(USE_PREF_SIZE);
        beat.setOnFinished(event -> tick());
        workspace.statusProperty().addListener((property, before, now) -> changed(now));
        workspace.sourceProperty().addListener((property, before, now) -> started = System.nanoTime());
        show("", false, false);
        // The first search starts before the window is built.
        changed(workspace.status());
    }

    private void changed(SolveStatus status) {
        beat.stop();
        if (status instanceof SolveStatus.Solving) {
            started = System.nanoTime();
            beat.playFromStart();
        } else if (status instanceof SolveStatus.Rejected) {
            show(stale("the text has an error"), false, false);
        } else if (status instanceof SolveStatus.BadGuide) {
            show(stale("the guide has an error"), false, false);
        } else if (status instanceof SolveStatus.Stopped stopped) {
            show(stale(stopped.reason()), false, true);
        } else {
            show("", false, false);
        }
    }

    private void tick() {
        long seconds = (System.nanoTime() - started) / 1_000_000_000;
        show(
                stale(String.format(
                        Locale.ROOT, "solving, %d of %d s, %s", seconds, Background.PATIENCE.toSeconds(), work())),
                true,
                false);
        beat.playFromStart();
    }

    private String work() {
        int rounds = workspace.search().roundsSoFar();
        return rounds > 0
                ? Phrase.count(rounds, "round")
                : String.format(
                        Locale.ROOT, "%.1f M operations", workspace.search().progress() / 1e6);
    }

    private String stale(String reason) {
        return workspace.shown().isPresent() ? "stale: " + reason : reason;
    }

    private void show(String text, boolean running, boolean stopped) {
        state.setText(text);
        Controls.present(cancel, running);
        Controls.present(again, stopped);
        Controls.present(this, !text.isEmpty());
    }
}
