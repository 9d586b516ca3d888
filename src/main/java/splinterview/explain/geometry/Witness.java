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

    /** A solution of the first formula for which one is quickly found; failing that, the origin. */
    static Model first(Budget budget, Formula... preferred) {
        for (Formula formula : new LinkedHashSet<>(List.of(preferred))) {
            Optional<Model> found = find(formula, budget);
            if (found.isPresent()) {
                return found.get();
            }
        }
        return Model.EMPTY;
    }

    /** A solution, if one is quickly found. */
    static Optional<Model> find(Formula formula, Budget budget) {
        return budget.attempt(TICKS, part -> Satisfiability.model(formula, part))
                .flatMap(model -> model);
    }

    /** Holds at the lattice points that satisfy t ≤ 0 and are nearest to its boundary. */
    static Formula onBoundary(Term term) {
        return term.isConstant() ? Formula.TRUE : Constraint.zero(term.tight());
    }
}
