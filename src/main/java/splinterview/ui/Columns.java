package splinterview.ui;

import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.control.SplitPane;
import javafx.scene.layout.Region;

/** The input, the main view and the side. The outer two can be put away, and come back as wide as they were. */
final class Columns extends SplitPane {
    private static final double PAIR_ENDS = 0.18;
    private static final double SCRIPT_ENDS = 0.26;

    final BooleanProperty inputShown = new SimpleBooleanProperty(true);
    final BooleanProperty sideShown = new SimpleBooleanProperty(true);

    private final Region input;
    private final Region side;
    private boolean wide;
    private double inputEnds = PAIR_ENDS;
    private double sideBegins = 0.695;

    Columns(Region input, Region main, Region side) {
        super(input, main, side);
        this.input = input;
        this.side = side;
        for (Region column : new Region[] {input, main, side}) {
            column.setMinSize(0, 0);
        }
        inputShown.addListener((property, before, shown) -> arrange());
        sideShown.addListener((property, before, shown) -> arrange());
        setDividerPositions(inputEnds, sideBegins);
    }

    /** Makes the input wider for a script's long lines, or as narrow as at first. */
    void fitInput(boolean script) {
        inputEnds = script ? SCRIPT_ENDS : PAIR_ENDS;
        if (getItems().contains(input)) {
            setDividerPosition(0, inputEnds);
        }
    }

    /** Lends the side's room to the main view, or gives it back. */
    void widen(boolean wanted) {
        if (wanted != wide) {
            wide = wanted;
            arrange();
        }
    }

    private void arrange() {
        double[] dividers = getDividerPositions();
        inputEnds = getItems().contains(input) ? dividers[0] : inputEnds;
        sideBegins = getItems().contains(side) ? dividers[dividers.length - 1] : sideBegins;
        keep(input, inputShown.get(), 0);
        keep(side, sideShown.get() && !wide, getItems().size());
        if (getItems().contains(input)) {
            setDividerPosition(0, inputEnds);
        }
        if (getItems().contains(side)) {
            setDividerPosition(getItems().size() - 2, sideBegins);
        }
    }

    private void keep(Region column, boolean shown, int index) {
        if (!shown) {
            getItems().remove(column);
        } else if (!getItems().contains(column)) {
            getItems().add(index, column);
        }
    }
}
