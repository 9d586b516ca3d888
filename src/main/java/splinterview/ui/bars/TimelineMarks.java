package splinterview.ui.bars;

import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import javafx.scene.Node;
import javafx.scene.control.Slider;
import javafx.scene.layout.Region;
import splinterview.explain.exploration.Timeline;
import splinterview.explain.outline.OutlineStep;
import splinterview.search.Step;
import splinterview.ui.model.Stepper;
import splinterview.ui.model.Workspace;

/** Landmarks over the slider's track: a diamond at a lemma or where a branch starts, and a ring at a hole. */
final class TimelineMarks extends Region {
    private final Workspace workspace;
    private final Stepper stepper;
    private final Slider slider;

    TimelineMarks(Workspace workspace, Stepper stepper, Slider slider) {
        this.stepper = stepper;
        this.workspace = workspace;
        this.slider = slider;
        setMouseTransparent(true);
        setViewOrder(-1);
        workspace.shownProperty().addListener((property, before, now) -> rebuild());
        workspace.neededOnlyProperty().addListener((property, before, now) -> rebuild());
        workspace.detailProperty().addListener((property, before, now) -> rebuild());
        layoutBoundsProperty().addListener((property, before, now) -> rebuild());
    }

    private void rebuild() {
        Timeline timeline = workspace.timeline();
        getChildren().clear();
        BitSet taken = new BitSet();
        mark(taken, "hole-mark", step -> timeline.size() > 0 && timeline.action(step) instanceof Step.Retreat);
        mark(taken, "branch-mark", stepper::isLandmark);
    }

    /** Where marks would overlap, the first stands for all. */
    private void mark(BitSet taken, String styleClass, IntPredicate wanted) {
        List<OutlineStep> level = stepper.steps();
        int steps = level.size();
        double size = Math.rint(0.65 * workspace.appearance().textSize());
        Node thumb = slider.lookup(".thumb");
        double inset = thumb == null ? 0 : thumb.prefWidth(-1) / 2;
        for (int step = 0; step < steps; step++) {
            int x = (int) Math.max(0, inset + (getWidth() - 2 * inset) * step / Math.max(1, steps - 1) - size / 2);
            if (!taken.get(x) && wanted.test(level.get(step).anchor())) {
                taken.set(Math.max(0, x - (int) size), x + (int) size + 1);
                Region mark = new Region();
                mark.getStyleClass().add(styleClass);
                mark.setManaged(false);
                mark.resizeRelocate(x, Math.rint((getHeight() - size) / 2), size, size);
                getChildren().add(mark);
            }
        }
    }
}
