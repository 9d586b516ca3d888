package splinterview.ui.geometry;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import javafx.animation.PauseTransition;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.StackPane;
import javafx.util.Duration;
import splinterview.ui.model.Workspace;
import splinterview.ui.widgets.Controls;
import splinterview.ui.widgets.Showing;

/** The pictures of the current step. Its type grows with the pane, so it serves a side pane and a slide alike. */
public final class GeometryView extends StackPane {
    final PlotPane pane;

    private final GeometryModel model;
    private final List<ToggleButton> buttons = new ArrayList<>();

    public GeometryView(Workspace workspace) {
        pane = new PlotPane(workspace.appearance());
        BoundEditor mover = new BoundEditor(workspace);
        pane.canvas.moveBoundsWith(mover);
        model = new GeometryModel(workspace, pane.model, mover);
        setMinSize(0, 0);
        getChildren().add(pane);
        model.names.addListener((property, before, names) -> offer(names));
        model.chosen.addListener((property, before, name) -> press(name));
        dimWhileBehind();
        Showing.refresh(
                this,
                model::refresh,
                workspace.shownProperty(),
                workspace.placeProperty(),
                workspace.markProperty(),
                workspace.hoveredProperty());
    }

    /** Whether the picture of the current step is on screen, and has stopped moving. */
    public boolean isAtRest() {
        return model.isAtRest();
    }

    /** Fades the previous step's picture while a slow one is drawn, so that it is not mistaken for the new one. */
    private void dimWhileBehind() {
        PauseTransition delay = new PauseTransition(Duration.millis(300));
        delay.setOnFinished(event -> pane.canvas.setOpacity(0.25));
        model.composingProperty().addListener((property, before, behind) -> {
            pane.canvas.setOpacity(1);
            if (behind) {
                delay.playFromStart();
            } else {
                delay.stop();
            }
        });
    }

    private void offer(List<String> names) {
        buttons.clear();
        for (String name : names.size() > 1 ? names : List.<String>of()) {
            ToggleButton button = new ToggleButton(name);
            boolean last = buttons.size() == names.size() - 1;
            button.getStyleClass()
                    .add(buttons.isEmpty() ? Styles.LEFT_PILL : last ? Styles.RIGHT_PILL : Styles.CENTER_PILL);
            button.setMinWidth(USE_PREF_SIZE);
            button.setOnAction(event -> {
                model.choose(name);
                press(name);
            });
            buttons.add(button);
        }
        pane.lead(buttons.isEmpty() ? List.of(Controls.label("GEOMETRY", "caption")) : buttons);
        press(model.chosen.get());
    }

    private void press(String name) {
        buttons.forEach(button -> button.setSelected(button.getText().equals(name)));
    }
}
