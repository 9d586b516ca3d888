package splinterview.solver.cdcl;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import splinterview.limits.Budget;
import splinterview.proof.resolution.Clause;
import splinterview.proof.resolution.Clauses;
import splinterview.proof.resolution.Literal;

/**
 * The clauses that a search starts from, with their literals numbered.
 *
 * @param lemmas known in advance
 * @param assumed the arithmetic literals that go to the simplex when they are true
 */
record ClauseDatabase(
        Clauses clauses, AtomTable atoms, List<SearchClause> given, List<SearchClause> lemmas, BitSet assumed) {
    /** Only literals that occur in a clause go to the simplex, as no clause depends on the truth of any other. */
    static ClauseDatabase of(Clauses clauses, List<Clause.Input> inputs, Budget budget) {
        ClauseDatabase database =
                new ClauseDatabase(clauses, new AtomTable(), new ArrayList<>(), List.of(), new BitSet());
        for (Clause.Input input : inputs) {
            budget.tick();
            database.add(input.literals(), new ClauseReason.Given(input));
        }
        return database;
    }

    void add(List<Literal> clause, ClauseReason origin) {
        int[] literals = atoms.numbers(clause);
        given.add(new SearchClause(literals, origin));
        for (int literal : literals) {
            // A negated equality is no constraint, and stays a mere proposition.
            assumed.set(literal, atoms.isConstraint(literal));
        }
    }
}
