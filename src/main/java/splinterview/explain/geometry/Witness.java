package splinterview.explain.geometry;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import splinterview.limits.Budget;
import splinterview.logic.Constraint;
import splinterview.logic.Formula;
import splinterview.logic.Model;
import splinterview.logic.Term;
import splinterview.solver.Satisfiability;

/** Finds lattice points, with the product's own prover. */
final class Witness {
    /** The work for one try at a point that only decides where a picture starts. */
    private static final long TICKS = 20_000;

    private Witness() {}

    /** A solution of the first wish for which one is quickly found; failing that, the origin. */
    static Model first(Budget budget, Formula... wishes) {
        for (Formula wish : new LinkedHashSet<>(List.of(wishes))) {
            Optional<Model> found = budget.attempt(TICKS, part -> Satisfiability.model(wish, part))
                    .flatMap(model -> model);
            if (found.isPresent()) {
                return found.get();
            }
        }
        return Model.EMPTY;
    }

    /** Holds at the lattice points that satisfy t ≤ 0 and are nearest to its boundary. */
    static Formula along(Term term) {
        return term.isConstant() ? Formula.TRUE : Constraint.zero(term.tight());
    }
}
