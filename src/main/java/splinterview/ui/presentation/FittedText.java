package splinterview.ui.presentation;

import java.util.Locale;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.Region;
import splinterview.ui.widgets.Controls;

/** Holds text at the largest size at which it fits. Below a size that is still legible, it scrolls instead. */
final class FittedText extends Region {
    private static final double LARGEST = 1.4;
    private static final double SMALLEST = 0.7;
    private static final double SHRINK = 0.05;

    private final Region content;
    private final ScrollPane scroll;
    private double full = 1;
    private boolean fitted;

    FittedText(Region content) {
        this.content = content;
        scroll = Controls.scrolling(content);
        scroll.setManaged(false);
        getChildren().add(scroll);
        widthProperty().addListener((property, before, now) -> fitted = false);
        heightProperty().addListener((property, before, now) -> fitted = false);
    }

    /** Call it when the content has changed, with the size in pixels that the text usually has. */
    void refit(double size) {
        full = size;
        fitted = false;
        scroll.setVvalue(0);
        requestLayout();
    }

    @Override
    protected void layoutChildren() {
        for (double factor = LARGEST; !fitted; factor -= SHRINK) {
            content.setStyle(String.format(Locale.ROOT, "-fx-font-size: %.1fpx;", factor * full));
            scroll.applyCss();
            fitted = factor - SHRINK < SMALLEST || content.prefHeight(getWidth()) <= getHeight() - 2;
        }
        scroll.resizeRelocate(0, 0, getWidth(), getHeight());
    }
}
