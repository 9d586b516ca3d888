package splinterview.ui.widgets;

import java.util.List;
import javafx.scene.layout.Region;
import splinterview.explain.figure.RichText;
import splinterview.ui.model.Appearance;

/** Mathematics on one line, cut short with an ellipsis where the room ends. It asks for no width of its own. */
public final class OneLine extends Region {
    private static final double LINE_HEIGHT = 1.3;

    private final Appearance appearance;
    private final double enlarged;
    private final FormulaView view = new FormulaView();
    private RichText whole = RichText.EMPTY;
    private List<FormulaLink> links = List.of();
    private RichText fitted = RichText.EMPTY;

    /** In type so many times the ordinary size. */
    public OneLine(Appearance appearance, double enlarged) {
        this.appearance = appearance;
        this.enlarged = enlarged;
        view.setStyle("-fx-font-size: " + enlarged + "em;");
        getChildren().add(view);
        setMinWidth(0);
    }

    /** Makes ranges of the whole text clickable. */
    public void link(List<FormulaLink> ranges) {
        links = ranges;
        view.link(ranges);
    }

    public void show(RichText text) {
        link(List.of());
        whole = text;
        requestLayout();
    }

    private double size() {
        return enlarged * appearance.textSize();
    }

    @Override
    protected double computePrefWidth(double height) {
        return 0;
    }

    @Override
    protected double computePrefHeight(double width) {
        return LINE_HEIGHT * size();
    }

    @Override
    protected void layoutChildren() {
        RichText fitting = whole.elided(getWidth(), size());
        if (!fitting.equals(fitted)) {
            fitted = fitting;
            view.show(fitting);
            view.link(links);
            view.applyCss();
        }
        double height = view.prefHeight(-1);
        view.resizeRelocate(0, snapPositionY((getHeight() - height) / 2), view.prefWidth(-1) + 1, height);
    }
}
