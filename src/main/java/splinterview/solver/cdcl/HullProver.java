package splinterview.solver.cdcl;

import java.util.List;
import org.jspecify.annotations.Nullable;
import splinterview.limits.Budget;
import splinterview.proof.resolution.Clause;
import splinterview.proof.resolution.Clauses;
import splinterview.proof.resolution.Literal;
import splinterview.solver.branchcut.FastStrategy;
import splinterview.solver.hull.Hull;

/** Derives the bounds of one hull from its premises, by resolution and lemmas. Only those that a proof uses are derived. */
final class HullProver {
    private final Hull hull;
    private final Clauses clauses;
    private @Nullable CdclSearch search;

    HullProver(Hull hull, Clauses clauses) {
        this.hull = hull;
        this.clauses = clauses;
    }

    /** The unit clause of a bound; or the empty clause, if the premises turn out to be inconsistent. */
    Clause prove(Literal bound, Budget budget) {
        if (search == null) {
            ClauseDatabase database = ClauseDatabase.of(clauses, hull.premises(), budget);
            database.atoms().numbers(hull.bounds());
            // The simplex sees only literals of clauses, and a case may assume ¬p. So p ∨ ¬p is added for each bound p.
            for (int atom = 0; atom < database.atoms().size(); atom++) {
                if (database.atoms().isConstraint(2 * atom + 1)) {
                    Literal inequality = database.atoms().literal(2 * atom);
                    database.add(List.of(inequality, inequality.negate()), ClauseReason.PROPAGATION);
                }
            }
            search = new CdclSearch(database, FastStrategy::decide, budget);
        }
        return search.derive(bound);
    }
}
