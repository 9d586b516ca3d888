package splinterview.ui.bars;

import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import splinterview.explain.exploration.Detail;
import splinterview.explain.figure.Face;
import splinterview.ui.model.Shown;
import splinterview.ui.model.Stepper;
import splinterview.ui.model.Workspace;
import splinterview.ui.widgets.Controls;
import splinterview.ui.widgets.IntegerSlider;
import splinterview.ui.widgets.Showing;

/** First, back, forward, last, play, next splinter, a slider to scrub with, and the level of detail. */
public final class TimelineBar extends HBox {
    private final Workspace workspace;
    private final Stepper stepper;
    private final Button first;
    private final Button back;
    private final Button forward;
    private final Button last;
    private final Button play;
    private final Button splinter;
    private final IntegerSlider slider = new IntegerSlider(this::scrub);
    private final Label count = Controls.label("");

    public TimelineBar(Workspace workspace, Stepper stepper) {
        this.workspace = workspace;
        this.stepper = stepper;
        getStyleClass().addAll("bar", "timeline-bar");
        first = button("first", Feather.SKIP_BACK, "First step (Home)", stepper::first);
        back = button("back", Feather.CHEVRON_LEFT, "Back (←)", stepper::back);
        forward = button("forward", Feather.CHEVRON_RIGHT, "Forward (→)", stepper::forward);
        last = button("last", Feather.SKIP_FORWARD, "Last step (End)", stepper::last);
        play = button("play", Feather.PLAY, "Play or pause (P)", stepper.player()::toggle);
        splinter = button(
                "next-splinter", Feather.GIT_BRANCH, "Next splinter, or next lemma (S)", stepper::toNextSplinter);
        stepper.player()
                .playingProperty()
                .addListener((property, before, playing) ->
                        play.setGraphic(new FontIcon(playing ? Feather.PAUSE : Feather.PLAY)));
        slider.setId("scrub");
        slider.setAccessibleText("Step");
        slider.valueChangingProperty().addListener((property, before, changing) -> update());
        count.setId("step-count");
        StackPane track = new StackPane(new TimelineMarks(workspace, stepper, slider), slider);
        getChildren()
                .addAll(
                        new HBox(first, back, forward, last),
                        new HBox(play, splinter),
                        Controls.growing(track),
                        count,
                        new TimelineLevels(workspace, stepper));
        Showing.refresh(
                this,
                this::update,
                workspace.shownProperty(),
                workspace.placeProperty(),
                workspace.neededOnlyProperty(),
                workspace.detailProperty(),
                workspace.appearance().scaleProperty());
    }

    /** The slider and the keys do all that the buttons do, and a button that is disabled would lose the focus. */
    private static Button button(String id, Feather icon, String name, Runnable action) {
        Button button = Controls.iconButton(icon, name, action);
        button.setId(id);
        button.setFocusTraversable(false);
        return button;
    }

    private void scrub(long wanted) {
        if (wanted != stepper.position()) {
            stepper.goNear((int) wanted);
        }
    }

    private void update() {
        int size = stepper.steps().size();
        first.setDisable(stepper.previous().isEmpty());
        back.setDisable(first.isDisable());
        forward.setDisable(stepper.next().isEmpty());
        last.setDisable(forward.isDisable());
        splinter.setDisable(stepper.nextSplinter().isEmpty());
        play.setDisable(size < 2);
        slider.setDisable(size < 2);
        slider.show(0, Math.max(1, size - 1), stepper.position());
        int rules = workspace.shown().map(Shown::size).orElse(0);
        count.setText(stepper.current()
                .map(step -> "step " + workspace.shown().orElseThrow().outline().range(step) + " of " + rules)
                .orElse("no steps"));
        // Room for the longest count, so that the slider keeps its length under the pointer.
        String longest = workspace.detail() == Detail.RULES ? "step %1$d of %1$d " : "step %1$d–%1$d of %1$d ";
        count.setPrefWidth(Math.ceil(Face.REGULAR.width(
                longest.formatted(rules), workspace.appearance().textSize())));
    }
}
