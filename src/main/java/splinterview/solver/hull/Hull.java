package splinterview.solver.hull;

import java.util.List;
import splinterview.proof.resolution.Clause;
import splinterview.proof.resolution.Literal;

/**
 * What the cases of one disjunction have in common.
 *
 * @param bounds inequalities, each of which follows from the premises
 * @param premises input clauses, with the definitions of its fresh variables
 */
public record Hull(List<Literal> bounds, List<Clause.Input> premises) {}
