package splinterview.explain.geometry;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import splinterview.limits.Budget;
import splinterview.logic.Formula;
import splinterview.logic.Model;
import splinterview.logic.Term;
import splinterview.logic.Variable;
import splinterview.logic.Variables;
import splinterview.syntax.MathText;
import splinterview.syntax.Printer;

/**
 * One picture.
 *
 * @param name a word that tells it from the step's other pictures
 * @param slice where to look first
 * @param layers from the bottom up
 * @param landmarks linear terms whose zeros must be in view, the most important first
 */
public record Scene(String name, MathText title, Slice slice, List<Layer> layers, List<Term> landmarks) {
    /** Whether something that the scene shows holds at a point. */
    public record Reading(MathText what, Part part, boolean holds) {}

    public Scene {
        layers = List.copyOf(layers);
        landmarks = List.copyOf(landmarks);
    }

    /** The variables that matter to it, sorted: each is an axis or is fixed. */
    public List<Variable> variables() {
        Set<Variable> all = new TreeSet<>(slice.axes());
        layers.forEach(layer -> all.addAll(variables(layer)));
        all.remove(Slice.NO_AXIS);
        return List.copyOf(all);
    }

    /** Marks and remarks depend on no variable. */
    private static Collection<Variable> variables(Layer layer) {
        if (layer instanceof Layer.Line line) {
            return Variables.of(line.constraint());
        } else if (layer instanceof Layer.Slide slide) {
            return Variables.of(slide.from());
        } else if (layer instanceof Layer.Area area) {
            return Variables.of(Formula.and(area.constraints()));
        } else if (layer instanceof Layer.Points points) {
            return points.set().variables();
        } else if (layer instanceof Layer.Family family) {
            return Variables.of(family.term());
        } else if (layer instanceof Layer.Shadow shadow) {
            return Variables.of(Formula.and(shadow.projection().between()));
        }
        return layer instanceof Layer.Solid solid ? solid.polyhedron().axes() : List.of();
    }

    public <T extends Layer> List<T> layers(Class<T> kind) {
        return layers.stream().filter(kind::isInstance).map(kind::cast).toList();
    }

    /** The region of a scene in three variables. */
    public Optional<BoxedPolyhedron> solid() {
        return layers(Layer.Solid.class).stream().map(Layer.Solid::polyhedron).findFirst();
    }

    public Scene without(Collection<? extends Layer> left) {
        return new Scene(
                name,
                title,
                slice,
                layers.stream().filter(layer -> !left.contains(layer)).toList(),
                landmarks);
    }

    public Scene with(Layer top) {
        List<Layer> more = new ArrayList<>(layers);
        more.add(top);
        return new Scene(name, title, slice, more, landmarks);
    }

    /** With a point marked, and the slice through it. Variables that the point leaves open stay where they are. */
    public Scene marking(Model point, Part part, String caption) {
        Map<Variable, BigInteger> values = new HashMap<>(slice.point().values());
        values.putAll(point.values());
        Model whole = new Model(values);
        return new Scene(name, title, slice.through(whole), layers, landmarks)
                .with(new Layer.Spot(whole, part, caption));
    }

    public Scene titled(MathText other) {
        return new Scene(name, other, slice, layers, landmarks);
    }

    /** What the point meets and fails, the step's own constraints first. */
    public List<Reading> read(Model point, Budget budget) {
        List<Reading> readings = new ArrayList<>();
        for (Layer layer : layers) {
            if (layer instanceof Layer.Line line) {
                readings.add(new Reading(line.label(), line.part(), point.satisfies(line.constraint())));
            } else if (layer instanceof Layer.Points points && !points.name().isEmpty()) {
                readings.add(new Reading(
                        MathText.of(points.name()), points.part(), points.set().contains(point, budget)));
            } else if (layer instanceof Layer.Family family) {
                BigInteger i = point.value(family.term()).negate();
                if (family.has(i)) {
                    String member = "on the line " + family.index() + " = " + Printer.number(i);
                    readings.add(new Reading(MathText.of(member), Part.SPLINTER, true));
                }
            } else if (layer instanceof Layer.Shadow shadow) {
                Elimination cast = shadow.projection();
                readings.add(over("real", Formula.and(cast.real()), point, budget));
                readings.add(over("dark", Formula.and(cast.dark()), point, budget));
                readings.add(over("integer", cast.fits(), point, budget));
            }
        }
        List<Part> last = List.of(Part.FEASIBLE, Part.HOLE, Part.SPLINTER, Part.REAL_SHADOW, Part.CONTEXT);
        readings.sort(Comparator.comparing(reading -> last.indexOf(reading.part())));
        return readings;
    }

    private static Reading over(String shadow, Formula formula, Model point, Budget budget) {
        return new Reading(
                MathText.of("over the " + shadow + " shadow"), Part.REAL_SHADOW, point.satisfies(formula, budget));
    }
}
