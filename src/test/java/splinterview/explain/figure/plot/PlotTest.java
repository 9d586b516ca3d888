package splinterview.explain.figure.plot;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import splinterview.engine.SearchStrategy;
import splinterview.engine.SolverSettings;
import splinterview.explain.exploration.Place;
import splinterview.explain.exploration.Runs;
import splinterview.explain.exploration.Sample;
import splinterview.explain.exploration.Samples;
import splinterview.explain.exploration.SolutionSteps;
import splinterview.explain.exploration.Timeline;
import splinterview.explain.figure.Ink;
import splinterview.explain.figure.Rect;
import splinterview.explain.figure.Shape;
import splinterview.explain.figure.Texts;
import splinterview.explain.geometry.Layer;
import splinterview.explain.geometry.Part;
import splinterview.limits.Budget;
import splinterview.logic.Constraint;
import splinterview.logic.Problem;
import splinterview.syntax.itp.Itp;
import splinterview.testing.Solving;

class PlotTest {
    private static final Problem EXAMPLE_4 = Itp.problem("x + 3y <= 2\nx - 3y <= -1", "x >= 0");

    private static List<Plot> atRule(SolutionSteps proofSteps, String rule) {
        Timeline timeline = proofSteps.timeline(Place.MAIN);
        int step = IntStream.range(0, timeline.size())
                .filter(i -> timeline.fact(i)
                        .filter(fact -> fact.justification().rule().equals(rule))
                        .isPresent())
                .findFirst()
                .orElseThrow();
        return PlotReader.plots(proofSteps, step);
    }

    @Test
    void exampleFourHasItsHoleAtZero() {
        List<Plot> plots = atRule(PlotReader.solve(EXAMPLE_4, "y", "x"), "Proj");
        PlotReader variables = PlotReader.of(plots.get(0));
        assertThat(variables.inStrip("real", Layer.Marker.RING, Ink.BAD)).containsExactly(BigInteger.ZERO);
        assertThat(variables.words())
                .contains("hole at x = 0", "i = 0", "i = 1", "x + 3y − 2 ≤ 0")
                .doesNotContain("i = 2");
        assertThat(plots.get(1).scene().layers(Layer.Line.class).stream()
                        .map(line -> line.label().toString()))
                .containsExactly("real: 3t₁ + 3t₂ ≤ 0", "convex: 3t₁ + 3t₂ + 4 ≤ 0", "dark: 3t₁ + 3t₂ + 4 ≤ 0");
    }

    @Test
    void theRootNamesEachShadowSimply() {
        SolutionSteps proofSteps = PlotReader.solve(EXAMPLE_4, "y", "x");
        assertThat(PlotReader.of(PlotReader.plots(proofSteps, proofSteps.size(Place.MAIN) - 1)
                                .get(0))
                        .words())
                .contains("A  x ≤ −1", "interpolant  x ≤ −1", "B  x ≥ 0");
    }

    @Test
    void theSliceStartsAtAHole() {
        Problem problem = Itp.problem("x + 5y + 2z <= 40\nx - 5y + z <= -301", "x + z >= 0\nz <= -200");
        PlotReader reader =
                PlotReader.of(atRule(PlotReader.solve(problem, "y"), "Proj").get(0));
        assertThat(reader.drawn().plot().fixed()).hasSize(1);
        assertThat(reader.inStrip("real", Layer.Marker.RING, Ink.BAD)).isNotEmpty();
    }

    @Test
    void aBoundSlidesFromWhereItWasToTheLattice() {
        Plot tighten = atRule(PlotReader.solve(Itp.problem("2x + 4y <= 3", "x + 2y >= 2")), "Tighten")
                .get(0);
        Function<Double, Shape> line =
                progress -> PlotReader.of(tighten.at(progress)).drawn().figure().shapes().stream()
                        .filter(shape -> shape instanceof Shape.Polyline drawn
                                && drawn.style().equals(PlotStyles.line(Part.RESULT, 13)))
                        .findFirst()
                        .orElseThrow();
        Grid grid = PlotReader.of(tighten).grid();
        Function<String, HalfPlane> edge = text -> grid.edge(((Constraint) Itp.formula(text)).term());
        assertThat(((Shape.Polyline) line.apply(0.0)).points())
                .allMatch(end -> Math.abs(edge.apply("2x + 4y <= 3").at(end)) < 1e-6);
        assertThat(((Shape.Polyline) line.apply(1.0)).points())
                .allMatch(end -> Math.abs(edge.apply("2x + 4y <= 2").at(end)) < 1e-6);
    }

    @Test
    void onlyAnUnboundedRegionGetsChevrons() {
        Function<String, Long> chevrons = a -> {
            SolutionSteps proofSteps = PlotReader.solve(Itp.problem(a, "x + y >= -5"));
            PlotReader reader = PlotReader.of(PlotReader.plots(proofSteps, proofSteps.size(Place.MAIN) - 1)
                    .get(0));
            return reader.drawn().figure().shapes().stream()
                    .filter(shape ->
                            shape instanceof Shape.Polyline line && line.style().stroke() == Ink.MUTED)
                    .count();
        };
        assertThat(chevrons.apply("x - y <= 3")).isPositive();
        assertThat(chevrons.apply("x - y <= 3\ny <= 1000")).isZero();
    }

    @Test
    void aHoleStaysInPlaceFarFromTheOrigin() {
        BigInteger far = BigInteger.TEN.pow(40);
        Problem problem = Itp.problem("(x - " + far + ") + 3y <= 2\n(x - " + far + ") - 3y <= -1", "x >= " + far);
        PlotReader reader = PlotReader.of(
                atRule(PlotReader.solve(problem, "y", "x"), "Proj").get(0));
        assertThat(reader.inStrip("real", Layer.Marker.RING, Ink.BAD)).containsExactly(far);
    }

    @Test
    void everyStepOfEverySampleHasPicturesThatFitTheirPaneWithNoLabelsOverlapping() {
        // The geometry's pane in a window of 1024×768, and in one of 1600×960.
        List<Plot.Page> panes = List.of(new Plot.Page(282, 272, 13, true), new Plot.Page(480, 410, 13, true));
        for (Sample sample : Samples.all()) {
            SolutionSteps proofSteps = Runs.steps(sample.exploration());
            for (int step = 0; step < proofSteps.size(Place.MAIN); step++) {
                for (Plot plot : PlotReader.plots(proofSteps, step)) {
                    panes.forEach(pane -> check(new PlotReader(plot.draw(pane, Budget.unlimited()))));
                }
            }
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "'';''",
                "false;x >= 0",
                "x <= 0, x >= 1;y = 2",
                "1 <= 0;true",
                "2x = 1;y <= 0",
                "x <= 5;x >= 1000000000000000000000000000000000000000000000000000000000",
                "1000000000001x - 999999999999y <= 5, 1000000000001x - 999999999999y >= 4;0 <= x <= 1000",
                "a + b + c + d + e + f + g + h <= 3, a >= b;a + b + c + d + e + f + g + h >= 4",
                "(p or x >= 3) and (not p or x >= 5);x <= 2",
                "p;not p",
                "x != 3, 3 <= x <= 4;2 | x + 1",
                "x + y <= 3;x - y >= 7"
            })
    void soHasEveryStepOfAnAwkwardPair(String a, String b) {
        for (SearchStrategy strategy : List.of(SearchStrategy.AUTO, SearchStrategy.FAST)) {
            drawAll(
                    SolutionSteps.of(Solving.pair(
                            Itp.problem(a, b), SolverSettings.DEFAULT.withStrategy(strategy), Budget.unlimited())),
                    25);
        }
    }

    @Test
    void coefficientsBeyondFloatingPointDoNoHarm() {
        BigInteger huge = BigInteger.TEN.pow(400);
        drawAll(
                PlotReader.solve(Itp.problem(huge + "x + " + huge.add(BigInteger.ONE) + "y <= 1\ny >= 0", "x >= 1")),
                25);
    }

    @Test
    void anyZoomCanBeDrawn() {
        SolutionSteps proofSteps = PlotReader.solve(EXAMPLE_4, "y", "x");
        List<Plot> plots = new ArrayList<>(atRule(proofSteps, "Proj"));
        plots.add(PlotReader.plots(proofSteps, proofSteps.size(Place.MAIN) - 1).get(0));
        for (Plot plot : plots) {
            for (double factor : new double[] {1e9, 0.1, 1e-3, 1e-18, 1e-300}) {
                check(plot.with(plot.frame().zoomed(factor, 1, 1)));
            }
            assertThat(PlotReader.of(plot.with(plot.frame().zoomed(1e-3, 0, 0))).words())
                    .anyMatch(text -> text.contains("zoom in"));
        }
    }

    /** Draws so many steps, spread over the run, and its last. */
    private static void drawAll(SolutionSteps proofSteps, int most) {
        int size = proofSteps.size(Place.MAIN);
        for (int step = size - 1; step >= -1; step -= 1 + size / most) {
            assertThat(PlotReader.plots(proofSteps, step)).isNotEmpty().allSatisfy(PlotTest::check);
        }
    }

    private static void check(Plot plot) {
        check(PlotReader.of(plot));
    }

    private static void check(PlotReader reader) {
        Plot plot = reader.drawn().plot();
        assertThat(Texts.overlapping(reader.drawn().figure().shapes()))
                .as("%s", plot.scene().title())
                .isEmpty();
        Rect page = reader.drawn().figure().bounds().grown(3);
        List<Shape> shapes = reader.drawn().figure().shapes();
        assertThat(shapes).as("%s", plot.scene().title()).allMatch(shape -> page.contains(shape.bounds()));
        assertThat(Texts.flat(shapes)
                        .filter(shape -> reader.grid().area().x() < 0
                                || reader.grid().area().intersects(shape.bounds())))
                .as("%s", plot.scene().title())
                .anyMatch(shape ->
                        !(shape instanceof Shape.Polyline line) || line.style().width() != 1);
    }
}
