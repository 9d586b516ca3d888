package splinterview.solver.encoding;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import splinterview.limits.Budget;
import splinterview.logic.Assertion;
import splinterview.logic.Constraint;
import splinterview.logic.Formula;
import splinterview.logic.Junction;
import splinterview.logic.Problem;
import splinterview.logic.Term;
import splinterview.logic.Variable;

/**
 * States what the cases of a disjunction have in common, so that arithmetic can use it before any case is chosen. The
 * two branches of a loop's body, (x′ = x + 1 ∧ y′ = y + 2) ∨ (x′ = x + 3 ∧ y′ = y + 6), imply
 *
 * <pre>∃ j ∈ {0, 1}. x′ = x + 1 + 2j ∧ y′ = y + 2 + 4j</pre>
 *
 * <p>with which n turns of the loop are one conjunction and not 2ⁿ.
 */
public final class Hulls {
    /** More cases get only the widest bounds, and no variables that select among them. */
    private static final int MOST_SELECTED = 8;

    /** One of the cases holds; the source is a conjunct that has a part in saying so. */
    private record Split(Formula source, List<Formula> cases) {}

    private final Budget budget;
    private final Map<Formula, Ranges> known = new HashMap<>();

    private Hulls(Budget budget) {
        this.budget = budget;
    }

    /** The problem with more assertions, each of which follows from its side. */
    public static Problem strengthen(Problem problem, Budget budget) {
        Hulls hulls = new Hulls(budget);
        return new Problem(hulls.strengthen(problem.a()), hulls.strengthen(problem.b()));
    }

    private List<Assertion> strengthen(List<Assertion> side) {
        Map<Formula, Integer> lines = new LinkedHashMap<>();
        Set<Formula> seen = new HashSet<>();
        for (Assertion assertion : side) {
            flatten(assertion.formula(), true, seen).forEach(part -> lines.put(part, assertion.line()));
        }
        List<Assertion> stronger = new ArrayList<>(side);
        for (Split split : splits(lines.keySet())) {
            Formula hull = hull(ranges(split.cases()));
            if (!hull.equals(Formula.TRUE)) {
                stronger.add(new Assertion(hull, Set.of(), lines.getOrDefault(split.source(), 0)));
            }
        }
        return stronger;
    }

    /** The conjuncts, or else the disjuncts, of a formula, but for those that have been seen. */
    private List<Formula> flatten(Formula formula, boolean and, Set<Formula> seen) {
        List<Formula> found = new ArrayList<>();
        flatten(formula, and, seen, found);
        return found;
    }

    private void flatten(Formula formula, boolean and, Set<Formula> seen, List<Formula> found) {
        budget.tick();
        if (!seen.add(formula)) {
            return;
        }
        if (opened(formula) instanceof Junction junction && junction.isAnd() == and) {
            junction.parts().forEach(part -> flatten(part, and, seen, found));
        } else {
            found.add(formula);
        }
    }

    /** A negated junction by De Morgan's law; anything else as it is. */
    private static Formula opened(Formula formula) {
        return formula instanceof Formula.Not not && not.body() instanceof Junction junction
                ? Junction.of(
                        junction.connective().dual(),
                        junction.parts().stream().map(Formula::not).toList())
                : formula;
    }

    /** The case distinctions among conjuncts: disjunctions, and pairs c ∨ φ, ¬c ∨ ψ. */
    private List<Split> splits(Iterable<Formula> conjuncts) {
        List<Split> splits = new ArrayList<>();
        Map<Formula, List<Formula>> unless = new LinkedHashMap<>();
        Map<Formula, Formula> sources = new HashMap<>();
        for (Formula conjunct : conjuncts) {
            if (opened(conjunct) instanceof Junction or && !or.isAnd()) {
                splits.add(new Split(conjunct, flatten(or, false, new HashSet<>())));
                for (int i = 0; i < 2 && or.parts().size() == 2; i++) {
                    unless.computeIfAbsent(or.parts().get(i), key -> new ArrayList<>())
                            .add(or.parts().get(1 - i));
                    sources.putIfAbsent(or.parts().get(i), conjunct);
                }
            }
        }
        Set<Formula> paired = new HashSet<>();
        unless.forEach((guard, consequences) -> {
            List<Formula> others = unless.get(Formula.not(guard));
            if (others != null && paired.add(Formula.not(guard)) && paired.add(guard)) {
                splits.add(new Split(
                        sources.getOrDefault(guard, guard), List.of(Formula.and(consequences), Formula.and(others))));
            }
        });
        return splits;
    }

    private Ranges ranges(Formula formula) {
        Ranges ranges = known.get(formula);
        if (ranges == null) {
            ranges = derive(opened(formula));
            budget.tick(1L + ranges.most().size());
            known.put(formula, ranges);
        }
        return ranges;
    }

    private Ranges derive(Formula formula) {
        if (!(formula instanceof Junction junction)) {
            return formula instanceof Constraint constraint ? Ranges.of(constraint) : Ranges.NONE;
        }
        if (!junction.isAnd()) {
            return Ranges.join(ranges(junction.parts()));
        }
        List<Ranges> parts = new ArrayList<>(ranges(junction.parts()));
        splits(junction.parts()).forEach(split -> parts.add(Ranges.join(ranges(split.cases()))));
        return Ranges.meet(parts);
    }

    private List<Ranges> ranges(List<Formula> formulas) {
        return formulas.stream().map(this::ranges).toList();
    }

    /** With jᵢ = 1 for the case that holds, each term that all cases bound is at most b₀ + Σ (bᵢ − b₀)jᵢ. */
    private Formula hull(List<Ranges> cases) {
        Ranges widest = Ranges.join(cases);
        List<Variable> selectors = new ArrayList<>();
        Term.Builder selected = new Term.Builder();
        for (int i = 1; i < cases.size() && cases.size() <= MOST_SELECTED; i++) {
            selectors.add(Variable.numbered("case", i, Variable.Kind.INDEX));
            selected.add(BigInteger.ONE, selectors.get(i - 1));
        }
        List<Formula> parts = new ArrayList<>();
        for (Term t : widest.most().keySet()) {
            BigInteger first = (selectors.isEmpty() ? widest : cases.get(0)).bound(t);
            Term excess = t.plus(first.negate());
            for (int i = 0; i < selectors.size(); i++) {
                excess = excess.plus(Term.of(selectors.get(i))
                        .times(first.subtract(cases.get(i + 1).bound(t))));
            }
            if (selectors.isEmpty() || !cases.stream().allMatch(one -> one.fixes(t))) {
                parts.add(Constraint.atMostZero(excess));
            } else if (t.coefficient(0).signum() > 0) {
                parts.add(Constraint.zero(excess));
            }
        }
        if (parts.isEmpty()) {
            return Formula.TRUE;
        }
        Formula hull = Formula.and(
                Formula.and(parts), Constraint.atMostZero(selected.build().plus(-1)));
        for (Variable selector : selectors) {
            hull = new Formula.Exists(selector, BigInteger.ZERO, BigInteger.ONE, hull);
        }
        return hull;
    }
}
