package splinterview.explain.geometry;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import splinterview.logic.Constraint;
import splinterview.logic.Formula;
import splinterview.logic.Integers;
import splinterview.logic.Model;
import splinterview.logic.Term;
import splinterview.logic.Variable;
import splinterview.logic.Variables;

/**
 * The region between a variable's bounds, where those have three variables in all.
 *
 * @param axes the two of the floor, and then the variable that is projected
 * @param corner the lattice point of the box in view that is least on every axis
 * @param sides the lengths of that box, by axis
 * @param whole whether the box holds all of the region
 */
public record BoxedPolyhedron(
        Elimination bounds, List<Variable> axes, Model corner, List<Integer> sides, boolean whole) {
    private static final int MOST_BOUNDS = 16;

    /** In a box with a longer side, single lattice points could not be told apart. */
    private static final int LONGEST_SIDE = 16;

    /** A region that no such box holds is shown within so many units of a point. */
    private static final int REACH = 3;

    /** Larger coefficients could not be drawn faithfully in floating point. */
    private static final int MOST_BITS = 30;

    /** The region in a box that holds it or, if it is too large for that, in one around a point. */
    static Optional<BoxedPolyhedron> of(Elimination bounds, Model centre) {
        List<Term> terms = bounds.between().stream().map(Constraint::term).toList();
        Set<Variable> floor = new TreeSet<>(Variables.of(Formula.and(bounds.between())));
        floor.remove(bounds.variable());
        if (floor.size() != 2 || bounds.pairs().isEmpty() || terms.size() > MOST_BOUNDS) {
            return Optional.empty();
        }
        List<Variable> axes =
                Stream.concat(floor.stream(), Stream.of(bounds.variable())).toList();
        if (terms.stream()
                .anyMatch(term ->
                        axes.stream().anyMatch(axis -> term.coefficient(axis).bitLength() > MOST_BITS))) {
            return Optional.empty();
        }
        return enclosed(bounds, terms, axes).or(() -> {
            Map<Variable, BigInteger> corner = new HashMap<>();
            axes.forEach(axis -> corner.put(axis, centre.value(axis).subtract(BigInteger.valueOf(REACH))));
            return Optional.of(
                    new BoxedPolyhedron(bounds, axes, new Model(corner), Collections.nCopies(3, 2 * REACH), false));
        });
    }

    private static Optional<BoxedPolyhedron> enclosed(Elimination bounds, List<Term> terms, List<Variable> axes) {
        List<Triple> normals = terms.stream().map(term -> Triple.of(term, axes)).toList();
        List<Vertex> vertices = vertices(terms, normals);
        if (vertices.isEmpty() || hasRay(normals)) {
            return Optional.empty();
        }
        Map<Variable, BigInteger> corner = new HashMap<>();
        List<Integer> sides = new ArrayList<>();
        for (int i = 0; i < 3; i++) {
            int axis = i;
            BigInteger low = vertices.stream()
                    .map(vertex -> Integers.floorDiv(vertex.scaled().get(axis), vertex.denominator()))
                    .reduce(BigInteger::min)
                    .orElseThrow();
            BigInteger high = vertices.stream()
                    .map(vertex -> Integers.ceilDiv(vertex.scaled().get(axis), vertex.denominator()))
                    .reduce(BigInteger::max)
                    .orElseThrow();
            if (high.subtract(low).compareTo(BigInteger.valueOf(LONGEST_SIDE)) > 0) {
                return Optional.empty();
            }
            corner.put(axes.get(axis), low);
            sides.add(Math.max(1, high.subtract(low).intValue()));
        }
        return Optional.of(new BoxedPolyhedron(bounds, axes, new Model(corner), sides, true));
    }

    /** The points where three of the planes meet, by Cramer's rule, and no bound fails. */
    private static List<Vertex> vertices(List<Term> terms, List<Triple> normals) {
        List<Vertex> vertices = new ArrayList<>();
        for (int i = 0; i < terms.size(); i++) {
            for (int j = 0; j < i; j++) {
                for (int k = 0; k < j; k++) {
                    Triple p = normals.get(i);
                    Triple q = normals.get(j);
                    Triple r = normals.get(k);
                    BigInteger determinant = p.dot(q.cross(r));
                    Triple scaled = q.cross(r)
                            .times(terms.get(i).constant())
                            .plus(r.cross(p).times(terms.get(j).constant()))
                            .plus(p.cross(q).times(terms.get(k).constant()))
                            .times(BigInteger.valueOf(-determinant.signum()));
                    boolean inside = IntStream.range(0, terms.size())
                            .allMatch(bound -> normals.get(bound)
                                            .dot(scaled)
                                            .add(terms.get(bound).constant().multiply(determinant.abs()))
                                            .signum()
                                    <= 0);
                    if (determinant.signum() != 0 && inside) {
                        vertices.add(new Vertex(scaled, determinant.abs()));
                    }
                }
            }
        }
        return vertices;
    }

    /** A region with a vertex is unbounded just if it has a ray along the line where two of its planes meet. */
    private static boolean hasRay(List<Triple> normals) {
        return normals.stream()
                .flatMap(p -> normals.stream().map(p::cross))
                .anyMatch(ray -> ray.dot(ray).signum() > 0
                        && normals.stream().allMatch(normal -> normal.dot(ray).signum() <= 0));
    }

    /** The lattice point that lies so many units from the corner. */
    public Model at(int across, int along, int up) {
        List<Integer> offsets = List.of(across, along, up);
        Map<Variable, BigInteger> values = new HashMap<>();
        IntStream.range(0, 3)
                .forEach(i ->
                        values.put(axes.get(i), corner.value(axes.get(i)).add(BigInteger.valueOf(offsets.get(i)))));
        return new Model(values);
    }

    /** The point scaled / denominator. */
    private record Vertex(Triple scaled, BigInteger denominator) {}

    /** An exact vector. */
    private record Triple(BigInteger x, BigInteger y, BigInteger z) {
        static Triple of(Term term, List<Variable> axes) {
            return new Triple(
                    term.coefficient(axes.get(0)), term.coefficient(axes.get(1)), term.coefficient(axes.get(2)));
        }

        BigInteger get(int axis) {
            return List.of(x, y, z).get(axis);
        }

        Triple plus(Triple other) {
            return new Triple(x.add(other.x), y.add(other.y), z.add(other.z));
        }

        Triple times(BigInteger factor) {
            return new Triple(x.multiply(factor), y.multiply(factor), z.multiply(factor));
        }

        BigInteger dot(Triple other) {
            return x.multiply(other.x).add(y.multiply(other.y)).add(z.multiply(other.z));
        }

        Triple cross(Triple other) {
            return new Triple(
                    y.multiply(other.z).subtract(z.multiply(other.y)),
                    z.multiply(other.x).subtract(x.multiply(other.z)),
                    x.multiply(other.y).subtract(y.multiply(other.x)));
        }
    }
}
