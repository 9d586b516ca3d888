package splinterview.ui.strength;

import java.math.BigInteger;
import java.util.Optional;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import splinterview.engine.SolverSettings;
import splinterview.explain.comparison.Slack;
import splinterview.explain.comparison.Variant;
import splinterview.ui.model.Workspace;
import splinterview.ui.widgets.Controls;
import splinterview.ui.widgets.IntegerSlider;

/** Moves the boundary of the answer through the room that the proof leaves between A and B. */
final class SlackControl extends HBox {
    /** A slider holds a double, which counts exactly only so far. */
    private static final BigInteger FARTHEST = BigInteger.TWO.pow(53);

    private final IntegerSlider slider;
    private final Label reading = Controls.label("", "muted");
    private Optional<Slack> room = Optional.empty();

    SlackControl(StrengthModel model, Workspace workspace) {
        getStyleClass().add("row");
        slider = new IntegerSlider(value -> room.ifPresent(known -> model.slide(known, BigInteger.valueOf(value))));
        slider.setId("slack");
        Controls.described(slider, "Slack: where a branch ends in c ≤ 0, its boundary can move by up to c − 1");
        getChildren().addAll(Controls.label("Slack", "field-name"), Controls.growing(slider), reading);
        slider.setOnMouseReleased(event -> workspace.settle());
        slider.setOnKeyReleased(event -> workspace.settle());
        model.ranking.addListener((property, before, ranking) -> {
            room = ranking.flatMap(Ranking::slack);
            update(workspace.exploration().settings());
        });
        workspace.explorationProperty().addListener((property, before, now) -> update(now.settings()));
    }

    private void update(SolverSettings settings) {
        Controls.present(slider, room.isPresent());
        if (room.isEmpty()) {
            reading.setText("none in this proof");
            return;
        }
        Slack slack = room.get();
        slider.show(
                0,
                slack.most().min(FARTHEST).doubleValue(),
                slack.usedBy(settings).doubleValue());
        // Digits are of one width, so padding keeps the slider from changing its length during a drag.
        String used = slack.usedBy(settings).toString();
        String padding = "\u2007".repeat(slack.most().toString().length() - used.length());
        reading.setText(padding + used + " of " + slack.most() + ", " + Variant.name(slack.system()));
    }
}
