package splinterview.ui.splinters;

import java.util.Optional;
import java.util.OptionalInt;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.VBox;
import splinterview.explain.Phrase;
import splinterview.explain.exploration.experiment.Trial;
import splinterview.explain.figure.Figure;
import splinterview.explain.figure.Ink;
import splinterview.explain.figure.Point;
import splinterview.explain.figure.RichText;
import splinterview.syntax.MathText;
import splinterview.ui.canvas.FigureCanvas;
import splinterview.ui.canvas.Gestures;
import splinterview.ui.model.Workspace;
import splinterview.ui.widgets.Controls;
import splinterview.ui.widgets.OneLine;
import splinterview.ui.widgets.Showing;

/** The chart of a sweep, and under it the figures of one value. A click or an arrow key loads a value. */
final class SweepPlot extends BorderPane {
    private static final double CHART_TEXT = 0.92;

    private final Workspace workspace;
    private final SweepModel model;
    private final FigureCanvas canvas;
    private final OneLine figures;
    private final OneLine result;
    private Optional<SweepChart> chart = Optional.empty();
    private OptionalInt hovered = OptionalInt.empty();

    SweepPlot(Workspace workspace, SweepModel model) {
        this.workspace = workspace;
        this.model = model;
        canvas = new FigureCanvas(workspace.appearance());
        figures = new OneLine(workspace.appearance(), 1);
        result = new OneLine(workspace.appearance(), 1);
        VBox readout = Controls.column("readout", figures, result);
        canvas.setId("sweep-chart");
        canvas.setAccessibleText("Chart of the sweep. The left and right keys load the neighbouring values.");
        canvas.setFocusTraversable(true);
        canvas.setOnKeyPressed(this::press);
        new Gestures() {

            @Override
            public void click(Point point, int count) {
                canvas.requestFocus();
                indexAt(point).ifPresent(model::load);
            }

            @Override
            public void hover(Optional<Point> point) {
                hovered = point.map(SweepPlot.this::indexAt).orElse(OptionalInt.empty());
                paint();
            }
        }.listenTo(canvas);
        setCenter(canvas);
        setBottom(readout);
        Showing.refresh(
                this,
                this::refresh,
                model.sweep,
                model.trials.done,
                workspace.shownProperty(),
                workspace.appearance().scaleProperty(),
                canvas.widthProperty(),
                canvas.heightProperty());
    }

    /** Gives the chart the keyboard. */
    void focus() {
        canvas.requestFocus();
    }

    private OptionalInt indexAt(Point point) {
        return chart.map(shown -> shown.indexAt(point.x())).orElse(OptionalInt.empty());
    }

    private void press(KeyEvent key) {
        if (key.getCode() == KeyCode.LEFT || key.getCode() == KeyCode.RIGHT) {
            int by = key.getCode() == KeyCode.LEFT ? -1 : 1;
            hovered = OptionalInt.empty();
            model.load(model.current().orElse(-by) + by);
            key.consume();
        }
    }

    private void refresh() {
        double size = CHART_TEXT * workspace.appearance().textSize();
        chart = model.sweep
                .get()
                .filter(sweep -> canvas.getWidth() > 10 * size && canvas.getHeight() > 5 * size)
                .map(sweep -> new SweepChart(sweep, model.trials.done, canvas.getWidth(), canvas.getHeight(), size));
        paint();
    }

    private void paint() {
        OptionalInt current = model.current();
        canvas.show(chart.map(shown -> shown.figure(current, hovered)).orElse(Figure.EMPTY));
        int index = hovered.orElse(current.orElse(Integer.MAX_VALUE));
        if (index < model.trials.done.size() && model.sweep.get().isPresent()) {
            Trial trial = model.trials.done.get(index);
            figures.show(RichText.of(summary(index, trial).toString()));
            result.show(RichText.of(trial.result(), workspace.timeline().locality()));
        } else {
            figures.show(RichText.of("Point at a value to read it; click to load it.", Ink.MUTED));
            result.show(RichText.EMPTY);
        }
    }

    private MathText summary(int index, Trial trial) {
        return Phrase.of(
                "At {}: {} · {} · Pugh’s count {} · {}{}",
                model.sweep.get().orElseThrow().value(index),
                trial.verdict().word(),
                Phrase.count(trial.tried(), "splinter"),
                trial.pughsCount(),
                Phrase.count(trial.steps(), "step"),
                trial.size().isPresent() ? " · size " + trial.size().getAsLong() : "");
    }
}
