package splinterview.ui.bars;

import javafx.scene.layout.Region;
import splinterview.figure.RichText;
import splinterview.ui.model.Appearance;
import splinterview.ui.widgets.FormulaView;

/** A formula in large type on one line, cut short with an ellipsis where the room ends. */
final class OneLine extends Region {
    private static final double ENLARGED = 1.2;

    private final Appearance appearance;
    private final FormulaView view = new FormulaView();
    private RichText text = RichText.EMPTY;
    private RichText fitted = RichText.EMPTY;

    OneLine(Appearance appearance) {
        this.appearance = appearance;
        view.setStyle("-fx-font-size: " + ENLARGED + "em;");
        getChildren().add(view);
        setMinWidth(0);
        widthProperty().addListener((property, before, now) -> fit());
        appearance.scaleProperty().addListener((property, before, now) -> fit());
    }

    void show(RichText other) {
        text = other;
        fit();
    }

    private void fit() {
        RichText next = text.elided(Math.max(0, getWidth() - size()), size());
        if (!next.equals(fitted)) {
            fitted = next;
            view.show(next);
            view.applyCss();
        }
        requestLayout();
    }

    private double size() {
        return ENLARGED * appearance.textSize();
    }

    @Override
    protected double computePrefWidth(double height) {
        return 0;
    }

    @Override
    protected double computePrefHeight(double width) {
        return 1.5 * size();
    }

    @Override
    protected void layoutChildren() {
        double height = view.prefHeight(-1);
        view.resizeRelocate(0, snapPositionY((getHeight() - height) / 2), view.prefWidth(-1) + 1, height);
    }
}
