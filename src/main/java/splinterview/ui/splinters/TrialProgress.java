package splinterview.ui.splinters;

import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import splinterview.explain.Phrase;
import splinterview.ui.widgets.Controls;
import splinterview.ui.widgets.Showing;

/** How far a series has come, with a button to stop it or go on. The series rests while this is out of sight. */
final class TrialProgress extends HBox {
    private boolean stoppedByUser;

    TrialProgress(TrialRunner trials) {
        Label count = Controls.label("", "muted", "small");
        Button toggle = Controls.button("Stop", "Stop the series, or go on with it", () -> {
            stoppedByUser = trials.runningProperty().get();
            if (stoppedByUser) {
                trials.pause();
            } else {
                trials.resume();
            }
        });
        getChildren().addAll(count, toggle);
        getStyleClass().addAll("row", "progress");
        setMinWidth(USE_PREF_SIZE);
        Showing.refresh(
                this,
                () -> {
                    boolean complete = trials.done.size() == trials.total();
                    boolean running = trials.runningProperty().get();
                    stoppedByUser &= !running;
                    count.setText(
                            trials.total() == 0
                                    ? ""
                                    : (complete ? "" : trials.done.size() + " of ")
                                            + Phrase.count(trials.total(), "run"));
                    toggle.setText(running ? "Stop" : "Go on");
                    Controls.present(toggle, !complete);
                },
                trials.done,
                trials.runningProperty());
        sceneProperty().addListener((property, before, scene) -> {
            if (scene == null) {
                trials.pause();
            } else if (!stoppedByUser) {
                trials.resume();
            }
        });
    }
}
