package splinterview.solver.cdcl;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import splinterview.limits.Budget;
import splinterview.logic.Constraint;
import splinterview.logic.Formula;
import splinterview.logic.Model;
import splinterview.logic.Term;
import splinterview.logic.Variable;
import splinterview.search.Procedure;
import splinterview.search.Verdict;

/** The final check of DPLL(T), on an assignment that satisfies all clauses over the rationals: it finds integers, or a lemma. */
final class IntegerTheory {
    private final AtomTable atoms;
    private final Trail trail;
    private final TheoryLemmas lemmas;
    private final Procedure procedure;
    private final LemmaMinimiser minimiser;
    private final Map<Variable, BigInteger> values = new HashMap<>();
    /** A union-find forest of the variables, joined by the literals that have them. */
    private final Map<Variable, Variable> parents = new HashMap<>();

    IntegerTheory(AtomTable atoms, Trail trail, TheoryLemmas lemmas, Procedure procedure) {
        this.procedure = procedure;
        this.minimiser = new LemmaMinimiser(trail, lemmas, procedure);
        this.atoms = atoms;
        this.trail = trail;
        this.lemmas = lemmas;
    }

    /** A lemma that is false; or null, and then {@link #model} satisfies the clauses. */
    @Nullable
    SearchClause check(List<SearchClause> clauses, SimplexTheory simplex, Budget budget) {
        values.clear();
        parents.clear();
        Set<Integer> needed = needed(clauses);
        budget.tick(clauses.size() / 16 + needed.size());
        needed.forEach(this::join);
        // The simplex's point, rounded down, serves for each component whose literals it satisfies.
        Map<Variable, List<Integer>> unsolved = new LinkedHashMap<>();
        for (Variable variable : List.copyOf(parents.keySet())) {
            values.put(variable, simplex.value(Term.of(variable)).floor());
        }
        for (int literal : needed) {
            if (!holds(lemmas.hypothesis(literal).constraint())) {
                unsolved.putIfAbsent(root(term(literal).variable(0)), new ArrayList<>());
            }
        }
        for (int literal : needed) {
            List<Integer> component = unsolved.get(root(term(literal).variable(0)));
            if (component != null) {
                component.add(literal);
            }
        }
        for (List<Integer> component : unsolved.values()) {
            Budget part = budget.part(Long.MAX_VALUE);
            Verdict verdict = procedure.decide(lemmas.conjunction(component), part);
            part.check();
            if (verdict instanceof Verdict.Refuted refuted) {
                return minimiser.minimise(lemmas.of(refuted.proof()), component, part.progress(), budget);
            }
            adopt(component, ((Verdict.Satisfied) verdict).model());
        }
        return null;
    }

    /** One true arithmetic literal for each clause that no proposition satisfies. Literals already chosen are reused. */
    private Set<Integer> needed(List<SearchClause> clauses) {
        Set<Integer> needed = new LinkedHashSet<>();
        for (SearchClause clause : clauses) {
            int earliest = -1;
            for (int literal : clause.literals) {
                if (!trail.isTrue(literal)) {
                    continue;
                }
                if (!atoms.isConstraint(literal) || needed.contains(literal)) {
                    earliest = -1;
                    break;
                }
                earliest = earliest < 0 || trail.position(literal) < trail.position(earliest) ? literal : earliest;
            }
            if (earliest >= 0) {
                needed.add(earliest);
            }
        }
        return needed;
    }

    private boolean holds(Constraint constraint) {
        return constraint.relation().holds(constraint.term().value(values).signum());
    }

    private Term term(int literal) {
        return lemmas.hypothesis(literal).constraint().term();
    }

    private void join(int literal) {
        Term t = term(literal);
        Variable first = root(t.variable(0));
        for (int i = 0; i < t.size(); i++) {
            parents.put(root(t.variable(i)), first);
        }
    }

    private Variable root(Variable variable) {
        Variable parent = parents.getOrDefault(variable, variable);
        Variable root = parent.equals(variable) ? variable : root(parent);
        parents.put(variable, root);
        return root;
    }

    private void adopt(List<Integer> component, Model model) {
        for (int literal : component) {
            Term t = term(literal);
            for (int i = 0; i < t.size(); i++) {
                values.put(t.variable(i), model.value(t.variable(i)));
            }
        }
    }

    Model model() {
        for (int i = 0; i < trail.size(); i++) {
            if (atoms.literal(trail.get(i)).formula() instanceof Formula.Proposition proposition) {
                values.put(proposition.variable(), BigInteger.ONE);
            }
        }
        return new Model(values);
    }
}
