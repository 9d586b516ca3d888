package splinterview.interpolation.bounds;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import splinterview.interpolation.simplify.Simplifier;
import splinterview.limits.Budget;
import splinterview.logic.Ceiling;
import splinterview.logic.Conditional;
import splinterview.logic.Constraint;
import splinterview.logic.Formula;
import splinterview.logic.Junction;
import splinterview.logic.Term;
import splinterview.logic.Terms;
import splinterview.solver.simplex.Farkas;
import splinterview.solver.simplex.Simplex;

/**
 * Visits the cases of a formula that have a rational solution, each while a simplex holds its constraints. Strides and
 * quantifiers are left out, so the cases cover at least the formula. A proposition p is p ≥ 1, and ¬p is p ≤ 0.
 */
final class CaseEnumerator {
    private final Simplex<Optional<TemplateBound>> simplex = new Simplex<>();
    private final Set<TemplateBound> excluding = new LinkedHashSet<>();
    private final Map<Formula, Formula> splits = new HashMap<>();
    private final Runnable visitor;
    private final Budget budget;

    /** The visitor is called in each case, and may ask for its {@link #bound}s. */
    CaseEnumerator(Consumer<CaseEnumerator> visitor, Budget budget) {
        this.visitor = () -> visitor.accept(this);
        this.budget = budget;
    }

    /** The cases of a formula in negation normal form, together with one polyhedron from each list. */
    void visit(Formula formula, List<List<List<TemplateBound>>> choices) {
        if (choices.isEmpty()) {
            branch(formula, List.of());
            return;
        }
        for (List<TemplateBound> polyhedron : choices.get(0)) {
            simplex.push();
            polyhedron.forEach(bound -> simplex.assume(bound.constraint(), Optional.of(bound)));
            visit(formula, choices.subList(1, choices.size()));
            simplex.pop();
        }
    }

    /** The bounds that have ruled out a case. */
    Set<TemplateBound> excluding() {
        return excluding;
    }

    /** The integer bound on a term in the current case; empty if it has none. */
    Optional<TemplateBound> bound(Term term) {
        budget.tick();
        return simplex.maximise(term, budget)
                .map(optimum -> new TemplateBound(term, optimum.value().floor(), used(optimum.proof())));
    }

    private static List<TemplateBound> used(Farkas<Optional<TemplateBound>> proof) {
        return proof.tags().stream().flatMap(Optional::stream).toList();
    }

    private void branch(Formula formula, List<Junction> waiting) {
        simplex.push();
        List<Junction> open = new ArrayList<>();
        Optional<Farkas<Optional<TemplateBound>>> conflict = Optional.empty();
        // The first conjunct is checked alone, as it often tests a program counter and rules the case out.
        if (formula instanceof Junction cube && cube.isAnd() && !(cube.parts().get(0) instanceof Junction)) {
            assume(cube.parts().get(0), new ArrayList<>());
            conflict = simplex.check(budget);
        }
        if (conflict.isEmpty()) {
            assume(formula, open);
            open.addAll(waiting);
            conflict = simplex.check(budget);
        }
        if (conflict.isPresent()) {
            excluding.addAll(used(conflict.get()));
        } else if (open.isEmpty()) {
            visitor.run();
        } else {
            // Each disjunct is taken where the simple ones before it fail, so that cases overlap less.
            Formula before = Formula.TRUE;
            for (Formula disjunct : open.get(0).parts()) {
                branch(Formula.and(before, disjunct), open.subList(1, open.size()));
                before = isSimple(disjunct) ? Formula.and(before, Formula.not(disjunct)) : before;
            }
        }
        simplex.pop();
    }

    private static boolean isSimple(Formula formula) {
        return formula instanceof Formula.Proposition
                || (formula instanceof Formula.Not not && not.body() instanceof Formula.Proposition)
                || (formula instanceof Constraint constraint && !constraint.isEquality());
    }

    private void assume(Formula formula, List<Junction> open) {
        budget.tick();
        if (formula instanceof Junction junction) {
            if (junction.isAnd()) {
                junction.parts().forEach(part -> assume(part, open));
            } else {
                open.add(junction);
            }
        } else if (formula instanceof Constraint constraint) {
            assume(constraint, open);
        } else if (formula instanceof Formula.Proposition p) {
            atMostZero(Term.of(p.variable()).negate().plus(1));
        } else if (formula instanceof Formula.Not not && not.body() instanceof Formula.Proposition p) {
            atMostZero(Term.of(p.variable()));
        } else if (formula instanceof Formula.Not not && not.body() instanceof Constraint equality) {
            assume(Terms.nonZero(equality.term()), open);
        } else if (formula.equals(Formula.FALSE)) {
            atMostZero(Term.constant(1));
        }
    }

    private void assume(Constraint constraint, List<Junction> open) {
        Term t = constraint.term();
        if (!t.isConstant() && t.symbol(t.size() - 1) instanceof Conditional choice) {
            assume(splits.computeIfAbsent(constraint, key -> split(constraint, choice)), open);
            return;
        }
        simplex.assume(constraint, Optional.empty());
        for (int i = 0; i < t.size(); i++) {
            if (t.symbol(i) instanceof Ceiling ceiling) {
                Term excess = Term.of(ceiling).times(ceiling.divisor()).minus(ceiling.numerator());
                Terms.remainder(excess, ceiling.divisor()).forEach(bound -> simplex.assume(bound, Optional.empty()));
            }
        }
    }

    private Formula split(Constraint constraint, Conditional choice) {
        Term t = constraint.term();
        return Simplifier.normal(
                Formula.or(
                        Formula.and(choice.condition(), constraint.with(t.replace(choice, choice.then()))),
                        Formula.and(
                                Formula.not(choice.condition()),
                                constraint.with(t.replace(choice, choice.otherwise())))),
                budget);
    }

    private void atMostZero(Term term) {
        simplex.assume(Constraint.atMostZero(term), Optional.empty());
    }
}
