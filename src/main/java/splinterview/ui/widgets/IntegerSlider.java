package splinterview.ui.widgets;

import java.util.function.LongConsumer;
import javafx.scene.control.Slider;

/** A slider that reports the whole number to which the user moves it, and not the one that it is told to show. */
public final class IntegerSlider extends Slider {
    private boolean showing;

    public IntegerSlider(LongConsumer moved) {
        super(0, 1, 0);
        setBlockIncrement(1);
        valueProperty().addListener((property, before, value) -> {
            if (!showing) {
                moved.accept(Math.round(value.doubleValue()));
            }
        });
    }

    /** During a drag, the thumb stays under the pointer. */
    public void show(double least, double most, double value) {
        showing = true;
        setMin(least);
        setMax(most);
        if (!isValueChanging()) {
            setValue(value);
        }
        showing = false;
    }
}
