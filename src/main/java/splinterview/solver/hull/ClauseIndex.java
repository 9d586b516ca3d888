package splinterview.solver.hull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import splinterview.logic.Constraint;
import splinterview.logic.Side;
import splinterview.logic.Term;
import splinterview.logic.Terms;
import splinterview.logic.Variable;
import splinterview.proof.resolution.Clause;
import splinterview.proof.resolution.Literal;
import splinterview.solver.encoding.Cnf;

/** The clauses of one side, by their literals and by their variables. */
final class ClauseIndex {
    /** The most unit clauses that are taken as the context of a disjunction. */
    private static final int MOST_CONTEXT = 24;

    private final Map<Literal, List<Clause.Input>> occurrences = new HashMap<>();
    private final Map<Variable, List<Clause.Input>> units = new HashMap<>();

    /** The asserted disjunctions of equations, by each variable that all their equations have. */
    private final Map<Variable, List<Clause.Input>> definitions = new HashMap<>();

    ClauseIndex(Cnf cnf, Side side) {
        for (Clause.Input input : cnf.clauses().inputs()) {
            if (input.side() == side) {
                input.literals().forEach(literal -> enter(occurrences, literal, input));
                if (input.literals().size() == 1) {
                    variables(input).forEach(x -> enter(units, x, input));
                }
            }
        }
        for (Clause.Input input : cnf.disjunctions()) {
            if (input.side() == side && input.literals().stream().allMatch(ClauseIndex::isEquation)) {
                variables(input).stream()
                        .filter(x -> input.literals().stream()
                                .allMatch(literal -> term(literal).contains(x)))
                        .forEach(x -> enter(definitions, x, input));
            }
        }
    }

    private static Term term(Literal arithmetic) {
        return ((Constraint) arithmetic.atom()).term();
    }

    private static <K> void enter(Map<K, List<Clause.Input>> index, K key, Clause.Input input) {
        index.computeIfAbsent(key, absent -> new ArrayList<>(2)).add(input);
    }

    static boolean isEquation(Literal literal) {
        return literal.positive() && literal.atom() instanceof Constraint atom && atom.isEquality();
    }

    static Set<Variable> variables(Clause.Input clause) {
        Set<Variable> variables = new LinkedHashSet<>();
        for (Literal literal : clause.literals()) {
            if (literal.atom() instanceof Constraint atom) {
                Terms.addVariables(atom.term(), variables);
            }
        }
        return variables;
    }

    List<Clause.Input> with(Literal literal) {
        return occurrences.getOrDefault(literal, List.of());
    }

    /**
     * The disjunctions that define a variable of an equation by cases, as t = x + 1 ∨ t = u defines t, where some case
     * has only the given variables besides.
     */
    List<Clause.Input> definitions(Literal equation, Set<Variable> given) {
        List<Clause.Input> found = new ArrayList<>();
        Term t = term(equation);
        for (int i = 0; i < t.size(); i++) {
            Variable defined = t.variable(i);
            for (Clause.Input clause : definitions.getOrDefault(defined, List.of())) {
                if (clause.literals().stream()
                        .anyMatch(one -> term(one)
                                .filter(x -> !x.equals(defined) && !given.contains(x))
                                .isConstant())) {
                    found.add(clause);
                }
            }
        }
        return found;
    }

    /** The unit clauses nearest to some variables, such as the definitions of temporaries. */
    Set<Clause.Input> context(Set<Variable> variables) {
        Set<Clause.Input> context = new LinkedHashSet<>();
        Set<Variable> seen = new HashSet<>(variables);
        Deque<Variable> next = new ArrayDeque<>(variables);
        while (!next.isEmpty()) {
            for (Clause.Input unit : units.getOrDefault(next.remove(), List.of())) {
                if (context.size() == MOST_CONTEXT) {
                    return context;
                }
                if (context.add(unit)) {
                    variables(unit).stream().filter(seen::add).forEach(next::add);
                }
            }
        }
        return context;
    }
}
