package splinterview.solver.encoding;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import splinterview.limits.Budget;
import splinterview.logic.Assertion;
import splinterview.logic.Conditional;
import splinterview.logic.Constraint;
import splinterview.logic.Formula;
import splinterview.logic.Problem;
import splinterview.logic.Rewriter;
import splinterview.logic.Term;

/**
 * Lifts conditionals out of the atoms that compare one with a constant: ite(c, a, b) ≤ 5 becomes ite(c, a ≤ 5, b ≤ 5).
 * A program counter that is written as nested conditionals then needs no arithmetic at all. The result is equivalent.
 *
 * <p>A conditional whose leaves are all constants gets a <em>value table</em>: for each value, the condition under
 * which it is taken. A chain ite(s = 1, a, ite(s = 2, b, s)) is read as a switch on the table of s, so the new table is
 * linear in the chain, and has no entry for a value that cannot be reached.
 */
public final class ConditionalLifting extends Rewriter {
    /** A problem with fewer conditionals is not lifted, as a proof over the input's own atoms is easier to read. */
    private static final int MANY_CONDITIONALS = 32;

    private static final long TICKS_PER_CONDITIONAL = 500;
    private static final int MOST_VALUES = 1024;

    /** How many other conditions a switch looks through for a test of its selector. */
    private static final int MOST_CONDITIONS = 3;

    /** Empty for a conditional with a leaf that is no constant, or with too many values. */
    private final Map<Conditional, Optional<Map<BigInteger, Formula>>> tables = new HashMap<>();

    private ConditionalLifting(Budget budget) {
        super(budget);
    }

    /** The problem itself if it has few conditionals, or if lifting them makes it far larger. */
    public static Problem lift(Problem problem, Budget budget) {
        int count = ConditionalCount.of(problem);
        return count < MANY_CONDITIONALS
                ? problem
                : budget.attempt(TICKS_PER_CONDITIONAL * count, part -> liftAll(problem, part))
                        .orElse(problem);
    }

    static Problem liftAll(Problem problem, Budget budget) {
        ConditionalLifting lifting = new ConditionalLifting(budget);
        return new Problem(lifting.lift(problem.a()), lifting.lift(problem.b()));
    }

    private List<Assertion> lift(List<Assertion> side) {
        return side.stream()
                .map(given -> new Assertion(apply(given.formula()), given.variables(), given.line()))
                .toList();
    }

    @Override
    protected Formula rewrite(Formula formula) {
        if (!(formula instanceof Constraint atom)) {
            return super.rewrite(formula);
        }
        Term t = atom.term();
        if (t.isConstant()) {
            return folded(atom);
        }
        Conditional choice = conditional(t);
        if (choice == null) {
            return super.rewrite(formula);
        }
        if (!atom.isEquality() && t.coefficient(0).signum() < 0) {
            // An inequality and its negation share one formula.
            return Formula.not(apply(Formula.not(atom)));
        }
        Optional<Map<BigInteger, Formula>> table = table(choice);
        if (table.isPresent()) {
            List<Formula> cases = new ArrayList<>();
            table.get().forEach((value, condition) -> {
                if (holdsAt(atom, value)) {
                    cases.add(condition);
                }
            });
            budget.tick(table.get().size() / 16);
            return cases.size() == table.get().size() ? Formula.TRUE : Formula.or(cases);
        }
        Formula condition = apply(choice.condition());
        Formula then = condition.equals(Formula.FALSE) ? Formula.FALSE : apply(atom.with(at(t, choice.then())));
        Formula otherwise = condition.equals(Formula.TRUE) ? then : apply(atom.with(at(t, choice.otherwise())));
        return ite(condition, then, otherwise);
    }

    private static Formula ite(Formula condition, Formula then, Formula otherwise) {
        if (then.equals(otherwise)) {
            return then;
        }
        if (then.equals(Formula.FALSE)) {
            return Formula.and(Formula.not(condition), otherwise);
        }
        return otherwise.equals(Formula.FALSE) ? Formula.and(condition, then) : Formula.ite(condition, then, otherwise);
    }

    /** The conditional s of a term ks + c; null for any other term. */
    private static @Nullable Conditional conditional(Term t) {
        return t.size() == 1 && t.symbol(0) instanceof Conditional choice ? choice : null;
    }

    /** The term ks + c with something else for s. */
    private static Term at(Term t, Term s) {
        return s.times(t.coefficient(0)).plus(t.constant());
    }

    private static BigInteger at(Term t, BigInteger s) {
        return s.multiply(t.coefficient(0)).add(t.constant());
    }

    private static boolean holdsAt(Constraint atom, BigInteger value) {
        return atom.relation().holds(at(atom.term(), value).signum());
    }

    /** The atom that a condition is, or negates; else null. */
    private static @Nullable Constraint test(Formula condition) {
        return (condition instanceof Formula.Not not ? not.body() : condition) instanceof Constraint atom ? atom : null;
    }

    private static @Nullable Conditional tested(Conditional choice) {
        Constraint test = test(choice.condition());
        return test == null ? null : conditional(test.term());
    }

    private Optional<Map<BigInteger, Formula>> table(Conditional choice) {
        Optional<Map<BigInteger, Formula>> table = tables.get(choice);
        if (table == null) {
            table = new Switch(tested(choice)).read(choice);
            tables.put(choice, table);
        }
        return table;
    }

    /** Makes one value table, by following the paths through a conditional with the selector's values that take them. */
    private final class Switch {
        private final @Nullable Conditional selector;
        private final Map<BigInteger, Formula> selected;
        private final Map<BigInteger, List<Formula>> paths = new LinkedHashMap<>();

        /** If the tested conditional has no table, there is no selector, and one dummy value stands for all paths. */
        Switch(@Nullable Conditional tested) {
            Optional<Map<BigInteger, Formula>> table = tested == null ? Optional.empty() : table(tested);
            selector = table.isPresent() ? tested : null;
            selected = table.orElse(Map.of(BigInteger.ZERO, Formula.TRUE));
        }

        Optional<Map<BigInteger, Formula>> read(Conditional choice) {
            if (!follow(Term.of(choice), List.copyOf(selected.keySet()), List.of())) {
                return Optional.empty();
            }
            Map<BigInteger, Formula> table = new LinkedHashMap<>();
            paths.forEach((value, ways) -> table.put(value, paths.size() == 1 ? Formula.TRUE : Formula.or(ways)));
            return Optional.of(table);
        }

        /** Adds the values of a term that is reached under the conditions. False if there is no table. */
        private boolean follow(Term t, List<BigInteger> values, List<Formula> conditions) {
            budget.tick(1 + values.size() / 16);
            if (values.isEmpty()) {
                return true;
            }
            if (t.isConstant()) {
                return add(t.constant(), conditions, among(values));
            }
            Conditional choice = conditional(t);
            if (choice == null) {
                return false;
            }
            if (selector != null && choice.equals(selector)) {
                return values.stream().allMatch(value -> add(at(t, value), conditions, among(List.of(value))));
            }
            if (selector != null && Objects.equals(selector, tested(choice))) {
                return splitValues(t, choice, values, conditions);
            }
            if (!tables.containsKey(choice) && conditions.size() < MOST_CONDITIONS) {
                return splitCondition(t, choice, values, conditions);
            }
            Formula here = among(values);
            return table(choice)
                    .filter(table -> table.entrySet().stream()
                            .allMatch(entry -> add(at(t, entry.getKey()), conditions, here, entry.getValue())))
                    .isPresent();
        }

        private boolean splitValues(Term t, Conditional choice, List<BigInteger> values, List<Formula> conditions) {
            Constraint test = Objects.requireNonNull(test(choice.condition()));
            boolean negated = choice.condition() instanceof Formula.Not;
            List<BigInteger> then = new ArrayList<>();
            List<BigInteger> otherwise = new ArrayList<>();
            values.forEach(value -> (holdsAt(test, value) != negated ? then : otherwise).add(value));
            return follow(at(t, choice.then()), then, conditions)
                    && follow(at(t, choice.otherwise()), otherwise, conditions);
        }

        private boolean splitCondition(Term t, Conditional choice, List<BigInteger> values, List<Formula> conditions) {
            Formula condition = apply(choice.condition());
            return followIf(condition, at(t, choice.then()), values, conditions)
                    && followIf(Formula.not(condition), at(t, choice.otherwise()), values, conditions);
        }

        private boolean followIf(Formula condition, Term t, List<BigInteger> values, List<Formula> conditions) {
            if (condition.equals(Formula.FALSE) || conditions.contains(Formula.not(condition))) {
                return true;
            }
            List<Formula> more = new ArrayList<>(conditions);
            more.add(condition);
            return follow(t, values, more);
        }

        /** The condition under which the selector has one of the values. */
        private Formula among(List<BigInteger> values) {
            if (2 * values.size() <= selected.size() + 1) {
                return Formula.or(values.stream().map(selected::get).toList());
            }
            Map<BigInteger, Formula> others = new LinkedHashMap<>(selected);
            values.forEach(others::remove);
            return Formula.not(Formula.or(others.values()));
        }

        private boolean add(BigInteger value, List<Formula> conditions, Formula... more) {
            budget.tick();
            List<Formula> path = new ArrayList<>(conditions);
            Collections.addAll(path, more);
            paths.computeIfAbsent(value, key -> new ArrayList<>()).add(Formula.and(path));
            return paths.size() <= MOST_VALUES;
        }
    }
}
