package splinterview.ui.canvas;

import java.util.function.DoubleConsumer;
import javafx.animation.Interpolator;
import javafx.animation.Transition;
import javafx.util.Duration;

/** A short eased move from 0 to 1. It uses no CPU once it has ended. */
public final class Glide extends Transition {
    private DoubleConsumer frame = fraction -> {};

    public Glide(double millis) {
        setCycleDuration(Duration.millis(millis));
        setInterpolator(Interpolator.EASE_BOTH);
    }

    /** Abandons the move under way, if any, and starts another. */
    public void start(DoubleConsumer eachFrame) {
        stop();
        frame = eachFrame;
        playFromStart();
    }

    @Override
    protected void interpolate(double fraction) {
        frame.accept(fraction);
    }
}
