package splinterview.explain.geometry;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import splinterview.limits.Budget;
import splinterview.logic.Constraint;
import splinterview.logic.Formula;
import splinterview.logic.Junction;
import splinterview.logic.Locality;
import splinterview.logic.Model;
import splinterview.logic.Problem;
import splinterview.logic.Side;
import splinterview.logic.Substitution;
import splinterview.logic.Term;
import splinterview.logic.Variable;
import splinterview.logic.Variables;
import splinterview.syntax.MathText;
import splinterview.syntax.Printer;

/** The picture of a whole pair: the shadows of A and B on the shared variables, and interpolants between them. */
public final class Shadows {
    private static final Printer FORMULAS = Printer.READABLE.capped(120);
    private static final int MOST_LANDMARKS = 4;

    /** A longer formula for a shadow says less than its picture. */
    private static final int LONGEST_SHADOW = 44;

    /** A formula over the shared variables, and what the legend calls it. */
    public record Named(String name, Formula formula) {}

    private Shadows() {}

    /** May take a moment, as it looks for a slice that meets both shadows. */
    public static Scene scene(Problem problem, List<Named> interpolants, Budget budget) {
        Locality locality = problem.locality();
        List<Variable> axes = new ArrayList<>();
        List<Term> landmarks = new ArrayList<>();
        List<Layer> layers = new ArrayList<>(List.of(shadow(problem, Side.A, budget)));
        for (Named named : interpolants) {
            axes.addAll(Variables.of(named.formula()));
            boundaries(named.formula(), landmarks, new HashSet<>());
            layers.add(new Layer.Points(
                    PointSet.of(named.formula()),
                    Part.INTERPOLANT,
                    Layer.Marker.CELL,
                    named.name(),
                    FORMULAS.text(named.formula())));
        }
        layers.add(shadow(problem, Side.B, budget));
        axes.addAll(locality.shared());
        Slice plane = Slice.on(axes, Model.EMPTY);
        Model point = meeting(problem, plane, landmarks, budget);
        // B's point is in the slice too, so the lines through it bring B's shadow into view.
        for (Variable axis : plane.axes()) {
            if (point.values().containsKey(twin(axis))) {
                landmarks.add(Term.of(axis).plus(point.value(twin(axis)).negate()));
            }
        }
        String title = locality.shared().isEmpty()
                ? "A and B share no variable: each shadow is all or nothing"
                : "The shadows of A and B on the shared variables";
        return new Scene(
                "A and B", MathText.of(title), plane.through(point.over(locality.shared())), layers, landmarks);
    }

    private static Layer shadow(Problem problem, Side side, Budget budget) {
        PointSet set = PointSet.shadow(problem.formula(side), problem.locality().local(side), budget);
        return new Layer.Points(
                set,
                side == Side.A ? Part.A : Part.B,
                side == Side.A ? Layer.Marker.DOT : Layer.Marker.SQUARE,
                side.toString(),
                set.formula()
                        .map(FORMULAS::text)
                        .filter(text -> text.length() <= LONGEST_SHADOW)
                        .orElse(MathText.EMPTY));
    }

    /** A point of A and, on the twins of the axes, a point of B in the same slice; if possible, near the boundary. */
    private static Model meeting(Problem problem, Slice plane, List<Term> boundaries, Budget budget) {
        Map<Variable, Term> twins = new HashMap<>();
        plane.axes().forEach(axis -> twins.put(axis, Term.of(twin(axis))));
        Substitution apart = new Substitution(twins, budget);
        Formula a = problem.formula(Side.A);
        Formula b = problem.formula(Side.B);
        Formula both = Formula.and(a, apart.apply(b));
        List<Formula> near = new ArrayList<>(List.of(both));
        boundaries.stream()
                .limit(1)
                .forEach(boundary -> near.add(within(boundary, boundary.gcd().shiftLeft(3))));
        twins.forEach((axis, twin) -> near.add(within(twin.minus(Term.of(axis)), BigInteger.valueOf(8))));
        return Witness.first(budget, Formula.and(near), both, a, b);
    }

    private static Formula within(Term term, BigInteger distance) {
        return Formula.and(
                Constraint.atMostZero(term.plus(distance.negate())),
                Constraint.atMostZero(term.negate().plus(distance.negate())));
    }

    private static Variable twin(Variable axis) {
        return new Variable(axis.name() + " in B", Variable.Kind.AUXILIARY);
    }

    /** Collects the first few linear atoms. */
    private static void boundaries(Formula formula, List<Term> found, Set<Formula> seen) {
        if (found.size() >= MOST_LANDMARKS || !seen.add(formula)) {
            return;
        }
        if (formula instanceof Constraint atom && PointSet.isLinear(atom.term())) {
            found.add(atom.term());
        } else if (formula instanceof Formula.Not not) {
            boundaries(not.body(), found, seen);
        } else if (formula instanceof Junction junction) {
            junction.parts().forEach(part -> boundaries(part, found, seen));
        }
    }
}
