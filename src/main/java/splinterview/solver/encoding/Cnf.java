package splinterview.solver.encoding;

import java.util.List;
import splinterview.proof.resolution.Clause;
import splinterview.proof.resolution.Clauses;

/**
 * A pair in conjunctive normal form.
 *
 * @param disjunctions the clauses of two or more literals that are asserted, and do not define a gate
 */
public record Cnf(Clauses clauses, List<Clause.Input> disjunctions) {}
