package splinterview.ui.geometry;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import javafx.beans.property.BooleanProperty;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.RadioMenuItem;
import javafx.scene.control.SeparatorMenuItem;
import splinterview.explain.figure.plot.Plot;
import splinterview.explain.geometry.Slice;
import splinterview.logic.Variable;
import splinterview.syntax.Printer;
import splinterview.ui.canvas.Gestures;
import splinterview.ui.widgets.Controls;

/** Chooses the plot's axes, and holds the commands that the mouse has gestures for. */
final class AxesMenu extends MenuButton {
    /** A longer menu would be of no use, and slow to open. */
    private static final int MOST_VARIABLES = 200;

    private final PlotModel model;
    private final Menu across = new Menu("Across");
    private final Menu up = new Menu("Up");

    AxesMenu(PlotModel model, BooleanProperty legend) {
        this.model = model;
        setId("plot-axes");
        setText("Axes");
        setMinWidth(USE_PREF_SIZE);
        getStyleClass().add(Styles.FLAT);
        setTooltip(Controls.tooltip("Choose the axes, zoom, or hide the legend"));
        CheckMenuItem keyed = new CheckMenuItem("Legend");
        keyed.selectedProperty().bindBidirectional(legend);
        getItems()
                .addAll(
                        across,
                        up,
                        new SeparatorMenuItem(),
                        Controls.menuItem("Zoom in", () -> model.zoom(Gestures.ZOOM_STEP)),
                        Controls.menuItem("Zoom out", () -> model.zoom(1 / Gestures.ZOOM_STEP)),
                        keyed);
        setOnShowing(event -> model.plot.get().ifPresent(this::fill));
    }

    private void fill(Plot plot) {
        List<Variable> variables = plot.scene().variables().stream()
                .filter(variable -> variable.kind() != Variable.Kind.BOOLEAN)
                .limit(MOST_VARIABLES)
                .toList();
        Slice now = plot.slice();
        across.getItems().clear();
        up.getItems().clear();
        for (Variable variable : variables) {
            String name = Printer.name(variable);
            Optional<Variable> present = Optional.of(variable);
            across.getItems().add(choice(name, now.across().equals(variable), slice -> slice.withAcross(variable)));
            up.getItems().add(choice(name, now.up().equals(present), slice -> slice.withUp(present)));
        }
        up.getItems().add(choice("None: a number line", now.up().isEmpty(), slice -> slice.withUp(Optional.empty())));
        across.setDisable(variables.size() < 2);
        up.setDisable(variables.size() < 2);
    }

    private MenuItem choice(String name, boolean chosen, UnaryOperator<Slice> change) {
        RadioMenuItem item = new RadioMenuItem(name);
        item.setSelected(chosen);
        item.setMnemonicParsing(false);
        item.setOnAction(event -> model.chooseAxes(change));
        return item;
    }
}
