package splinterview.solver.cdcl;

import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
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

    /** For each atom of level 0, its unit clause, once that is written out. */
    private final @Nullable Clause[] units;

    /** For each literal, the last chain that has dealt with it. */
    private final int[] marks;

    private int chains;

    /** The lemmas written out so far, by their sorted literals, as the search makes the same lemma many times. */
    private final Map<IntBuffer, Clause> proven = new HashMap<>();

    /** The empty clause, if deriving a hull gave it; the rest of the proof is then not needed. */
    private @Nullable Clause empty;

    ProofBuilder(AtomTable atoms, Trail trail, TheoryLemmas lemmas, Budget budget) {
        this.atoms = atoms;
        this.trail = trail;
        this.lemmas = lemmas;
        this.budget = budget;
        this.units = new Clause[atoms.size()];
        this.marks = new int[2 * atoms.size()];
    }

    /** The empty clause, from one that is false at level 0. */
    Clause refute(SearchClause conflict) {
        Clause root = resolve(new int[0], new ClauseReason.Chain(new SearchClause[] {conflict}, new int[0]));
        return empty == null ? root : empty;
    }

    private Clause clause(SearchClause clause) {
        Clause result = clause.written;
        if (result == null) {
            if (clause.origin instanceof ClauseReason.Given given) {
                result = given.input();
            } else if (clause.origin instanceof ClauseReason.Chain chain) {
                result = resolve(clause.literals, chain);
            } else if (clause.origin instanceof ClauseReason.OfHull hull) {
                result = hull.prover().prove(atoms.literal(clause.literals[0]), budget);
                empty = result.literals().isEmpty() ? result : empty;
            } else {
                int[] sorted = clause.literals.clone();
                Arrays.sort(sorted);
                result = proven.computeIfAbsent(IntBuffer.wrap(sorted), key -> lemmas.prove(clause, budget));
            }
            clause.written = result;
        }
        return result;
    }

    /** The clause of just one literal, which is true at level 0. */
    Clause unit(int literal) {
        Clause result = units[literal >> 1];
        if (result == null) {
            result = resolve(
                    new int[] {literal},
                    new ClauseReason.Chain(new SearchClause[] {trail.reason(literal)}, new int[0]));
            units[literal >> 1] = result;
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
        List<Literal> literals = new ArrayList<>(goal.length);
        for (int literal : goal) {
            literals.add(atoms.literal(literal));
        }
        return steps.isEmpty() ? first : new Clause.Resolvent(literals, first, steps);
    }

    private int[] leftOut(int[] goal, ClauseReason.Chain chain) {
        chains++;
        for (int literal : goal) {
            marks[literal] = chains;
        }
        for (int pivot : chain.pivots) {
            marks[pivot] = chains;
            marks[pivot ^ 1] = chains;
        }
        IntList left = new IntList();
        for (SearchClause premise : chain.premises) {
            for (int literal : premise.literals) {
                if (marks[literal] != chains && trail.isFalse(literal)) {
                    marks[literal] = chains;
                    left.add(literal);
                }
            }
        }
        return left.toArray();
    }
}
