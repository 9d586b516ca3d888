package splinterview.ui.dependencies;

import javafx.geometry.Pos;
import javafx.scene.Cursor;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import org.kordamp.ikonli.feather.Feather;
import splinterview.explain.figure.Point;
import splinterview.ui.canvas.Gestures;
import splinterview.ui.model.Workspace;
import splinterview.ui.widgets.Controls;
import splinterview.ui.widgets.Showing;
import splinterview.ui.widgets.Theme;

/** The derivation at the chosen level of detail, dead ends included, with each step once. A click selects a step, and lights what it rests on. */
public final class DependenciesView extends BorderPane {

    final DependenciesModel model;
    final GraphCanvas canvas = new GraphCanvas();

    public DependenciesView(Workspace workspace) {
        model = new DependenciesModel(workspace);
        getStyleClass().add("dependencies-view");
        getStylesheets().add(Theme.sheet("dependencies"));
        setMinSize(0, 0);
        Label absence = Controls.paragraph("", "placeholder-text");
        absence.textProperty().bind(model.absence);
        absence.visibleProperty().bind(model.absence.isNotEqualTo(""));
        canvas.visibleProperty().bind(absence.visibleProperty().not());
        canvas.setAccessibleText("The derivation as a graph. The timeline's keys move the selection.");
        Label thinned = Controls.label("Too much to draw at once: some steps or links are left out", "badge", "warn");
        thinned.visibleProperty().bind(canvas.thinned);
        StackPane.setAlignment(thinned, Pos.BOTTOM_LEFT);
        Label extent = Controls.label("", "extent");
        extent.textProperty().bind(model.extent);
        model.extent.subscribe(text -> Controls.present(extent, !text.isEmpty()));
        setTop(bar());
        setBottom(extent);
        setCenter(new StackPane(canvas, absence, thinned));

        model.picture.addListener((property, before, picture) -> picture.ifPresent(canvas::show));
        canvas.layoutBoundsProperty()
                .addListener((property, before, now) -> model.resize(now.getWidth(), now.getHeight()));
        model.listenTo(canvas);
        model.listenToKeys(canvas);
        canvas.setOnMouseMoved(event -> canvas.setCursor(
                model.at(new Point(event.getX(), event.getY())).isPresent() ? Cursor.HAND : Cursor.DEFAULT));
        Showing.refresh(
                this,
                model::refresh,
                workspace.shownProperty(),
                workspace.placeProperty(),
                workspace.detailProperty(),
                workspace.neededOnlyProperty(),
                workspace.appearance().darkProperty(),
                workspace.appearance().scaleProperty());
    }

    private HBox bar() {
        FlowPane legend = new FlowPane(
                Controls.label("from A", "key", "from-a"),
                Controls.label("from B", "key", "from-b"),
                Controls.label("from both", "key", "from-both"),
                Controls.label("dead end", "key", "dead-end"));
        legend.getStyleClass().add("legend");
        Button fit = Controls.iconButton(Feather.MAXIMIZE, "Show the whole graph", model::fit);
        fit.setId("graph-fit");
        return Controls.bar(
                Controls.growing(legend),
                Controls.iconButton(Feather.ZOOM_OUT, "Zoom out", () -> zoom(1 / Gestures.ZOOM_STEP)),
                Controls.iconButton(Feather.ZOOM_IN, "Zoom in", () -> zoom(Gestures.ZOOM_STEP)),
                Controls.iconButton(Feather.CROSSHAIR, "Go to the current step", model::showCurrent),
                fit);
    }

    private void zoom(double factor) {
        model.zoom(factor, new Point(canvas.getWidth() / 2, canvas.getHeight() / 2));
    }
}
