package splinterview.solver.encoding;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import splinterview.proof.resolution.Clause;
import splinterview.proof.resolution.Clauses;
import splinterview.proof.resolution.Resolution;

/**
 * A pair in conjunctive normal form.
 *
 * @param disjunctions the clauses of two or more literals that are asserted, and do not define a gate
 * @param assertions the clauses that each assertion added, first for those of A and then for those of B
 */
public record Cnf(Clauses clauses, List<Clause.Input> disjunctions, List<List<Clause.Input>> assertions) {
    /** The indices of those among the first so many assertions that have a clause in the proof. */
    public List<Integer> core(Resolution proof, int count) {
        Set<Clause> used = new HashSet<>(proof.nodes());
        return IntStream.range(0, count)
                .filter(index -> !Collections.disjoint(used, assertions.get(index)))
                .boxed()
                .toList();
    }
}
