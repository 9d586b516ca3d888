package splinterview.ui.strength;

import java.math.BigInteger;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import splinterview.comparison.Slack;
import splinterview.engine.InterpolationSystem;
import splinterview.engine.Settings;
import splinterview.ui.model.Workspace;
import splinterview.ui.widgets.Controls;

/** Moves the boundary of the answer through the room that the proof leaves between A and B. */
final class SlackControl extends HBox {
    /** A slider holds a double, which counts exactly only so far. */
    private static final BigInteger FARTHEST = BigInteger.TWO.pow(53);

    private final Slider slider = new Slider(0, 1, 0);
    private final Label reading = Controls.label("", "muted");
    private BigInteger most = BigInteger.ZERO;
    private boolean updating;

    SlackControl(StrengthModel model, Workspace workspace) {
        getStyleClass().add("row");
        slider.setId("slack");
        slider.setBlockIncrement(1);
        Controls.described(slider, "Slack: where a branch ends in c ≤ 0, its boundary can move by up to c − 1");
        HBox.setHgrow(slider, Priority.ALWAYS);
        getChildren().addAll(Controls.label("Slack", "field-name"), slider, reading);
        slider.valueProperty().addListener((property, before, value) -> {
            if (!updating) {
                model.slide(BigInteger.valueOf(Math.round(value.doubleValue())));
            }
        });
        slider.setOnMouseReleased(event -> workspace.settle());
        slider.setOnKeyReleased(event -> workspace.settle());
        model.surveyProperty()
                .addListener((property, before, survey) -> survey.ifPresent(known -> {
                    most = known.mostSlack();
                    update(workspace.exploration().settings());
                }));
        workspace.explorationProperty().addListener((property, before, now) -> update(now.settings()));
    }

    private void update(Settings settings) {
        BigInteger slack = Slack.moves(settings.system()) ? settings.slack().min(most) : BigInteger.ZERO;
        updating = true;
        slider.setMax(Math.max(1, most.min(FARTHEST).doubleValue()));
        if (!slider.isValueChanging()) {
            slider.setValue(slack.doubleValue());
        }
        updating = false;
        Controls.present(slider, most.signum() > 0);
        String towards = settings.system() == InterpolationSystem.DUAL ? "stronger" : "weaker";
        reading.setText(
                most.signum() == 0
                        ? "none: this proof leaves no room to move a boundary"
                        : slack + " of " + most + " " + towards);
    }
}
