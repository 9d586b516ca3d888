package splinterview.solver.omega;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import splinterview.limits.Budget;
import splinterview.logic.Constraint;
import splinterview.logic.Formula;
import splinterview.solver.simplex.Farkas;
import splinterview.solver.simplex.Simplex;

/** Drops the inequalities that the others imply; without this, Fourier-Motzkin squares the system at each step. */
public final class Redundancy {
    private final List<Constraint> kept = new ArrayList<>();
    private final Simplex<Constraint> simplex = new Simplex<>();
    private final Budget budget;

    private Redundancy(Budget budget) {
        this.budget = budget;
    }

    /** Some of the constraints, with the same integer solutions. If there is no rational one, just a conflict. */
    public static List<Constraint> without(List<Constraint> system, Budget budget) {
        Redundancy redundancy = new Redundancy(budget);
        Optional<Farkas<Constraint>> conflict = redundancy.conflictWith(system);
        if (conflict.isPresent()) {
            return conflict.get().tags();
        }
        redundancy.sift(system);
        return redundancy.kept;
    }

    /** Keeps the constraints of the part that the others do not imply. The simplex holds those kept before the part, and
     * all after it. By halving the part, n constraints are tested with n log n assumptions. */
    private void sift(List<Constraint> part) {
        int half = part.size() / 2;
        if (half == 0) {
            part.stream()
                    .filter(one -> one.isEquality()
                            || conflictWith(List.of((Constraint) Formula.not(one)))
                                    .isEmpty())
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

    private Optional<Farkas<Constraint>> conflictWith(List<Constraint> more) {
        assume(more);
        Optional<Farkas<Constraint>> conflict = simplex.check(budget);
        simplex.pop();
        return conflict;
    }

    private void assume(List<Constraint> constraints) {
        budget.tick(constraints.size());
        simplex.push();
        constraints.forEach(constraint -> simplex.assume(constraint, constraint));
    }
}
