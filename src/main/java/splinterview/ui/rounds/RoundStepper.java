package splinterview.ui.rounds;

import java.util.Optional;
import javafx.animation.Animation;
import javafx.animation.KeyFrame;
import javafx.animation.Timeline;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.input.KeyEvent;
import javafx.util.Duration;
import splinterview.explain.exploration.CutAddress;
import splinterview.modelcheck.Verification;
import splinterview.ui.model.Workspace;

/** Moves the workspace's selection over the rounds of its loop. */
final class RoundStepper {
    private static final Duration PACE = Duration.seconds(1.2);

    private final Workspace workspace;
    private final BooleanProperty playing = new SimpleBooleanProperty();

    RoundStepper(Workspace workspace) {
        this.workspace = workspace;
        Timeline clock = new Timeline(new KeyFrame(PACE, event -> {
            goTo(round() + 1);
            playing.set(round() < last());
        }));
        clock.setCycleCount(Animation.INDEFINITE);
        playing.addListener((property, before, now) -> {
            if (now) {
                clock.playFromStart();
            } else {
                clock.stop();
            }
        });
    }

    Optional<Verification> verification() {
        return workspace.shown().flatMap(shown -> shown.solved().verification());
    }

    int last() {
        return verification()
                .map(known -> Math.max(0, known.rounds().size() - 1))
                .orElse(0);
    }

    /** The round that is asked for. Its proof may still be under way, but its frames are known. */
    int round() {
        return Math.min(workspace.exploration().source().address().round(), last());
    }

    void goTo(int round) {
        goTo(round, 0);
    }

    void goTo(int round, int cut) {
        CutAddress address = workspace.exploration().source().address();
        workspace.goTo(new CutAddress(address.query(), Math.max(0, Math.min(round, last())), cut));
    }

    BooleanProperty playingProperty() {
        return playing;
    }

    /** From the last round, playing starts at the first. */
    void togglePlaying() {
        if (!playing.get() && round() == last()) {
            goTo(0);
        }
        playing.set(!playing.get() && last() > 0);
    }

    /** The keys of the proof's timeline, and those that a clicker sends. */
    void press(KeyEvent key) {
        if (key.isShortcutDown() || key.isAltDown() || key.isShiftDown()) {
            return;
        }
        switch (key.getCode()) {
            case LEFT, PAGE_UP, F7 -> goTo(round() - 1);
            case RIGHT, PAGE_DOWN, F8 -> goTo(round() + 1);
            case HOME -> goTo(0);
            case END -> goTo(last());
            case P -> togglePlaying();
            default -> {
                return;
            }
        }
        key.consume();
    }
}
