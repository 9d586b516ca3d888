package splinterview.ui;

import javafx.scene.control.Label;
import javafx.scene.layout.StackPane;
import splinterview.ui.model.SolveStatus;
import splinterview.ui.model.Workspace;
import splinterview.ui.widgets.Controls;
import splinterview.ui.widgets.Showing;

/** Covers the views until the open problem has had a solution, so that none can show the last problem's. */
final class UnsolvedPane extends StackPane {
    UnsolvedPane(Workspace workspace) {
        Label message = Controls.paragraph("", "placeholder-text");
        getChildren().add(message);
        setId("unsolved");
        Showing.refresh(
                this,
                () -> {
                    setVisible(workspace.shown().isEmpty());
                    message.setText(reason(workspace.status()));
                },
                workspace.shownProperty(),
                workspace.statusProperty());
    }

    /** The answer bar tells how a search is getting on. */
    private static String reason(SolveStatus status) {
        if (status instanceof SolveStatus.Stopped stopped) {
            return "There is no proof: " + stopped.reason() + ".";
        }
        return (status instanceof SolveStatus.Rejected || status instanceof SolveStatus.BadGuide)
                ? "The proof appears here once the error is mended."
                : "";
    }
}
