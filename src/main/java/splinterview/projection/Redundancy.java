package splinterview.projection;

import java.util.ArrayList;
import java.util.List;
import splinterview.limits.Budget;
import splinterview.logic.Constraint;
import splinterview.logic.Formula;
import splinterview.logic.Term;
import splinterview.simplex.Simplex;

/** Drops the inequalities that the others imply; without this, Fourier-Motzkin squares the system at each step. */
final class Redundancy {
    private final List<Constraint> kept = new ArrayList<>();
    private final Simplex<Constraint> simplex = new Simplex<>();
    private final Budget budget;

    private Redundancy(Budget budget) {
        this.budget = budget;
    }

    /** Constraints with the same integer solutions: some of the given ones, or 1 ≤ 0. */
    static List<Constraint> without(List<Constraint> system, Budget budget) {
        Redundancy redundancy = new Redundancy(budget);
        if (!redundancy.isFeasibleWith(system)) {
            return List.of(Constraint.atMostZero(Term.constant(1)));
        }
        redundancy.sift(system);
        return redundancy.kept;
    }

    /** The simplex holds the constraints kept before these, and all after them. Halving makes that n log n bounds. */
    private void sift(List<Constraint> part) {
        int half = part.size() / 2;
        if (half == 0) {
            part.stream()
                    .filter(one -> one.isEquality() || isFeasibleWith(List.of((Constraint) Formula.not(one))))
                    .forEach(kept::add);
            return;
        }
        int before = kept.size();
        siftWith(part.subList(half, part.size()), part.subList(0, half));
        siftWith(kept.subList(before, kept.size()), part.subList(half, part.size()));
    }

    private void siftWith(List<Constraint> assumed, List<Constraint> part) {
        assume(assumed);
        sift(part);
        simplex.pop();
    }

    private boolean isFeasibleWith(List<Constraint> more) {
        assume(more);
        boolean feasible = simplex.check(budget).isEmpty();
        simplex.pop();
        return feasible;
    }

    private void assume(List<Constraint> constraints) {
        budget.tick(constraints.size());
        simplex.push();
        constraints.forEach(constraint -> simplex.assume(constraint, constraint));
    }
}
