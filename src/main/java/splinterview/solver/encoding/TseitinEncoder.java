package splinterview.solver.encoding;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import splinterview.limits.Budget;
import splinterview.logic.Assertion;
import splinterview.logic.Constraint;
import splinterview.logic.Formula;
import splinterview.logic.Junction;
import splinterview.logic.Problem;
import splinterview.logic.Side;
import splinterview.logic.Term;
import splinterview.logic.Terms;
import splinterview.proof.LongNumbers;
import splinterview.proof.purification.AuxiliaryVariables;
import splinterview.proof.purification.Purifier;
import splinterview.proof.resolution.Clause;
import splinterview.proof.resolution.Clauses;
import splinterview.proof.resolution.Literal;

/**
 * Turns one side into clauses, in size linear in its graph. A subformula that fits no clause is named by a gate γ,
 * and only the direction that its polarity needs is defined: γ → φ, or ¬γ → ¬φ. An equality occurs only positively,
 * as its negation becomes two inequalities.
 */
public final class TseitinEncoder {
    /** A formula or its negation. */
    private record Signed(Formula formula, boolean positive) {
        static Signed of(Formula formula, boolean positive) {
            return formula instanceof Formula.Not not ? of(not.body(), !positive) : new Signed(formula, positive);
        }

        @Override
        public boolean equals(Object other) {
            return other instanceof Signed that && positive == that.positive && formula.equals(that.formula);
        }

        @Override
        public int hashCode() {
            return 2 * formula.hashCode() + (positive ? 0 : 1);
        }
    }

    private final Side side;
    private final AuxiliaryVariables auxiliaries;
    private final List<Clause.Input> clauses;
    private final List<Clause.Input> disjunctions;
    private final Budget budget;
    private final Purifier purifier;
    private final Map<Formula, Integer> parents = new HashMap<>();
    private final Map<Signed, Signed> unfolded = new HashMap<>();
    private final Map<Formula, Formula> gates = new HashMap<>();
    private final Set<Signed> defined = new HashSet<>();
    private final Set<Signed> asserted = new HashSet<>();
    private int line;
    private int position;

    private TseitinEncoder(
            Side side,
            AuxiliaryVariables auxiliaries,
            List<Clause.Input> clauses,
            List<Clause.Input> disjunctions,
            Budget budget) {
        this.disjunctions = disjunctions;
        this.side = side;
        this.auxiliaries = auxiliaries;
        this.clauses = clauses;
        this.budget = budget;
        this.purifier = new Purifier(side, auxiliaries, this::define, budget);
    }

    public static Cnf encode(Problem problem, Budget budget) {
        AuxiliaryVariables auxiliaries = new AuxiliaryVariables(problem.locality());
        List<Clause.Input> clauses = new ArrayList<>();
        List<Clause.Input> disjunctions = new ArrayList<>();

        for (Side side : Side.values()) {
            new TseitinEncoder(side, auxiliaries, clauses, disjunctions, budget).encode(problem.assertions(side));
        }
        return new Cnf(new Clauses(clauses, auxiliaries.locality(), auxiliaries.meanings()), disjunctions);
    }

    private void encode(List<Assertion> assertions) {
        assertions.forEach(assertion -> count(assertion.formula()));
        for (Assertion assertion : assertions) {
            line = assertion.line();

            require(assertion.formula(), true);
            position++;
        }
    }

    private void define(Formula definition) {
        count(definition);
        require(definition, true);
    }

    private void count(Formula formula) {
        budget.tick();
        if (formula instanceof Formula.Not not) {
            count(not.body());
        } else if (formula instanceof Junction junction && parents.merge(junction, 1, Integer::sum) == 1) {
            junction.parts().forEach(this::count);
        }
    }

    /** Only a junction with one parent is written out in place, so nothing is written twice. */
    private boolean isShared(Formula junction) {
        return parents.getOrDefault(junction, 0) > 1;
    }

    private void require(Formula formula, boolean positive) {
        Signed goal = unfold(formula, positive);
        if (!asserted.add(goal)) {
            return;
        }
        if (goal.formula() instanceof Junction junction && junction.isAnd() == goal.positive()) {
            junction.parts().forEach(part -> require(part, goal.positive()));
        } else {
            addGuarded(Literals.FALSE, goal);
        }
    }

    /** Adds the clauses of guard ∨ goal: the guard literal switches them off. */
    private void addGuarded(Literal guard, Signed goal) {
        if (goal.formula() instanceof Junction junction && junction.isAnd() == goal.positive()) {
            for (Formula formula : junction.parts()) {
                Signed part = unfold(formula, goal.positive());
                if (isShared(part.formula())) {
                    add(new LinkedHashSet<>(List.of(guard, literal(part))));
                } else {
                    addGuarded(guard, part);
                }
            }
        } else {
            Set<Literal> clause = new LinkedHashSet<>(List.of(guard));
            collect(goal, clause);
            if (add(clause) && guard.equals(Literals.FALSE) && clause.size() > 1) {
                disjunctions.add(clauses.get(clauses.size() - 1));
            }
        }
    }

    private void collect(Signed goal, Set<Literal> clause) {
        if (!(goal.formula() instanceof Junction junction) || junction.isAnd() == goal.positive()) {
            clause.add(literal(goal));
            return;
        }
        for (Formula formula : junction.parts()) {
            Signed part = unfold(formula, goal.positive());
            if (isShared(part.formula())) {
                clause.add(literal(part));
            } else {
                collect(part, clause);
            }
        }
    }

    /** False for a tautology, which is left out. */
    private boolean add(Set<Literal> clause) {
        clause.remove(Literals.FALSE);
        for (Literal literal : clause) {
            if (literal.equals(Literals.TRUE) || clause.contains(literal.negate())) {
                return false;
            }
        }
        return clauses.add(new Clause.Input(List.copyOf(clause), side, line, position));
    }

    /** A literal that implies the goal, and that can be made true whenever the goal is. */
    private Literal literal(Signed goal) {
        Formula formula = goal.formula();
        if (formula instanceof Junction) {
            Formula gate = gates.computeIfAbsent(
                    formula, key -> new Formula.Proposition(auxiliaries.fresh("γ", side, fresh -> formula)));
            Literal literal = new Literal(gate, goal.positive());
            if (defined.add(goal)) {
                addGuarded(literal.negate(), goal);
            }
            return literal;
        }
        Literal literal = formula instanceof Constraint constraint
                ? atom(constraint)
                : formula instanceof Formula.Truth truth ? Literals.of(truth.value()) : new Literal(formula, true);
        return goal.positive() ? literal : literal.negate();
    }

    private Literal atom(Constraint constraint) {
        Term pure = purifier.pure(constraint.term());
        budget.tick(LongNumbers.ticks(pure));
        return Literals.of(constraint.with(pure));
    }

    /** The same goal as a junction, a truth value, a proposition, an inequality or a positive equality. */
    private Signed unfold(Formula formula, boolean positive) {
        budget.tick();
        Signed goal = Signed.of(formula, positive);
        Formula atom = goal.formula();
        boolean unequal = !goal.positive() && atom instanceof Constraint constraint && constraint.isEquality();
        if (!unequal && !(atom instanceof Formula.Stride) && !(atom instanceof Formula.Exists)) {
            return goal;
        }
        Signed result = unfolded.get(goal);
        if (result == null) {
            result = unfold(meaning(goal), true);
            unfolded.put(goal, result);
        }
        return result;
    }

    private Formula meaning(Signed goal) {
        if (goal.formula() instanceof Formula.Stride stride) {
            return purifier.unfold(stride, goal.positive());
        }
        if (goal.formula() instanceof Formula.Exists exists) {
            Formula cases = purifier.unfold(exists, goal.positive());
            // The quantifier may have many parents. Counting its cases twice marks them as shared, so they get a gate.
            count(cases);
            count(cases);
            return cases;
        }
        return Terms.nonZero(((Constraint) goal.formula()).term());
    }
}
