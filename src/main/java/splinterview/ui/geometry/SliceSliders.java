package splinterview.ui.geometry;

import atlantafx.base.theme.Styles;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import splinterview.explain.figure.Axis;
import splinterview.explain.figure.plot.Plot;
import splinterview.logic.Variable;
import splinterview.syntax.Printer;
import splinterview.ui.widgets.Controls;
import splinterview.ui.widgets.FormulaView;
import splinterview.ui.widgets.IntegerSlider;

/** A slider for each variable that the slice fixes; for many, one slider and a choice of its variable. */
final class SliceSliders extends VBox {
    private static final int MOST_ROWS = 2;

    /** A slider reaches so far each way, and takes a new middle when it is let go at an end. */
    private static final int REACH = 10;

    private final PlotModel model;
    private final List<Row> rows = new ArrayList<>();
    private List<Variable> fixed = List.of();

    SliceSliders(PlotModel model) {
        this.model = model;
        getStyleClass().add("slice-sliders");
        Controls.present(this, false);
        model.plot.addListener((property, before, plot) -> follow(plot));
    }

    private void follow(Optional<Plot> plot) {
        List<Variable> now = plot.map(Plot::fixed).orElse(List.of());
        if (!now.equals(fixed)) {
            fixed = now;
            rows.clear();
            if (now.size() <= MOST_ROWS) {
                now.forEach(variable -> rows.add(new Row(List.of(variable))));
            } else {
                rows.add(new Row(now));
            }
            getChildren().setAll(rows);
            Controls.present(this, !now.isEmpty());
        }
        rows.forEach(Row::follow);
    }

    private final class Row extends HBox {
        private final IntegerSlider slider = new IntegerSlider(this::moved);
        private final Label value = Controls.label("", "slice-value");
        private final FormulaView name = new FormulaView();
        private Variable variable;
        private BigInteger middle = BigInteger.ZERO;

        Row(List<Variable> choices) {
            variable = choices.get(0);
            getStyleClass().add("row");
            slider.getStyleClass().add(Styles.SMALL);
            slider.valueChangingProperty().addListener((property, before, changing) -> follow());
            getChildren().addAll(choices.size() == 1 ? name : chooser(choices), Controls.growing(slider), value);
        }

        private Node chooser(List<Variable> choices) {
            ComboBox<String> chooser = Controls.described(new ComboBox<>(), "The variable that the slider fixes");
            chooser.getItems().setAll(choices.stream().map(Printer::name).toList());
            chooser.getSelectionModel().selectFirst();
            chooser.getSelectionModel().selectedIndexProperty().addListener((property, before, index) -> {
                variable = choices.get(Math.max(0, index.intValue()));
                follow();
            });
            return chooser;
        }

        private void moved(long offset) {
            model.fix(variable, middle.add(BigInteger.valueOf(offset)));
        }

        void follow() {
            model.plot.get().ifPresent(plot -> {
                BigInteger now = plot.slice().point().value(variable);
                boolean truth = variable.kind() == Variable.Kind.BOOLEAN;
                name.show(Printer.WRITTEN.capped(12).text(variable), plot.locality());
                value.setText(truth ? (now.signum() == 0 ? "⊥" : "⊤") : Axis.numeral(now));
                slider.setAccessibleText("The value of " + Printer.name(variable) + " in the slice");
                if (!slider.isValueChanging()) {
                    place(now, truth);
                }
            });
        }

        private void place(BigInteger now, boolean truth) {
            if (truth) {
                middle = BigInteger.ZERO;
            } else if (now.subtract(middle).abs().compareTo(BigInteger.valueOf(REACH)) >= 0) {
                middle = now;
            }
            slider.show(
                    truth ? 0 : -REACH, truth ? 1 : REACH, now.subtract(middle).doubleValue());
        }
    }
}
