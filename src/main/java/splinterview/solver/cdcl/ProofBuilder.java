package splinterview.solver.cdcl;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import splinterview.limits.Budget;
import splinterview.proof.resolution.Clause;
import splinterview.proof.resolution.Literal;

/** Writes out the part of the search's log that the empty clause depends on. */
final class ProofBuilder {
    private final AtomTable atoms;
    private final Trail trail;
    private final TheoryLemmas lemmas;
    private final Budget budget;
    private final Map<SearchClause, Clause> built = new HashMap<>();
    private final Map<Integer, Clause> units = new HashMap<>();
    /** The search makes the same lemma many times. */
    private final Map<List<Integer>, Clause> proven = new HashMap<>();

    /** The empty clause, if deriving a hull gave it; the rest of the proof is then not needed. */
    private @Nullable Clause empty;

    ProofBuilder(AtomTable atoms, Trail trail, TheoryLemmas lemmas, Budget budget) {
        this.atoms = atoms;
        this.trail = trail;
        this.lemmas = lemmas;
        this.budget = budget;
    }

    /** The empty clause, from one that is false at level 0. */
    Clause refute(SearchClause conflict) {
        Clause root = resolve(new int[0], new ClauseReason.Chain(new SearchClause[] {conflict}, new int[0]));
        return empty == null ? root : empty;
    }

    private Clause clause(SearchClause clause) {
        Clause result = built.get(clause);
        if (result == null) {
            if (clause.origin instanceof ClauseReason.Given given) {
                result = given.input();
            } else if (clause.origin instanceof ClauseReason.Chain chain) {
                result = resolve(clause.literals, chain);
            } else if (clause.origin instanceof ClauseReason.OfHull hull) {
                result = hull.prover().prove(atoms.literal(clause.literals[0]), budget);
                empty = result.literals().isEmpty() ? result : empty;
            } else {
                result = proven.computeIfAbsent(
                        Arrays.stream(clause.literals).sorted().boxed().toList(), key -> lemmas.prove(clause, budget));
            }
            built.put(clause, result);
        }
        return result;
    }

    /** The clause of just one literal, which is true at level 0. */
    Clause unit(int literal) {
        Clause result = units.get(literal);
        if (result == null) {
            result = resolve(
                    new int[] {literal},
                    new ClauseReason.Chain(new SearchClause[] {trail.reason(literal)}, new int[0]));
            units.put(literal, result);
        }
        return result;
    }

    /** Follows a chain, and then resolves away the literals of level 0 that it left out. */
    private Clause resolve(int[] goal, ClauseReason.Chain chain) {
        Clause first = clause(chain.premises[0]);
        List<Clause.Step> steps = new ArrayList<>();
        for (int i = 0; i < chain.pivots.length; i++) {
            steps.add(new Clause.Step(atoms.literal(chain.pivots[i]), clause(chain.premises[i + 1])));
        }
        for (int literal : leftOut(goal, chain)) {
            steps.add(new Clause.Step(atoms.literal(literal ^ 1), unit(literal ^ 1)));
        }
        budget.tick(1L + steps.size());
        List<Literal> literals = Arrays.stream(goal).mapToObj(atoms::literal).toList();
        return steps.isEmpty() ? first : new Clause.Resolvent(literals, first, steps);
    }

    private Set<Integer> leftOut(int[] goal, ClauseReason.Chain chain) {
        Set<Integer> left = new LinkedHashSet<>();
        for (SearchClause premise : chain.premises) {
            for (int literal : premise.literals) {
                if (trail.isFalse(literal)) {
                    left.add(literal);
                }
            }
        }
        for (int literal : goal) {
            left.remove(literal);
        }
        for (int pivot : chain.pivots) {
            left.remove(pivot);
            left.remove(pivot ^ 1);
        }
        return left;
    }
}
