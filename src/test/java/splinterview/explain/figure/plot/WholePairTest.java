package splinterview.explain.figure.plot;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.geom.Path2D;
import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import splinterview.explain.exploration.Exploration;
import splinterview.explain.exploration.Place;
import splinterview.explain.exploration.Runs;
import splinterview.explain.exploration.SolutionSteps;
import splinterview.explain.exploration.Source;
import splinterview.explain.figure.Ink;
import splinterview.explain.figure.Point;
import splinterview.explain.figure.Rect;
import splinterview.explain.figure.Shape;
import splinterview.explain.geometry.Layer;
import splinterview.explain.geometry.Part;
import splinterview.explain.geometry.PointSet;
import splinterview.explain.geometry.Scene;
import splinterview.explain.geometry.Shadows;
import splinterview.explain.geometry.Slice;
import splinterview.limits.Budget;
import splinterview.logic.Assertion;
import splinterview.logic.Constraint;
import splinterview.logic.Formula;
import splinterview.logic.Locality;
import splinterview.logic.Model;
import splinterview.logic.Problem;
import splinterview.logic.Term;
import splinterview.logic.Variable;
import splinterview.syntax.MathText;
import splinterview.syntax.itp.Itp;

/** The last picture of a proof tells the truth about A, B and the interpolant. */
class WholePairTest {
    private static PlotReader last(String a, String b) {
        SolutionSteps proofSteps = PlotReader.solve(Itp.problem(a, b));
        return PlotReader.of(
                PlotReader.plots(proofSteps, proofSteps.size(Place.MAIN) - 1).get(0));
    }

    private static boolean says(PlotReader reader, String words) {
        return String.join(" ", reader.words()).contains(words);
    }

    @Test
    void anOutlineThatSticksOutOfTheInterpolantIsExplained() {
        Problem problem = Itp.problem("2x + y <= 1, 2x - y <= 0, x >= -3", "x >= 1, y >= -9");
        Function<String, PlotReader> with = interpolant -> PlotReader.of(Plot.of(
                Shadows.scene(problem, List.of(new Shadows.Named("I", Itp.formula(interpolant))), Budget.unlimited()),
                problem.locality()));
        // A's corner is at x = 1/4.
        assertThat(says(with.apply("x <= 0"), "Outlines are over the reals")).isTrue();
        assertThat(says(with.apply("4x <= 1"), "Outlines are over the reals")).isFalse();
    }

    @Test
    void theFrameHoldsAPointOfEachSide() {
        for (int seed = 0; seed < 30; seed++) {
            Random random = new Random(seed);
            int far = random.nextInt(2_000) - 1_000;
            int gap = 1 + random.nextInt(12);
            String a = "x <= " + far + ", " + (2 + random.nextInt(3)) + " | x + " + random.nextInt(3) + ", x >= "
                    + (far - 500);
            PlotReader reader = last(a, "x >= " + (far + gap) + " or x <= " + (far - 900));
            assertThat(reader.markers(Layer.Marker.DOT, Ink.A)).as(a).isNotEmpty();
            assertThat(reader.markers(Layer.Marker.SQUARE, Ink.B)).as(a).isNotEmpty();
        }
    }

    @Test
    void variablesThatNoSliceCouldFixAreProjectedAway() {
        Problem problem = Itp.problem("x + y <= 0, z = 0", "x + y >= 1, z = 5");
        Scene scene =
                Shadows.scene(problem, List.of(new Shadows.Named("I", Itp.formula("x + y <= 0"))), Budget.unlimited());
        PlotReader reader = PlotReader.of(Plot.of(scene, problem.locality()));
        assertThat(reader.drawn().plot().fixed()).isEmpty();
        assertThat(reader.marked(Layer.Marker.DOT, Ink.A)).isNotEmpty();
        assertThat(reader.marked(Layer.Marker.SQUARE, Ink.B)).isNotEmpty();
    }

    @Test
    void aSetThatIsTooCostlyGivesWayToTheOthersOrToWords() {
        Variable x = Variable.integer("x");
        Variable y = Variable.integer("y");
        // Each test of a point evaluates thousands of atoms.
        Formula heavy = Formula.or(IntStream.range(0, 6_000)
                .mapToObj(i -> Constraint.zero(Term.of(x).plus(Term.of(y)).plus(100 + i)))
                .toList());
        Layer costly = new Layer.Points(PointSet.of(heavy), Part.A, Layer.Marker.DOT, "A", MathText.EMPTY);
        Layer cheap =
                new Layer.Points(PointSet.of(Itp.formula("x >= y")), Part.B, Layer.Marker.SQUARE, "B", MathText.EMPTY);
        Function<List<Layer>, PlotReader> plot = layers -> PlotReader.of(Plot.of(
                new Scene("", MathText.of("Title"), Slice.on(List.of(x, y), Model.EMPTY), layers, List.of()),
                new Locality(Set.of(x, y), Set.of(x, y))));

        PlotReader both = plot.apply(List.of(costly, cheap));
        assertThat(both.words()).contains("Too costly to plot: A.").doesNotContain("?");
        assertThat(both.marked(Layer.Marker.SQUARE, Ink.B)).isNotEmpty();
        assertThat(plot.apply(List.of(costly)).words()).containsExactly("Title", "Too costly to plot: A.");
    }

    @Test
    void aCoarsePlaneShowsADisjunctionExactly() {
        Problem problem = Itp.problem("x <= -200, y <= 0", "x >= 200, y >= 300");
        Formula interpolant = Itp.formula("x + y <= 0 or (x <= 100 and y <= 250)");
        PlotReader reader = PlotReader.of(Plot.of(
                Shadows.scene(problem, List.of(new Shadows.Named("I", interpolant)), Budget.unlimited()),
                problem.locality()));
        assertThat(reader.grid().isFine()).isFalse();
        List<List<Point>> cells = reader.drawn().figure().shapes().stream()
                .flatMap(shape ->
                        shape instanceof Shape.Polyline cell && cell.style().fill() == Ink.INTERPOLANT
                                ? Stream.of(cell.points())
                                : Stream.empty())
                .toList();
        Random random = new Random(1);
        Rect area = reader.grid().area().grown(-5);
        for (int i = 0; i < 300; i++) {
            Model point = reader.grid()
                    .nearest(new Point(
                            area.x() + random.nextDouble() * area.width(),
                            area.y() + random.nextDouble() * area.height()));
            Point at = reader.grid().place(point).plus(-0.001, 0.001);
            assertThat(cells.stream().anyMatch(cell -> holds(cell, at)))
                    .as("%s", point)
                    .isEqualTo(point.satisfies(interpolant));
        }
    }

    private static boolean holds(List<Point> polygon, Point point) {
        Path2D path = new Path2D.Double();
        path.moveTo(polygon.get(0).x(), polygon.get(0).y());
        polygon.forEach(corner -> path.lineTo(corner.x(), corner.y()));
        return path.contains(point.x(), point.y());
    }

    @Test
    void propositionsGetWordsAndNoLine() {
        PlotReader reader = last("p and q", "not p");
        assertThat(says(reader, "no lattice to plot")).isTrue();
        assertThat(reader.words()).contains("interpolant  p");
        assertThat(reader.drawn().figure().shapes()).allMatch(Shape.Text.class::isInstance);
    }

    @Test
    void aLaterCutShowsTheUsersPrefixAndNotTheEarlierInterpolant() {
        Source sequence = new Source.Sequence("part a: y = 3\npart b: x = y\npart c: x <= -1", 1);
        SolutionSteps proofSteps = Runs.steps(Exploration.of(sequence));
        assertThat(proofSteps.solution().run().problem().a()).contains(Assertion.of(Itp.formula("y >= 3")));
        assertThat(PlotReader.of(PlotReader.plots(proofSteps, proofSteps.size(Place.MAIN) - 1)
                                .get(0))
                        .words())
                .contains("A  x = 3");
    }

    @Test
    void aPathIsFramedAndNumberedInOrder() {
        Variable x = Variable.integer("x");
        Variable y = Variable.integer("y");
        List<Model> states = IntStream.range(0, 4)
                .mapToObj(i ->
                        Model.EMPTY.with(x, BigInteger.valueOf(20 + 3L * i)).with(y, BigInteger.valueOf(2L * i)))
                .toList();
        for (List<Variable> axes : List.of(List.of(x, y), List.of(x))) {
            Scene scene = new Scene(
                    "",
                    MathText.EMPTY,
                    Slice.on(axes, states.get(0)),
                    List.of(new Layer.Path(states, Part.HOLE, "run")),
                    List.of());
            PlotReader reader = PlotReader.of(Plot.of(scene, new Locality(Set.of(x, y), Set.of())));
            List<Shape.Text> numbers = reader.texts()
                    .filter(text -> text.text().spans().stream().anyMatch(span -> span.ink() == Ink.BAD))
                    .filter(text -> !text.text().plain().equals("run"))
                    .toList();
            assertThat(numbers.stream().map(text -> text.text().plain())).containsExactly("0", "1", "2", "3");
            assertThat(numbers.stream().map(Shape.Text::x).toList()).isSorted();
        }
    }
}
