package splinterview.solver.cdcl;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import splinterview.limits.Budget;
import splinterview.logic.Problem;
import splinterview.proof.resolution.Clause;
import splinterview.proof.resolution.Clauses;
import splinterview.solver.encoding.TseitinEncoder;

/**
 * The clauses in numbers, as a search starts from them.
 *
 * @param lemmas known in advance
 * @param assumed the arithmetic literals that go to the simplex when they are true
 */
record ClauseDatabase(
        Clauses clauses, AtomTable atoms, List<SearchClause> given, List<SearchClause> lemmas, BitSet assumed) {
    /** A literal that is in no clause satisfies none, so it need not be assumed. */
    static ClauseDatabase of(Problem problem, Budget budget) {
        Clauses clauses = TseitinEncoder.encode(problem, budget);
        AtomTable atoms = new AtomTable();
        List<SearchClause> given = new ArrayList<>();
        BitSet assumed = new BitSet();
        for (Clause.Input input : clauses.inputs()) {
            budget.tick();
            int[] literals = atoms.numbers(input.literals());
            given.add(new SearchClause(literals, new ClauseReason.Given(input)));
            for (int literal : literals) {
                assumed.set(literal, atoms.isArithmetic(literal));
            }
        }
        return new ClauseDatabase(clauses, atoms, given, List.of(), assumed);
    }
}
