package splinterview.solver.hull;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import splinterview.limits.Budget;
import splinterview.logic.Constraint;
import splinterview.logic.Fraction;
import splinterview.logic.Integers;
import splinterview.logic.Term;
import splinterview.logic.Variable;
import splinterview.proof.LongNumbers;
import splinterview.solver.simplex.Simplex;

/** The rational solutions of some constraints: their equations in echelon form, and their inequalities over the rest. */
final class Polyhedron {
    /** An equation, solved for a variable that no later row has. */
    private record Row(int number, Variable pivot, Term term) {}

    /** A linear term, and what is left of it modulo the equations. */
    private record Residue(Term term, Term rest) {}

    private final Budget budget;
    private final Map<Variable, Row> rows = new HashMap<>();
    private final Simplex<Constraint> simplex = new Simplex<>();
    private final Set<Variable> bounded = new HashSet<>();
    private boolean empty;

    Polyhedron(List<Constraint> constraints, Budget budget) {
        this.budget = budget;
        equations(constraints).forEach(this::addEquation);
        for (Constraint constraint : constraints) {
            if (!constraint.isEquality()) {
                addInequality(constraint.with(reduce(constraint.term()).numerator()));
            }
        }
        empty |= simplex.check(budget).isPresent();
    }

    /** Independent linear terms that span what the constraints' equations fix. */
    static List<Term> basis(List<Constraint> constraints, Budget budget) {
        Polyhedron space = new Polyhedron(List.of(), budget);
        List<Term> basis = new ArrayList<>();
        for (Term equation : equations(constraints)) {
            space.addEquation(equation);
            if (space.rows.size() > basis.size()) {
                basis.add(equation.linear());
            }
        }
        return basis;
    }

    /** The terms that are zero by an equality, or by two opposite bounds. */
    private static List<Term> equations(List<Constraint> constraints) {
        List<Term> equations = new ArrayList<>();
        Set<Term> bounds = new HashSet<>();
        for (Constraint constraint : constraints) {
            Term t = constraint.term();
            if (constraint.isEquality() || (bounds.add(t) && bounds.contains(t.negate()))) {
                equations.add(t);
            }
        }
        return equations;
    }

    private void addEquation(Term equation) {
        Term t = reduce(equation).numerator();
        if (t.isConstant()) {
            empty |= t.constant().signum() != 0;
        } else {
            Variable pivot = t.variable(t.size() - 1);
            rows.put(pivot, new Row(rows.size(), pivot, t.coefficient(pivot).signum() > 0 ? t : t.negate()));
        }
    }

    private void addInequality(Constraint bound) {
        Term t = bound.term();
        if (t.isConstant()) {
            empty |= bound.isContradiction();
            return;
        }
        simplex.assume(bound, bound);
        for (int i = 0; i < t.size(); i++) {
            bounded.add(t.variable(i));
        }
    }

    /** A term with the same values on the polyhedron, and no pivot. */
    private Fraction reduce(Term term) {
        Fraction rest = Fraction.of(term);
        for (Row row = firstRow(term); row != null; row = firstRow(rest.numerator())) {
            Term t = rest.numerator();
            budget.tick(1 + t.size() / 8 + LongNumbers.ticks(t));
            BigInteger a = row.term().coefficient(row.pivot());
            rest = new Fraction(
                    Term.sum(a, t, t.coefficient(row.pivot()).negate(), row.term()),
                    rest.denominator().multiply(a));
        }
        return rest;
    }

    private @Nullable Row firstRow(Term t) {
        Row first = null;
        for (int i = 0; i < t.size(); i++) {
            Row row = rows.get(t.variable(i));
            first = row != null && (first == null || row.number() < first.number()) ? row : first;
        }
        return first;
    }

    boolean isEmpty() {
        return empty;
    }

    /** The term's maximum, rounded down; null if it has none. The polyhedron must not be empty. */
    @Nullable
    BigInteger maximum(Term term) {
        Fraction reduced = reduce(term);
        Term t = reduced.numerator();
        for (int i = 0; i < t.size(); i++) {
            if (!bounded.contains(t.variable(i))) {
                return null;
            }
        }
        Optional<BigInteger> most = t.isConstant()
                ? Optional.of(t.constant())
                : simplex.maximise(t, budget).map(optimum -> optimum.value().floor());
        return most.map(value -> Integers.floorDiv(value, reduced.denominator()))
                .orElse(null);
    }

    /** A basis of those combinations of the linear terms that the equations fix. */
    List<Term> fixed(List<Term> terms) {
        List<Term> fixed = new ArrayList<>();
        List<Residue> independent = new ArrayList<>();
        for (Term term : terms) {
            Fraction reduced = reduce(term);
            Residue next = new Residue(
                    term.times(reduced.denominator()), reduced.numerator().linear());
            for (Residue earlier : independent) {
                BigInteger a = earlier.rest().coefficient(0);
                BigInteger b = next.rest().coefficient(earlier.rest().symbol(0)).negate();
                if (b.signum() != 0) {
                    budget.tick(1 + LongNumbers.ticks(next.term()));
                    next = new Residue(
                            Term.sum(a, next.term(), b, earlier.term()), Term.sum(a, next.rest(), b, earlier.rest()));
                }
            }
            if (!next.rest().isConstant()) {
                independent.add(next);
            } else if (!next.term().isConstant()) {
                fixed.add(next.term().divide(next.term().gcd()));
            }
        }
        return fixed;
    }
}
