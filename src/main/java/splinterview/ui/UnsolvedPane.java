package splinterview.ui;

import javafx.beans.value.ObservableBooleanValue;
import javafx.scene.control.Label;
import javafx.scene.layout.StackPane;
import splinterview.ui.model.SolveStatus;
import splinterview.ui.model.Workspace;
import splinterview.ui.widgets.Controls;
import splinterview.ui.widgets.Showing;

/** Covers the views until the open problem has had a solution, so that none can show the last problem's. */
final class UnsolvedPane extends StackPane {
    /** {@code slow} holds once a search has run long enough for the answer bar to show its progress. */
    UnsolvedPane(Workspace workspace, ObservableBooleanValue slow) {
        Label message = Controls.paragraph("", "placeholder-text");
        getChildren().add(message);
        setId("unsolved");
        Showing.refresh(
                this,
                () -> {
                    setVisible(workspace.shown().isEmpty());
                    message.setText(reason(workspace.status(), slow.get()));
                },
                workspace.shownProperty(),
                workspace.statusProperty(),
                slow);
    }

    private static String reason(SolveStatus status, boolean slow) {
        if (status instanceof SolveStatus.Stopped stopped) {
            return "There is no proof: " + stopped.reason() + ".";
        }
        if (status instanceof SolveStatus.Rejected || status instanceof SolveStatus.BadGuide) {
            return "The proof appears here once the error is mended.";
        }
        return slow ? "Solving… Esc cancels the search." : "";
    }
}
