package splinterview.ui.model;

import java.util.OptionalInt;
import java.util.stream.IntStream;
import javafx.animation.PauseTransition;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.util.Duration;
import splinterview.explain.exploration.Timeline;
import splinterview.proof.Justification;
import splinterview.search.Step;

/** Moves the selection along the timeline, past the steps that are hidden. */
public final class Stepper {
    private static final Duration TIME_PER_STEP = Duration.seconds(1.2);

    private final Workspace workspace;
    private final BooleanProperty playing = new SimpleBooleanProperty();
    private final PauseTransition beat = new PauseTransition(TIME_PER_STEP);

    public Stepper(Workspace workspace) {
        this.workspace = workspace;
        beat.setOnFinished(event -> {
            forward();
            playing.set(next().isPresent());
            keepTime();
        });
        playing.addListener((property, before, now) -> {
            if (now && next().isEmpty()) {
                first();
            }
            keepTime();
        });
        workspace.shownProperty().addListener((property, before, now) -> playing.set(false));
        workspace.neededOnlyProperty().addListener((property, before, now) -> goNear(position()));
    }

    private void keepTime() {
        if (playing.get()) {
            beat.playFromStart();
        } else {
            beat.stop();
        }
    }

    /** Playing from the last step starts again at the first. */
    public BooleanProperty playingProperty() {
        return playing;
    }

    public void togglePlaying() {
        playing.set(!playing.get());
    }

    public int size() {
        return workspace.shown().map(Shown::size).orElse(0);
    }

    public int position() {
        return workspace.place().step();
    }

    public OptionalInt next() {
        return after(position());
    }

    public OptionalInt previous() {
        return before(position());
    }

    /** The next step that starts a branch, or in a resolution proof the next lemma. */
    public OptionalInt nextSplinter() {
        return IntStream.range(position() + 1, size()).filter(this::isLandmark).findFirst();
    }

    public OptionalInt previousSplinter() {
        return IntStream.iterate(position() - 1, step -> step >= 0, step -> step - 1)
                .filter(this::isLandmark)
                .findFirst();
    }

    /** Whether the step starts a branch, or is a lemma. */
    public boolean isLandmark(int step) {
        Timeline timeline = workspace.timeline();
        if (timeline.size() == 0) {
            return workspace
                    .shown()
                    .filter(shown -> shown.course().isLemma(step))
                    .isPresent();
        }
        return !isHidden(step)
                && timeline.action(step) instanceof Step.Derive derive
                && derive.fact().justification() instanceof Justification.Assume;
    }

    public void first() {
        after(-1).ifPresent(workspace::goTo);
    }

    public void back() {
        previous().ifPresent(workspace::goTo);
    }

    public void forward() {
        next().ifPresent(workspace::goTo);
    }

    public void last() {
        before(size()).ifPresent(workspace::goTo);
    }

    public void toNextSplinter() {
        nextSplinter().ifPresent(workspace::goTo);
    }

    public void toPreviousSplinter() {
        previousSplinter().ifPresent(workspace::goTo);
    }

    /** Goes to the step, or if that is hidden to the next that is not. */
    public void goNear(int step) {
        after(step - 1).ifPresentOrElse(workspace::goTo, this::last);
    }

    private OptionalInt after(int step) {
        int next = step + 1;
        while (next < size() && isHidden(next)) {
            next++;
        }
        return next < size() ? OptionalInt.of(next) : OptionalInt.empty();
    }

    private OptionalInt before(int step) {
        int previous = step - 1;
        while (previous >= 0 && isHidden(previous)) {
            previous--;
        }
        return previous >= 0 ? OptionalInt.of(previous) : OptionalInt.empty();
    }

    private boolean isHidden(int step) {
        Timeline timeline = workspace.timeline();
        return workspace.neededOnlyProperty().get() && step < timeline.size() && !timeline.isNeeded(step);
    }
}
