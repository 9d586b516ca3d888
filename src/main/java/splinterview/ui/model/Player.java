package splinterview.ui.model;

import java.util.function.BooleanSupplier;
import javafx.animation.PauseTransition;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.util.Duration;

/** Goes forward by itself, at a pace that can be followed. Playing from the end starts again at the beginning. */
public final class Player {
    private static final Duration PACE = Duration.seconds(1.2);

    private final BooleanProperty playing = new SimpleBooleanProperty();
    private final PauseTransition beat = new PauseTransition(PACE);

    public Player(Runnable rewind, Runnable forward, BooleanSupplier atEnd) {
        beat.setOnFinished(event -> {
            forward.run();
            playing.set(!atEnd.getAsBoolean());
            keepTime();
        });
        playing.addListener((property, before, now) -> {
            if (now && atEnd.getAsBoolean()) {
                rewind.run();
            }
            keepTime();
        });
    }

    private void keepTime() {
        if (playing.get()) {
            beat.playFromStart();
        } else {
            beat.stop();
        }
    }

    public BooleanProperty playingProperty() {
        return playing;
    }

    public void toggle() {
        playing.set(!playing.get());
    }

    public void pause() {
        playing.set(false);
    }
}
