package splinterview.geometry;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import splinterview.bool.Satisfiability;
import splinterview.limits.Budget;
import splinterview.limits.LimitReached;
import splinterview.logic.Constraint;
import splinterview.logic.Formula;
import splinterview.logic.Junction;
import splinterview.logic.Model;
import splinterview.logic.Substitution;
import splinterview.logic.Term;
import splinterview.logic.Variable;
import splinterview.logic.Variables;

/** The lattice points at which a formula holds, or holds for some values of its hidden variables. */
public final class PointSet {
    private static final int MOST_REMEMBERED = 100_000;

    private final Formula formula;
    private final Set<Variable> hidden;

    /** With hidden variables each point takes a search, so its answer is kept. */
    private final Map<List<Object>, Boolean> decided;

    private PointSet(Formula formula, Set<Variable> hidden, Map<List<Object>, Boolean> decided) {
        this.formula = formula;
        this.hidden = hidden;
        this.decided = decided;
    }

    public static PointSet of(Formula formula) {
        return shadow(formula, Set.of());
    }

    /** ∃ hidden. formula. */
    static PointSet shadow(Formula formula, Collection<Variable> hidden) {
        return new PointSet(formula, Set.copyOf(hidden), new ConcurrentHashMap<>());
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
        return new PointSet(assigned(fixed, slice.point(), budget), hidden, decided);
    }

    /** Throws {@link LimitReached} if the budget does not suffice to tell. */
    public boolean contains(Model point, Budget budget) {
        if (hidden.isEmpty()) {
            return point.satisfies(formula, budget);
        }
        List<Object> key = List.of(formula, point);
        Boolean known = decided.get(key);
        if (known == null) {
            known = Satisfiability.satisfiable(at(point, budget), budget);
            if (decided.size() < MOST_REMEMBERED) {
                decided.put(key, known);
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
        return part instanceof Constraint bound && !bound.isEquality() && isLinear(bound.term()) && bounds.add(bound);
    }

    static boolean isLinear(Term term) {
        return IntStream.range(0, term.size()).allMatch(i -> term.symbol(i) instanceof Variable);
    }
}
