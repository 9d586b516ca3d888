package splinterview.ui.geometry;

import java.util.List;
import java.util.Optional;
import javafx.beans.binding.Bindings;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.feather.Feather;
import splinterview.explain.figure.plot.Plot;
import splinterview.explain.geometry.Scene;
import splinterview.logic.Locality;
import splinterview.ui.model.Appearance;
import splinterview.ui.widgets.Controls;
import splinterview.ui.widgets.Theme;

/** An interactive plot of a scene: pan, zoom, a choice of axes, slice sliders, and a card for the hovered point. */
public final class PlotPane extends BorderPane {
    final PlotModel model;
    final PlotCanvas canvas;

    private final FlowPane leading = new FlowPane();

    public PlotPane(Appearance appearance) {
        model = new PlotModel(appearance);
        canvas = new PlotCanvas(model, appearance);
        getStyleClass().add("plot-pane");
        getStylesheets().add(Theme.sheet("geometry"));
        Button fit = Controls.iconButton(Feather.MAXIMIZE, "Frame what matters (double-click the plot)", model::fit);
        fit.setId("plot-fit");
        AxesMenu axes = new AxesMenu(model, canvas.legend);
        Label hint = Controls.label("drag to turn", "caption");
        Controls.present(hint, false);
        model.plot.addListener((property, before, plot) -> {
            boolean spatial = plot.flatMap(shown -> shown.scene().solid()).isPresent();
            Controls.present(axes, !spatial);
            Controls.present(hint, spatial);
        });
        HBox bar = Controls.bar(Controls.growing(leading), hint, axes, fit);
        leading.setAlignment(Pos.CENTER_LEFT);
        leading.setPrefWrapLength(0);
        // The bar's text follows the text size only as far as one row of it still fits.
        bar.styleProperty()
                .bind(Bindings.createStringBinding(
                        () -> "-fx-font-size: "
                                + Math.round(Math.min(0.92 * appearance.textSize(), Math.max(11, getWidth() / 26)))
                                + "px;",
                        widthProperty(),
                        appearance.scaleProperty()));
        setMinSize(0, 0);
        setTop(bar);
        setCenter(canvas);
        setBottom(new SliceSliders(model));
    }

    /**
     * Moves on to a scene, in its own slice and framed on what matters.
     *
     * @param sameView whether to leave the axes, slice and frame as they are instead, so that a change can be seen
     */
    public void show(Scene scene, Locality locality, boolean sameView) {
        if (!(sameView && model.update(scene, locality))) {
            model.show(scene, locality, false);
        }
    }

    /** Says why there is no plot. */
    public void fail(String reason) {
        model.fail(reason);
    }

    /** Puts the owner's controls at the left of the bar. */
    public void lead(List<? extends Node> controls) {
        leading.getChildren().setAll(controls);
    }

    /** What is shown. */
    public Optional<Plot> plot() {
        return model.plot.get();
    }
}
