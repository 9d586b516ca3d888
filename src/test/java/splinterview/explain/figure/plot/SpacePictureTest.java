package splinterview.explain.figure.plot;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import splinterview.explain.exploration.Runs;
import splinterview.explain.exploration.Samples;
import splinterview.explain.exploration.SolutionSteps;
import splinterview.explain.figure.Figure;
import splinterview.explain.figure.Ink;
import splinterview.explain.figure.Rect;
import splinterview.explain.figure.Shape;
import splinterview.explain.figure.Style;
import splinterview.explain.figure.Texts;
import splinterview.explain.geometry.Notation;
import splinterview.explain.geometry.Scenes;
import splinterview.limits.Budget;
import splinterview.logic.Constraint;
import splinterview.logic.Locality;
import splinterview.logic.Side;
import splinterview.logic.Term;
import splinterview.logic.Variable;
import splinterview.proof.Fact;
import splinterview.proof.Hypothesis;
import splinterview.search.Step;
import splinterview.syntax.itp.Itp;
import splinterview.testing.Generator;

/** The picture in three variables, and the motion of a step. */
class SpacePictureTest {
    private static final List<Variable> AXES = Generator.variables("x", "y", "z");
    private static final String TETRAHEDRON = "2x + y + 3z <= 5, -3x + y + 3z <= 8, -4y + 3z <= 9, y - 3z <= -1";

    private static Plot at(SolutionSteps proofSteps, String title) {
        return PlotReader.plots(proofSteps, Runs.step(proofSteps, title)).get(0);
    }

    private static long dots(Plot plot, Predicate<Shape.Dot> kind) {
        return PlotReader.of(plot).drawn().figure().shapes().stream()
                .filter(shape -> shape instanceof Shape.Dot dot && kind.test(dot))
                .count();
    }

    @Test
    void itMarksThePointsAndHolesThatEnumerationFinds() {
        int allHoles = 0;
        for (int seed = 0; seed < 25; seed++) {
            Random random = new Random(seed);
            // ax + by + cz ≤ d: three upper bounds on z, and one lower.
            int[][] bounds = {
                {2, 1 + random.nextInt(2), 3, 4 + random.nextInt(3)},
                {-2 - random.nextInt(2), 1, 2, 4 + random.nextInt(3)},
                {random.nextInt(2), -5, 3, 4 + random.nextInt(3)},
                {0, random.nextInt(2), -5, -random.nextInt(3)}
            };
            int points = 0;
            int covered = 0;
            int holes = 0;
            for (int x = -12; x <= 12; x++) {
                for (int y = -12; y <= 12; y++) {
                    int fitting = heights(bounds, x, y, 1);
                    points += fitting;
                    covered += Math.min(1, fitting);
                    holes += fitting == 0 && heights(bounds, x, y, 30) > 0 ? 1 : 0;
                }
            }
            Plot plot = projecting(bounds);
            assertThat(plot.scene().solid().orElseThrow().whole()).isTrue();
            assertThat(dots(plot, dot -> dot.style().equals(Style.filled(Ink.TEXT))))
                    .isEqualTo(points + covered);
            assertThat(dots(plot, dot -> dot.style().stroke() == Ink.BAD)).isEqualTo(holes);
            allHoles += holes;
        }
        assertThat(allHoles).isGreaterThan(25);
    }

    /** How many multiples of 1/denominator fit between the bounds over (x, y). */
    private static int heights(int[][] bounds, int x, int y, int denominator) {
        return (int) IntStream.rangeClosed(-12 * denominator, 12 * denominator)
                .filter(n ->
                        Arrays.stream(bounds).allMatch(b -> (b[0] * x + b[1] * y - b[3]) * denominator + b[2] * n <= 0))
                .count();
    }

    /** The first picture of projecting z, with no tightening before it. */
    private static Plot projecting(int[][] bounds) {
        List<Fact> facts = Arrays.stream(bounds)
                .map(b -> Constraint.atMostZero(IntStream.range(0, 3)
                        .mapToObj(i -> Term.of(AXES.get(i)).times(BigInteger.valueOf(b[i])))
                        .reduce(Term.constant(-b[3]), Term::plus)))
                .map(bound -> Fact.hypothesis(new Hypothesis(bound, Side.A, bound, 0)))
                .toList();
        Fact sum = Fact.sum(
                BigInteger.valueOf(5), facts.get(0), BigInteger.valueOf(3), facts.get(3), Optional.of(AXES.get(2)));
        Step step = new Step(new Step.Derive(sum), facts, Optional.empty());
        return Plot.of(
                new Scenes(List.of(step), Notation.PLAIN, Budget.unlimited())
                        .of(0)
                        .get(0),
                new Locality(Set.copyOf(AXES), Set.of()));
    }

    @Test
    void fromEverySideItFitsItsPageAndNoLabelsOverlap() {
        SolutionSteps proofSteps = PlotReader.solve(Itp.problem(TETRAHEDRON, "2x + y >= 6"), "z");
        SolutionSteps open = PlotReader.solve(Itp.problem("x + 3z <= 2 + y, x - 3z <= -1 + y", "x >= y"), "z");
        List<Plot> unbounded = PlotReader.plots(open, Runs.step(open, "Proj"));
        for (Plot plot : List.of(
                at(proofSteps, "Proj"), at(proofSteps, "Splinter i = 1"), unbounded.get(unbounded.size() - 1))) {
            assertThat(plot.scene().name()).isEqualTo("3D");
            for (int i = 0; i < 40; i++) {
                Figure figure = PlotReader.of(plot.with(new Turn(0.47 * i, 0.4 * (i % 5))))
                        .drawn()
                        .figure();
                assertThat(figure.shapes()).allMatch(shape -> figure.bounds().contains(shape.bounds()));
                assertThat(Texts.overlapping(figure.shapes())).isEmpty();
            }
        }
    }

    @Test
    void splintersComeOneByOneUnlessThePictureBeforeHadThem() {
        Plot space = at(PlotReader.solve(Itp.problem(TETRAHEDRON, "2x + y >= 6"), "z"), "Splin:");
        Plot plane = at(Runs.steps(Samples.welcome()), "Splin:");
        Function<Plot, Long> splinters = plot -> PlotReader.of(plot).drawn().figure().shapes().stream()
                .filter(shape ->
                        shape instanceof Shape.Polyline line && line.style().stroke() == Ink.SPLINTER)
                .count();
        for (Plot plot : List.of(space, plane)) {
            assertThat(Stream.of(0.0, 0.7, 1.0).map(plot::at).map(splinters)).containsExactly(0L, 1L, 2L);
            assertThat(splinters.apply(plot.after(plot.scene()).at(0))).isEqualTo(2);
        }
    }

    @Test
    void aRegionFallsOntoItsShadow() {
        Plot plot = at(Runs.steps(Samples.welcome()), "Proj");
        Function<Double, List<Rect>> falling = progress -> Texts.flat(
                        PlotReader.of(plot.at(progress)).drawn().figure().shapes())
                .filter(shape ->
                        shape instanceof Shape.Polyline region && region.style().equals(ShadowStrips.FALLING))
                .map(Shape::bounds)
                .toList();
        PlotReader rest = PlotReader.of(plot);
        Rect real = rest.texts()
                .filter(text -> text.text().plain().equals("real"))
                .findFirst()
                .orElseThrow()
                .bounds();
        assertThat(rest.grid().area().contains(falling.apply(0.0).get(0).centre()))
                .isTrue();
        assertThat(falling.apply(0.8).get(0).centre().y()).isBetween(real.y(), real.bottom());
        assertThat(falling.apply(1.0)).isEmpty();
    }
}
