package splinterview.ui.rounds;

import java.util.List;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import splinterview.ui.model.Workspace;
import splinterview.ui.widgets.Controls;
import splinterview.ui.widgets.IntegerSlider;
import splinterview.ui.widgets.Showing;

/** The timeline of the rounds. */
final class RoundsBar extends HBox {
    private final RoundStepper stepper;
    private final IntegerSlider slider = new IntegerSlider(this::scrub);
    private final Label count = Controls.label("");
    private final HBox backward;
    private final HBox forward;

    RoundsBar(Workspace workspace, RoundStepper stepper) {
        this.stepper = stepper;
        getStyleClass().add("bar");
        backward = new HBox(
                Controls.iconButton(Feather.SKIP_BACK, "First round (Home)", () -> stepper.goTo(0)),
                Controls.iconButton(Feather.CHEVRON_LEFT, "Back (←)", () -> stepper.goTo(stepper.round() - 1)));
        forward = new HBox(
                Controls.iconButton(Feather.CHEVRON_RIGHT, "Forward (→)", () -> stepper.goTo(stepper.round() + 1)),
                Controls.iconButton(Feather.SKIP_FORWARD, "Last round (End)", () -> stepper.goTo(stepper.last())));
        Button play = Controls.iconButton(Feather.PLAY, "Play or pause (P)", stepper::togglePlaying);
        stepper.player
                .playingProperty()
                .addListener((property, before, playing) ->
                        play.setGraphic(new FontIcon(playing ? Feather.PAUSE : Feather.PLAY)));
        // A button that is disabled would lose the focus, and with it the keys.
        for (HBox group : List.of(backward, forward)) {
            group.getChildren().forEach(button -> button.setFocusTraversable(false));
        }
        slider.setAccessibleText("Round");
        slider.valueChangingProperty().addListener((property, before, changing) -> update());
        getChildren().addAll(new HBox(backward, forward, play), Controls.growing(slider), count);
        Showing.refresh(this, this::update, workspace.shownProperty(), workspace.sourceProperty());
    }

    private void scrub(long wanted) {
        if (wanted != stepper.round()) {
            stepper.goTo((int) wanted);
        }
    }

    private void update() {
        backward.setDisable(stepper.round() == 0);
        forward.setDisable(stepper.round() == stepper.last());
        slider.setDisable(stepper.last() == 0);
        slider.show(0, Math.max(1, stepper.last()), stepper.round());
        int rounds = stepper.verification().map(known -> known.rounds().size()).orElse(0);
        count.setText(rounds == 0 ? "no rounds" : "round " + (stepper.round() + 1) + " of " + rounds);
    }
}
