package splinterview.explain.geometry;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import splinterview.limits.Budget;
import splinterview.logic.Constraint;
import splinterview.logic.Formula;
import splinterview.logic.Junction;
import splinterview.logic.Model;
import splinterview.logic.Problem;
import splinterview.logic.Side;
import splinterview.logic.Term;
import splinterview.logic.Terms;
import splinterview.logic.Variable;
import splinterview.logic.Variables;
import splinterview.syntax.MathText;
import splinterview.syntax.Printer;

/** The picture of a whole pair: the shadows of A and B on the shared variables, and interpolants between them. */
public final class Shadows {
    private static final Printer FORMULAS = Printer.READABLE.capped(400);
    private static final int MOST_LANDMARKS = 4;
    private static final int MOST_AXIS_PAIRS = 4;

    /** The legend omits a shadow's formula if it has more characters than this. */
    private static final int LONGEST_SHADOW = 44;

    /** A formula over the shared variables, and what the legend calls it. */
    public record Named(String name, Formula formula) {}

    private Shadows() {}

    /** The axes of a picture, the shared variables that it projects away, and where its two sides come closest. */
    private record View(List<Variable> axes, Set<Variable> hidden, Optional<Separation> separation) {}

    /** May take a moment, as it looks for a slice that meets both shadows. */
    public static Scene scene(Problem problem, List<Named> interpolants, Budget budget) {
        List<Variable> mentioned = interpolants.stream()
                .flatMap(named -> Variables.of(named.formula()).stream())
                .distinct()
                .toList();
        View view = view(problem, mentioned, budget);
        List<Layer> layers = new ArrayList<>(List.of(shadow(problem, Side.A, view.hidden(), budget)));
        List<Term> landmarks =
                new ArrayList<>(view.separation().map(Separation::landmarks).orElse(List.of()));
        for (Named named : interpolants) {
            if (view.separation().isEmpty()) {
                boundaries(named.formula(), landmarks, new HashSet<>());
            }
            layers.add(new Layer.Points(
                    PointSet.of(named.formula()),
                    Part.INTERPOLANT,
                    Layer.Marker.CELL,
                    named.name(),
                    FORMULAS.text(named.formula())));
        }
        layers.add(shadow(problem, Side.B, view.hidden(), budget));
        for (Layer.Points side : List.of((Layer.Points) layers.get(0), (Layer.Points) layers.get(layers.size() - 1))) {
            if (view.separation().isEmpty()) {
                side.set().formula().ifPresent(formula -> boundaries(formula, landmarks, new HashSet<>()));
            }
            if (side.set().isEmpty()) {
                layers.add(new Layer.Remark(MathText.of(side.name() + " has no solution even by itself.")));
            }
        }
        if (view.axes().isEmpty() && !problem.locality().shared().isEmpty()) {
            layers.add(new Layer.Remark(MathText.of(
                    (interpolants.isEmpty() ? "A and B share only propositions" : "Only propositions separate A from B")
                            + ", so there is no lattice to plot.")));
        }
        Model point = view.separation()
                .map(Separation::inA)
                .orElseGet(() -> Witness.first(budget, problem.formula(Side.A), problem.formula(Side.B)));
        Set<Variable> shared = new TreeSet<>(problem.locality().shared());
        String title = shared.isEmpty()
                ? "A and B share no variable: each shadow is all or nothing"
                : view.hidden().isEmpty()
                        ? "Shadows on the shared variables"
                        : "Shadows on the interpolant’s variables";
        shared.removeAll(view.hidden());
        return new Scene("A and B", MathText.of(title), Slice.on(view.axes(), point.over(shared)), layers, landmarks);
    }

    /**
     * Prefers the interpolants' variables as axes. A slice fixes the other shared variables, and may then miss a side; so
     * if no slice is found that meets both, those that no interpolant has are projected away instead.
     */
    private static View view(Problem problem, List<Variable> mentioned, Budget budget) {
        List<Variable> ranked = Stream.concat(mentioned.stream(), problem.locality().shared().stream())
                .filter(Shadows::isInteger)
                .distinct()
                .toList();
        List<Variable> own = mentioned.stream().filter(Shadows::isInteger).toList();
        List<Variable> first = ranked.stream()
                .limit(own.isEmpty() && !mentioned.isEmpty() ? 0 : 2)
                .toList();
        Set<Variable> unmentioned = problem.locality().shared().stream()
                .filter(variable -> !mentioned.isEmpty() && !mentioned.contains(variable) && !first.contains(variable))
                .collect(Collectors.toSet());
        for (Set<Variable> hidden : new LinkedHashSet<>(List.of(Set.<Variable>of(), unmentioned))) {
            for (int i = 0; i < Math.max(1, Math.min(MOST_AXIS_PAIRS, own.size() - 1)); i++) {
                List<Variable> axes = i == 0 ? first : own.subList(i, i + 2);
                Optional<Separation> separation = Separation.find(problem, axes, hidden, budget);
                if (separation.isPresent()) {
                    return new View(axes, hidden, separation);
                }
            }
        }
        return new View(first, unmentioned, Optional.empty());
    }

    private static boolean isInteger(Variable variable) {
        return variable.kind() != Variable.Kind.BOOLEAN;
    }

    private static Layer shadow(Problem problem, Side side, Set<Variable> alsoHidden, Budget budget) {
        Set<Variable> hidden = new LinkedHashSet<>(problem.locality().local(side));
        hidden.addAll(new TreeSet<>(alsoHidden));
        PointSet set = PointSet.shadow(problem.formula(side), hidden, budget);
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

    /** Collects the first few linear atoms. */
    private static void boundaries(Formula formula, List<Term> found, Set<Formula> seen) {
        if (found.size() >= MOST_LANDMARKS || !seen.add(formula)) {
            return;
        }
        if (formula instanceof Constraint atom && Terms.isLinear(atom.term())) {
            found.add(atom.term());
        } else if (formula instanceof Formula.Not not) {
            boundaries(not.body(), found, seen);
        } else if (formula instanceof Junction junction) {
            junction.parts().forEach(part -> boundaries(part, found, seen));
        }
    }
}
