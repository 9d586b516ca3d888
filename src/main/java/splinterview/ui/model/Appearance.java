package splinterview.ui.model;

import javafx.beans.property.BooleanProperty;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleDoubleProperty;
import splinterview.explain.figure.Palette;

/** The theme, the text size, and whether pictures move. */
public final class Appearance {
    /** The size of ordinary text, in pixels, at scale 1. */
    public static final double TEXT_SIZE = 13;

    private static final double SMALLEST = 0.8;
    private static final double LARGEST = 2.5;

    private final BooleanProperty dark = new SimpleBooleanProperty();
    private final BooleanProperty motion = new SimpleBooleanProperty(true);
    private final DoubleProperty scale = new SimpleDoubleProperty(1);

    public BooleanProperty darkProperty() {
        return dark;
    }

    /** Whether going forward a step is animated. */
    public BooleanProperty motionProperty() {
        return motion;
    }

    /** The factor on all text, and on whatever is measured in em. */
    public DoubleProperty scaleProperty() {
        return scale;
    }

    /** The size of ordinary text now, in pixels. */
    public double textSize() {
        return TEXT_SIZE * scale.get();
    }

    public Palette palette() {
        return dark.get() ? Palette.DARK : Palette.LIGHT;
    }

    public void enlarge(int tenths) {
        scaleTo(scale.get() + tenths / 10.0);
    }

    /** Sets the scale to the nearest tenth within its range. */
    public void scaleTo(double wanted) {
        scale.set(Math.round(Math.max(SMALLEST, Math.min(LARGEST, wanted)) * 10) / 10.0);
    }
}
