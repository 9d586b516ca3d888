package splinterview.explain.figure.plot;

import java.math.BigInteger;
import java.util.List;
import java.util.stream.Stream;
import splinterview.engine.SolverSettings;
import splinterview.explain.exploration.Place;
import splinterview.explain.exploration.SolutionSteps;
import splinterview.explain.figure.Ink;
import splinterview.explain.figure.Point;
import splinterview.explain.figure.Rect;
import splinterview.explain.figure.Shape;
import splinterview.explain.figure.Style;
import splinterview.explain.figure.Texts;
import splinterview.explain.geometry.Layer;
import splinterview.limits.Budget;
import splinterview.logic.Model;
import splinterview.logic.Problem;
import splinterview.testing.Solving;

/** Reads a drawn plot as a viewer would: from its shapes alone. */
record PlotReader(Plot.Drawn drawn) {
    static final Plot.Page PAGE = new Plot.Page(420, 400, 13, false);

    static PlotReader of(Plot plot) {
        return new PlotReader(plot.draw(PAGE, Budget.unlimited()));
    }

    static SolutionSteps solve(Problem problem, String... order) {
        return SolutionSteps.of(
                Solving.pair(problem, SolverSettings.DEFAULT.withOrder(List.of(order)), Budget.unlimited()));
    }

    static List<Plot> plots(SolutionSteps proofSteps, int step) {
        Place place = Place.at(step);
        return Pictures.of(proofSteps, place, Budget.unlimited()).stream()
                .map(scene -> Plot.of(scene, Pictures.locality(proofSteps, place)))
                .toList();
    }

    Grid grid() {
        return drawn.grid();
    }

    /** Every lattice point in view. */
    List<Model> lattice() {
        return grid().rows().stream()
                .flatMap(v -> grid().columns().stream().map(u -> grid().slice().at(u, v)))
                .toList();
    }

    /** The centres of the markers of one kind, at their usual size or larger. */
    List<Point> markers(Layer.Marker marker, Ink ink) {
        return drawn.figure().shapes().stream()
                .filter(shape -> switch (marker) {
                    case SQUARE -> shape instanceof Shape.Box box && box.style().stroke() == ink && box.radius() == 0;
                    case RING ->
                        shape instanceof Shape.Dot dot
                                && dot.style().stroke() == ink
                                && dot.radius() >= grid().radius();
                    default -> shape instanceof Shape.Dot dot && dot.style().equals(Style.filled(ink));
                })
                .map(shape -> shape.bounds().centre())
                .toList();
    }

    /** The lattice points that carry such a marker in the plot's area. */
    List<Model> marked(Layer.Marker marker, Ink ink) {
        return markers(marker, ink).stream()
                .filter(grid().area().grown(0.01)::contains)
                .map(grid()::nearest)
                .toList();
    }

    /** The columns that carry such a marker in the strip of this name. */
    List<BigInteger> inStrip(String name, Layer.Marker marker, Ink ink) {
        Rect label = texts().filter(text -> text.text().plain().equals(name))
                .findFirst()
                .orElseThrow()
                .bounds();
        return markers(marker, ink).stream()
                .filter(point -> label.y() <= point.y() && point.y() <= label.bottom())
                .map(point -> grid().across().nearest(point.x()))
                .sorted()
                .toList();
    }

    Stream<Shape.Text> texts() {
        return Texts.in(drawn.figure().shapes()).stream();
    }

    List<String> words() {
        return texts().map(text -> text.text().plain()).toList();
    }
}
