package splinterview.explain.figure.plot;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import splinterview.explain.figure.Ink;
import splinterview.explain.geometry.Layer;
import splinterview.explain.geometry.Notation;
import splinterview.explain.geometry.Part;
import splinterview.explain.geometry.Scenes;
import splinterview.explain.geometry.Shadows;
import splinterview.limits.Budget;
import splinterview.logic.Constraint;
import splinterview.logic.Locality;
import splinterview.logic.Model;
import splinterview.logic.Problem;
import splinterview.logic.Side;
import splinterview.logic.Term;
import splinterview.logic.Variable;
import splinterview.proof.Fact;
import splinterview.proof.Hypothesis;
import splinterview.search.Step;
import splinterview.testing.Enumeration;
import splinterview.testing.Generator;

/** The points that a plot marks are those that trying every value finds. */
class EnumerationTest {
    private static final List<Variable> VARIABLES = Generator.variables("x", "y", "z");
    private static final Variable X = VARIABLES.get(0);

    /** Far beyond any value of x that fits over a point in view. */
    private static final int REACH = 1_500;

    /** Two bounds on x, over one or two other variables. */
    private record Bounds(long a, Term t1, long b, Term t2) {
        static Bounds random(Generator random) {
            List<Variable> others = VARIABLES.subList(1, random.between(2, 3));
            Term t1 = random.linear(others, 4);
            return new Bounds(
                    random.between(1, 6),
                    t1.isConstant() ? Term.of(others.get(0)) : t1,
                    random.between(1, 6),
                    random.linear(others, 4));
        }

        Constraint upper() {
            return Constraint.atMostZero(t1.plus(Term.of(X).times(BigInteger.valueOf(a))));
        }

        Constraint lower() {
            return Constraint.atMostZero(t2.minus(Term.of(X).times(BigInteger.valueOf(b))));
        }

        boolean fits(long v1, long v2) {
            return LongStream.rangeClosed(-REACH, REACH).anyMatch(x -> a * x + v1 <= 0 && -b * x + v2 <= 0);
        }

        /** A rational x fits just if one with the denominator ab does. */
        boolean fitsRational(long v1, long v2) {
            return LongStream.rangeClosed(-REACH * a * b, REACH * a * b)
                    .anyMatch(n -> n + b * v1 <= 0 && -n + a * v2 <= 0);
        }

        /** The pictures of their projection, with no tightening before it. */
        List<Plot> plots() {
            Fact above = Fact.hypothesis(new Hypothesis(upper(), Side.A, upper(), 0));
            Fact below = Fact.hypothesis(new Hypothesis(lower(), Side.A, lower(), 0));
            Fact sum = Fact.sum(BigInteger.valueOf(b), above, BigInteger.valueOf(a), below, Optional.of(X));
            Step step = new Step(new Step.Derive(sum), List.of(above, below), Optional.empty());
            Locality locality = new Locality(Set.copyOf(VARIABLES), Set.of());
            return new Scenes(List.of(step), Notation.PLAIN, Budget.unlimited())
                    .of(0).stream().map(scene -> Plot.of(scene, locality)).toList();
        }
    }

    @Test
    void theVariablesPictureMarksSolutionsShadowAndHoles() {
        int holes = 0;
        for (int seed = 0; seed < 150; seed++) {
            Bounds bounds = Bounds.random(new Generator(seed));
            Plot plot = bounds.plots().get(0);
            PlotReader reader = PlotReader.of(plot.with(plot.frame().moved(seed % 3 - 1, 0)));
            assertThat(reader.marked(Layer.Marker.DOT, Ink.TEXT))
                    .as("%s", bounds)
                    .containsExactlyInAnyOrderElementsOf(reader.lattice().stream()
                            .filter(point -> point.satisfies(bounds.upper()) && point.satisfies(bounds.lower()))
                            .toList());
            List<BigInteger> integer = new ArrayList<>();
            List<BigInteger> holed = new ArrayList<>();
            for (BigInteger column : reader.grid().columns()) {
                Model point = plot.slice().at(column, BigInteger.ZERO);
                long v1 = point.value(bounds.t1()).longValueExact();
                long v2 = point.value(bounds.t2()).longValueExact();
                if (bounds.fits(v1, v2)) {
                    integer.add(column);
                } else if (bounds.fitsRational(v1, v2)) {
                    holed.add(column);
                }
            }
            assertThat(reader.inStrip("integer", Layer.Marker.DOT, Ink.TEXT))
                    .as("%s", bounds)
                    .isEqualTo(integer);
            assertThat(reader.inStrip("integer", Layer.Marker.RING, Ink.BAD))
                    .as("%s", bounds)
                    .isEqualTo(holed);
            assertThat(reader.inStrip("real", Layer.Marker.RING, Ink.BAD))
                    .as("%s", bounds)
                    .isEqualTo(holed);
            holes += holed.size();
        }
        assertThat(holes).isGreaterThan(30);
    }

    @Test
    void theBoundsPictureMarksTheValuesThatOccurAndItsLinesSeparateThem() {
        int holes = 0;
        for (int seed = 0; seed < 60; seed++) {
            Bounds bounds = Bounds.random(new Generator(seed));
            Plot plot = bounds.plots().get(1);
            PlotReader reader = PlotReader.of(plot);
            Set<List<Long>> occurring = occurring(bounds);
            List<Model> fitting = new ArrayList<>();
            List<Model> holed = new ArrayList<>();
            for (Model point : reader.lattice()) {
                long v1 = point.value(plot.slice().across()).longValueExact();
                long v2 = point.value(plot.slice().up().orElseThrow()).longValueExact();
                boolean fits = bounds.fits(v1, v2);
                assertThat(holds(plot, Part.REAL_SHADOW, point)).isEqualTo(bounds.fitsRational(v1, v2));
                assertThat(fits || !holds(plot, Part.DARK_SHADOW, point)).isTrue();
                if (occurring.contains(List.of(v1, v2)) && holds(plot, Part.REAL_SHADOW, point)) {
                    (fits ? fitting : holed).add(point);
                }
            }
            assertThat(reader.marked(Layer.Marker.DOT, Ink.TEXT))
                    .as("%s", bounds)
                    .containsExactlyInAnyOrderElementsOf(fitting);
            assertThat(reader.marked(Layer.Marker.RING, Ink.BAD))
                    .as("%s", bounds)
                    .containsExactlyInAnyOrderElementsOf(holed);
            assertThat(fitting).allMatch(point -> holds(plot, Part.INTERPOLANT, point));
            holes += holed.size();
        }
        assertThat(holes).isGreaterThan(30);
    }

    private static Set<List<Long>> occurring(Bounds bounds) {
        Function<Term, long[]> numbers = t -> new long[] {
            t.coefficient(VARIABLES.get(1)).longValue(),
            t.coefficient(VARIABLES.get(2)).longValue(),
            t.constant().longValue()
        };
        long[] p = numbers.apply(bounds.t1());
        long[] q = numbers.apply(bounds.t2());
        Set<List<Long>> values = new HashSet<>();
        for (long y = -250; y <= 250; y++) {
            for (long z = -250; z <= 250; z++) {
                long v1 = p[0] * y + p[1] * z + p[2];
                long v2 = q[0] * y + q[1] * z + q[2];
                if (Math.abs(v1) < 100 && Math.abs(v2) < 100) {
                    values.add(List.of(v1, v2));
                }
            }
        }
        return values;
    }

    private static boolean holds(Plot plot, Part part, Model point) {
        return plot.scene().layers(Layer.Line.class).stream()
                .anyMatch(line -> line.part() == part && point.satisfies(line.constraint()));
    }

    @Test
    void theRootMarksTheShadowsOfBothSides() {
        int marked = 0;
        for (int seed = 0; seed < 25; seed++) {
            Problem problem = new Generator(seed).pair(2, 4);
            Plot plot = Plot.of(Shadows.scene(problem, List.of(), Budget.unlimited()), problem.locality());
            PlotReader reader = PlotReader.of(plot);
            for (Side side : reader.grid().isFine() ? Side.values() : new Side[0]) {
                List<Model> expected = reader.lattice().stream()
                        .filter(point -> Enumeration.extendsTo(
                                point, problem.locality().local(side), 150, problem.formula(side)))
                        .toList();
                assertThat(reader.marked(side == Side.A ? Layer.Marker.DOT : Layer.Marker.SQUARE, Ink.of(side)))
                        .as("%s of %s", side, problem)
                        .containsExactlyInAnyOrderElementsOf(expected);
                marked += expected.size();
            }
        }
        assertThat(marked).isGreaterThan(200);
    }
}
