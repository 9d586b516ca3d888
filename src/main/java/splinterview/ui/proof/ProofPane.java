package splinterview.ui.proof;

import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import splinterview.explain.exploration.Place;
import splinterview.ui.model.Shown;
import splinterview.ui.model.Workspace;
import splinterview.ui.step.LastStepBar;
import splinterview.ui.widgets.Controls;
import splinterview.ui.widgets.Showing;

/** The proof with its controls. */
public final class ProofPane extends BorderPane {
    private final ProofView view;

    public ProofPane(Workspace workspace) {
        view = new ProofView(workspace);
        CheckBox neededOnly = new CheckBox("Hide dead ends");
        neededOnly.setTooltip(Controls.tooltip("Show, and step through, only what ⊥ needs"));
        neededOnly.selectedProperty().bindBidirectional(workspace.neededOnlyProperty());
        Button enter = Controls.button(
                "Open lemma", "Step through this lemma’s arithmetic proof (Enter)", workspace::enterLemma);
        Button leave = Controls.button("", "Back to the resolution proof (Backspace)", workspace::leaveLemma);
        leave.setId("leave-lemma");
        leave.setGraphic(new FontIcon(Feather.ARROW_LEFT));
        Showing.refresh(
                this,
                () -> {
                    int lemma = workspace.place().lemma();
                    boolean resolution = workspace.shows(Shown::hasClauses);
                    if (enter.isFocused() || leave.isFocused()) {
                        view.requestFocus();
                    }
                    Controls.present(neededOnly, !resolution);
                    Controls.present(enter, resolution && lemma == Place.MAIN);
                    Controls.present(leave, lemma != Place.MAIN);
                    enter.setDisable(!workspace.isAtLemma());
                    leave.setText("Leave the lemma of step " + (lemma + 1));
                },
                workspace.shownProperty(),
                workspace.placeProperty());
        HBox tools = new HBox(
                neededOnly,
                enter,
                leave,
                Controls.spacer(),
                Controls.iconButton(Feather.ZOOM_OUT, "Zoom out (−)", view::zoomOut),
                Controls.iconButton(Feather.ZOOM_IN, "Zoom in (+)", view::zoomIn),
                Controls.iconButton(Feather.MAXIMIZE, "Fit the whole proof (F)", view::fit),
                Controls.iconButton(Feather.CROSSHAIR, "Back to the current step (0)", view.tree::resetZoom));
        tools.getStyleClass().addAll("row", "tools");
        setTop(tools);
        setCenter(view);
        setBottom(new LastStepBar(workspace));
    }

    @Override
    public void requestFocus() {
        view.requestFocus();
    }

    public ProofView view() {
        return view;
    }
}
