package splinterview.explain.figure.plot;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import splinterview.explain.figure.Point;
import splinterview.explain.figure.Shape;
import splinterview.explain.figure.Style;
import splinterview.logic.Constraint;
import splinterview.logic.Formula;
import splinterview.logic.Junction;
import splinterview.logic.Terms;

/**
 * Draws a Boolean combination of linear inequalities over the reals, for a plane too coarse to show its lattice. The
 * boundary lines cut the plane into convex cells, and the formula has one truth value in each.
 */
final class Arrangement {
    /** More lines in view than this would make too many cells. */
    private static final int MOST_LINES = 24;

    /** How far from a cell's side its neighbour is tested, in pixels. */
    private static final double NUDGE = 0.01;

    private final Formula formula;
    private final Grid grid;
    private final Map<Formula, HalfPlane> edges = new HashMap<>();

    private Arrangement(Formula formula, Grid grid) {
        this.formula = formula;
        this.grid = grid;
    }

    /** The region and its boundary; empty if the formula has an equality, a stride or a ceiling, or too many lines. */
    static Optional<List<Shape>> draw(Formula formula, Grid grid, Style fill, Style boundary) {
        Arrangement arrangement = new Arrangement(formula, grid);
        if (!arrangement.gather(formula, new HashSet<>())) {
            return Optional.empty();
        }
        List<HalfPlane> lines = arrangement.edges.values().stream()
                .filter(edge -> edge.crosses(grid.area()))
                .toList();
        return lines.size() > MOST_LINES ? Optional.empty() : Optional.of(arrangement.shapes(lines, fill, boundary));
    }

    private boolean gather(Formula part, Set<Formula> seen) {
        if (!seen.add(part) || part instanceof Formula.Truth || part instanceof Formula.Proposition) {
            return true;
        }
        if (part instanceof Constraint atom && !atom.isEquality() && Terms.isLinear(atom.term())) {
            edges.put(atom, grid.edge(atom.term()));
            return true;
        }
        return part instanceof Formula.Not not
                ? gather(not.body(), seen)
                : part instanceof Junction junction && junction.parts().stream().allMatch(inner -> gather(inner, seen));
    }

    private List<Shape> shapes(List<HalfPlane> lines, Style fill, Style boundary) {
        List<List<Point>> cells = List.of(HalfPlane.corners(grid.area()));
        for (HalfPlane line : lines) {
            HalfPlane opposite = new HalfPlane(-line.a(), -line.b(), -line.c());
            cells = cells.stream()
                    .flatMap(cell -> Stream.of(line.clip(cell), opposite.clip(cell)))
                    .filter(cell -> cell.size() >= 3)
                    .toList();
        }
        List<Shape> shapes = new ArrayList<>();
        for (List<Point> cell : cells) {
            Point centre = Point.mean(cell);
            if (holds(formula, centre, new HashMap<>())) {
                shapes.add(Shape.polygon(cell, fill));
                for (int i = 0; i < cell.size(); i++) {
                    List<Point> side = List.of(cell.get(i), cell.get((i + 1) % cell.size()));
                    Point middle = Point.mean(side);
                    Point beyond = middle.towards(centre, -NUDGE / Math.max(NUDGE, middle.distance(centre)));
                    if (!holds(formula, beyond, new HashMap<>())) {
                        shapes.add(new Shape.Polyline(side, false, boundary));
                    }
                }
            }
        }
        return shapes;
    }

    private boolean holds(Formula part, Point point, Map<Formula, Boolean> known) {
        HalfPlane edge = edges.get(part);
        if (edge != null) {
            return edge.at(point) <= 0;
        }
        Boolean value = known.get(part);
        if (value == null) {
            if (part instanceof Junction junction) {
                value = junction.isAnd()
                        != junction.parts().stream().anyMatch(inner -> holds(inner, point, known) != junction.isAnd());
            } else {
                value = part instanceof Formula.Not not
                        ? !holds(not.body(), point, known)
                        : grid.slice().point().satisfies(part);
            }
            known.put(part, value);
        }
        return value;
    }
}
