package splinterview.ui.splinters;

import javafx.scene.layout.Region;
import splinterview.figure.RichText;
import splinterview.ui.model.Appearance;
import splinterview.ui.widgets.FormulaView;

/** Mathematics on one line, cut off with an ellipsis where the room ends. For the rows of long lists. */
final class OneLine extends Region {
    private static final double LINE_HEIGHT = 1.3;

    private final Appearance appearance;
    private final FormulaView view = new FormulaView();
    private RichText whole = RichText.EMPTY;
    private RichText fitted = RichText.EMPTY;

    OneLine(Appearance appearance) {
        this.appearance = appearance;
        view.setManaged(false);
        getChildren().add(view);
    }

    void show(RichText text) {
        whole = text;
        requestLayout();
    }

    @Override
    protected double computePrefWidth(double height) {
        return 0;
    }

    @Override
    protected double computePrefHeight(double width) {
        return LINE_HEIGHT * appearance.textSize();
    }

    @Override
    protected void layoutChildren() {
        RichText fitting = whole.elided(getWidth(), appearance.textSize());
        if (!fitting.equals(fitted)) {
            fitted = fitting;
            view.show(fitting);
            view.applyCss();
        }
        double height = view.prefHeight(-1);
        view.resizeRelocate(0, (getHeight() - height) / 2, view.prefWidth(-1) + 1, height);
    }
}
