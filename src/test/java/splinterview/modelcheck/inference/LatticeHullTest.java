package splinterview.modelcheck.inference;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import splinterview.logic.Formula;
import splinterview.logic.Model;
import splinterview.logic.Variable;
import splinterview.syntax.itp.Itp;
import splinterview.testing.Generator;
import splinterview.testing.Z3;

class LatticeHullTest {
    private static final List<Variable> VARIABLES = Generator.variables("x", "y", "z");

    private static Model point(List<Integer> values) {
        Model model = Model.EMPTY;
        for (int i = 0; i < values.size(); i++) {
            model = model.with(VARIABLES.get(i), BigInteger.valueOf(values.get(i)));
        }
        return model;
    }

    @Test
    void writesAStrideAndAnEquality() {
        LatticeHull hull = new LatticeHull(VARIABLES.subList(0, 2), point(List.of(0, 0)));
        assertThat(hull.add(point(List.of(4, 8)))).isTrue();
        assertThat(hull.add(point(List.of(-6, -12)))).isTrue();
        assertThat(hull.add(point(List.of(2, 4)))).isFalse();
        assertThat(Z3.equivalent(Formula.and(hull.formulas()), Itp.formula("x mod 2 = 0 & y = 2x")))
                .isTrue();
    }

    /** The oracle walks from the first point along the differences, in a box much larger than the one compared. */
    @Test
    void holdsJustTheIntegerCombinationsOfItsPoints() {
        Generator random = new Generator(1);
        for (int trial = 0; trial < 40; trial++) {
            List<List<Integer>> points = Stream.generate(
                            () -> List.of(random.between(-2, 2), random.between(-2, 2), random.between(-2, 2)))
                    .limit(random.between(1, 4))
                    .toList();
            LatticeHull hull = new LatticeHull(VARIABLES, point(points.get(0)));
            points.forEach(values -> hull.add(point(values)));
            Set<List<Integer>> walked = walk(points);
            Formula formula = Formula.and(hull.formulas());
            Formula consequences = Formula.and(hull.consequences());
            for (int i = 0; i < 343; i++) {
                List<Integer> values = List.of(i % 7 - 3, i / 7 % 7 - 3, i / 49 - 3);
                assertThat(point(values).satisfies(formula))
                        .as("%s in the hull of %s", values, points)
                        .isEqualTo(walked.contains(values));
                assertThat(!walked.contains(values) || point(values).satisfies(consequences))
                        .isTrue();
            }
        }
    }

    private static Set<List<Integer>> walk(List<List<Integer>> points) {
        Set<List<Integer>> found = new HashSet<>(points.subList(0, 1));
        for (Deque<List<Integer>> open = new ArrayDeque<>(found); !open.isEmpty(); ) {
            List<Integer> from = open.remove();
            for (List<Integer> other : points) {
                for (int sign : List.of(1, -1)) {
                    List<Integer> to = IntStream.range(0, 3)
                            .mapToObj(i -> from.get(i)
                                    + sign * (other.get(i) - points.get(0).get(i)))
                            .toList();
                    if (to.stream().allMatch(value -> Math.abs(value) <= 14) && found.add(to)) {
                        open.add(to);
                    }
                }
            }
        }
        return found;
    }
}
