package splinterview.explain.geometry;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import splinterview.interpolation.projection.Projection;
import splinterview.interpolation.simplify.Simplifier;
import splinterview.limits.Budget;
import splinterview.limits.LimitReached;
import splinterview.logic.Constraint;
import splinterview.logic.Formula;
import splinterview.logic.Junction;
import splinterview.logic.Model;
import splinterview.logic.Substitution;
import splinterview.logic.Term;
import splinterview.logic.Terms;
import splinterview.logic.Variable;
import splinterview.logic.Variables;
import splinterview.solver.Satisfiability;

/** The lattice points at which a formula holds, or holds for some values of its hidden variables. */
public final class PointSet {
    private static final int MOST_REMEMBERED = 20_000;
    private static final int MOST_SLICES = 32;

    /** The work for one attempt to eliminate the hidden variables. */
    private static final long ELIMINATION_TICKS = 100_000;

    private final Formula formula;
    private final Set<Variable> hidden;

    /** With hidden variables, each slice takes an elimination and each point a search; so both are kept. */
    private final Map<Formula, PointSet> slices = new ConcurrentHashMap<>();

    private final Map<Model, Boolean> decided = new ConcurrentHashMap<>();

    /** The least number of points that it has proved too costly to test in one picture. */
    private final AtomicInteger tooMany = new AtomicInteger(Integer.MAX_VALUE);

    /** ∃ hidden. formula, decided point by point. */
    PointSet(Formula formula, Collection<Variable> hidden) {
        this.formula = formula;
        this.hidden = Set.copyOf(hidden);
    }

    public static PointSet of(Formula formula) {
        return new PointSet(formula, Set.of());
    }

    /** ∃ hidden. formula, with the hidden variables eliminated if that is quick. */
    public static PointSet shadow(Formula formula, Collection<Variable> hidden, Budget budget) {
        return budget.attempt(ELIMINATION_TICKS, part -> Projection.exists(hidden, formula, part))
                .map(raw -> budget.attempt(ELIMINATION_TICKS, part -> Simplifier.simplify(raw, part))
                        .orElse(raw))
                .map(PointSet::of)
                .orElseGet(() -> new PointSet(formula, hidden));
    }

    /** The formula that says which points are in the set, if it hides nothing. */
    public Optional<Formula> formula() {
        return hidden.isEmpty() ? Optional.of(formula) : Optional.empty();
    }

    /** Whether it is known to have no point at all. */
    public boolean isEmpty() {
        return formula.equals(Formula.FALSE);
    }

    Set<Variable> variables() {
        Set<Variable> free = Variables.of(formula);
        free.removeAll(hidden);
        return free;
    }

    /** The same set with the slice's fixed integers put in, which makes each point quicker to test. */
    public PointSet in(Slice slice, Budget budget) {
        Set<Variable> fixed = variables();
        fixed.removeAll(slice.axes());
        Formula sliced = assigned(fixed, slice.point(), budget);
        if (hidden.isEmpty()) {
            return of(sliced);
        }
        if (slices.size() > MOST_SLICES) {
            slices.clear();
        }
        return slices.computeIfAbsent(sliced, fresh -> shadow(fresh, hidden, budget));
    }

    /** Records that most of so many points could not be tested, so that later pictures need not try again. */
    public void giveUpAt(int points) {
        tooMany.accumulateAndGet(points, Math::min);
    }

    /** Whether a picture with so many points is worth an attempt: it has far fewer than any that has failed. */
    public boolean isWorthTesting(int points) {
        return points < tooMany.get() / 3;
    }

    /** Throws {@link LimitReached} if the budget does not suffice to tell. */
    public boolean contains(Model point, Budget budget) {
        if (hidden.isEmpty()) {
            return point.satisfies(formula, budget);
        }
        Boolean known = decided.get(point);
        if (known == null) {
            known = Satisfiability.satisfiable(at(point, budget), budget);
            if (decided.size() < MOST_REMEMBERED) {
                decided.put(point, known);
            }
        }
        return known;
    }

    private Formula at(Model point, Budget budget) {
        Set<Variable> free = variables();
        List<Formula> parts = new ArrayList<>(List.of(assigned(free, point, budget)));
        for (Variable variable : free) {
            if (variable.kind() == Variable.Kind.BOOLEAN) {
                Formula atom = new Formula.Proposition(variable);
                parts.add(point.satisfies(atom) ? atom : Formula.not(atom));
            }
        }
        return Formula.and(parts);
    }

    private Formula assigned(Set<Variable> variables, Model point, Budget budget) {
        Map<Variable, Term> values = new HashMap<>();
        variables.stream()
                .filter(variable -> variable.kind() != Variable.Kind.BOOLEAN)
                .forEach(variable -> values.put(variable, Term.constant(point.value(variable))));
        return values.isEmpty() ? formula : new Substitution(values, budget).apply(formula);
    }

    /** The set as a conjunction of linear inequalities, if it is written as one. */
    public Optional<List<Constraint>> convex() {
        Set<Formula> seen = new HashSet<>();
        List<Constraint> bounds = new ArrayList<>();
        return hidden.isEmpty() && gather(formula, bounds, seen) ? Optional.of(bounds) : Optional.empty();
    }

    private static boolean gather(Formula part, List<Constraint> bounds, Set<Formula> seen) {
        if (!seen.add(part)) {
            return true;
        }
        if (part instanceof Junction junction) {
            return junction.isAnd() && junction.parts().stream().allMatch(inner -> gather(inner, bounds, seen));
        }
        if (part instanceof Formula.Truth truth) {
            return truth.value() || bounds.add(Constraint.atMostZero(Term.constant(1)));
        }
        return part instanceof Constraint bound
                && !bound.isEquality()
                && Terms.isLinear(bound.term())
                && bounds.add(bound);
    }
}
