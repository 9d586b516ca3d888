package splinterview.explain.geometry;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import splinterview.limits.Budget;
import splinterview.logic.Constraint;
import splinterview.logic.Formula;
import splinterview.logic.Term;
import splinterview.logic.Variable;
import splinterview.logic.Variables;
import splinterview.proof.Fact;
import splinterview.proof.Hypothesis;
import splinterview.proof.Justification;
import splinterview.syntax.MathText;
import splinterview.syntax.Printer;

/** Gathers the layers of a scene about one step. */
final class SceneBuilder {
    static final Printer LABELS = Printer.WRITTEN.capped(80);

    /** More faint lines than this would only be noise. */
    private static final int MOST_CONTEXT = 16;

    /** A fact with more variables than this crosses a plane somewhere arbitrary, so it is not drawn as context. */
    private static final int MOST_CONTEXT_VARIABLES = 3;

    private final Notation notation;
    private final List<Fact> system;
    private final List<Layer> layers = new ArrayList<>();
    private final List<Term> landmarks = new ArrayList<>();
    private final Set<Constraint> drawn = new HashSet<>();

    SceneBuilder(Notation notation, List<Fact> system) {
        this.notation = notation;
        this.system = system;
    }

    /** The fact as the interpolation system writes it. */
    MathText label(Fact fact) {
        return LABELS.text(notation.written().apply(fact));
    }

    SceneBuilder add(Layer layer) {
        layers.add(layer);
        return this;
    }

    /** The fact's line, in the colour of the side that it rests on. */
    SceneBuilder line(Fact fact) {
        return line(fact, notation.origin(fact));
    }

    SceneBuilder line(Fact fact, Part part) {
        drawn.add(fact.shown());
        return add(new Layer.Line(fact.shown(), part, label(fact), input(fact)));
    }

    SceneBuilder line(Constraint constraint, Part part, String name) {
        MathText formula = LABELS.text(constraint);
        MathText label = name.isEmpty() ? formula : MathText.of(name + ": ").plus(formula);
        return add(new Layer.Line(constraint, part, label, Optional.empty()));
    }

    SceneBuilder points(Formula formula, Part part, Layer.Marker marker, String name) {
        return add(new Layer.Points(PointSet.of(formula), part, marker, name, MathText.EMPTY));
    }

    /** The region and the lattice points where the constraints hold. The legend says "satisfies", and then their name. */
    SceneBuilder solutions(List<Constraint> constraints, String name) {
        if (constraints.stream().noneMatch(Constraint::isEquality)) {
            add(new Layer.Area(constraints, Part.FEASIBLE, ""));
        }
        return points(Formula.and(constraints), Part.FEASIBLE, Layer.Marker.DOT, "satisfies " + name);
    }

    SceneBuilder landmark(Term term) {
        landmarks.add(term);
        return this;
    }

    /** Present for a constraint as typed, also once it has been tightened and scaled. */
    private static Optional<Hypothesis> input(Fact fact) {
        Justification by = fact.justification();
        if (by instanceof Justification.Hyp hyp) {
            return Optional.of(hyp.hypothesis())
                    .filter(given -> given.line() > 0 && given.source().equals(given.constraint()));
        }
        return by instanceof Justification.Scale || by instanceof Justification.Tighten
                ? input(by.premises().get(0))
                : Optional.empty();
    }

    /** The Variables scene on a term's own axes, in a slice through a lattice point at the boundary of t ≤ 0. */
    Scene sceneAt(Term term, MathText title, Budget budget) {
        return scene("Variables", title, Slice.on(axes(term), Witness.first(budget, Witness.onBoundary(term))));
    }

    /** The scene, over those other facts of the system that cross the slice. */
    Scene scene(String name, MathText title, Slice slice) {
        List<Layer> all = new ArrayList<>();
        system.stream()
                .filter(fact -> !drawn.contains(fact.shown()) && isVisible(fact.term(), slice))
                .limit(MOST_CONTEXT)
                .forEach(fact -> all.add(new Layer.Line(fact.shown(), Part.CONTEXT, label(fact), input(fact))));
        all.addAll(layers);
        return new Scene(name, title, slice, all, landmarks);
    }

    /** A number line has a row for each constraint, so it shows only those on its one variable. */
    private static boolean isVisible(Term term, Slice slice) {
        return !slice.restrict(term).isConstant()
                && term.size() <= (slice.up().isPresent() ? MOST_CONTEXT_VARIABLES : 1);
    }

    /** The term's variables, those with small coefficients first: along them its lattice points lie closest. */
    static List<Variable> axes(Term term) {
        return Variables.of(term).stream()
                .sorted(Comparator.comparing(
                        variable -> term.coefficient(variable).abs()))
                .toList();
    }
}
