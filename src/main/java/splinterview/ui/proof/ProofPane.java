package splinterview.ui.proof;

import javafx.scene.control.CheckBox;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.feather.Feather;
import splinterview.ui.model.Workspace;
import splinterview.ui.widgets.Controls;

/** The proof with its controls. */
public final class ProofPane extends BorderPane {
    private final ProofView view;

    public ProofPane(Workspace workspace) {
        view = new ProofView(workspace);
        CheckBox neededOnly = new CheckBox("Hide dead ends");
        neededOnly.setTooltip(Controls.tooltip("Show, and step through, only what ⊥ needs"));
        neededOnly.selectedProperty().bindBidirectional(workspace.neededOnlyProperty());
        HBox tools = new HBox(
                neededOnly,
                Controls.spacer(),
                Controls.iconButton(Feather.ZOOM_OUT, "Zoom out (−)", view::zoomOut),
                Controls.iconButton(Feather.ZOOM_IN, "Zoom in (+)", view::zoomIn),
                Controls.iconButton(Feather.MAXIMIZE, "Fit the whole proof (F)", view::fit),
                Controls.iconButton(Feather.CROSSHAIR, "Back to the current step (0)", view::resetZoom));
        tools.getStyleClass().addAll("row", "tools");
        setTop(tools);
        setCenter(view);
    }

    public ProofView view() {
        return view;
    }
}
