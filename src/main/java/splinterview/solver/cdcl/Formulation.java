package splinterview.solver.cdcl;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import splinterview.limits.Budget;
import splinterview.logic.Problem;
import splinterview.proof.resolution.Clause;
import splinterview.proof.resolution.Clauses;

/**
 * The clauses in numbers, as a search starts from them.
 *
 * @param lemmas known in advance
 * @param assumed the arithmetic literals that go to the simplex when they are true
 */
record Formulation(Clauses clauses, Atoms atoms, List<Disjunction> given, List<Disjunction> lemmas, BitSet assumed) {
    /** A literal that is in no clause satisfies none, so it need not be assumed. */
    static Formulation of(Problem problem, Budget budget) {
        Clauses clauses = TseitinEncoder.encode(problem, budget);
        Atoms atoms = new Atoms();
        List<Disjunction> given = new ArrayList<>();
        BitSet assumed = new BitSet();
        for (Clause.Input input : clauses.inputs()) {
            budget.tick();
            int[] literals = atoms.numbers(input.literals());
            given.add(new Disjunction(literals, new ClauseReason.Given(input)));
            for (int literal : literals) {
                assumed.set(literal, atoms.isArithmetic(literal));
            }
        }
        return new Formulation(clauses, atoms, given, List.of(), assumed);
    }
}
