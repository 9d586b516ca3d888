package splinterview.solver.cdcl;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import splinterview.limits.Budget;
import splinterview.logic.Constraint;
import splinterview.logic.Term;
import splinterview.solver.simplex.Bound;
import splinterview.solver.simplex.Farkas;
import splinterview.solver.simplex.Rational;
import splinterview.solver.simplex.Simplex;

/** Keeps the assumed literals satisfiable over the rationals, and propagates between atoms over the same term. */
final class Arithmetic {
    /** An atom term ⋈ value, among all those over its term. */
    private record Sibling(int literal, BigInteger value, boolean equality, List<Sibling> family) {}

    private final Trail trail;
    private final Simplex<Integer> simplex = new Simplex<>();
    /** By literal; null for those that are not assumed. */
    private final List<@Nullable Bound<Integer>> bounds = new ArrayList<>();
    /** By atom; null for a proposition. */
    private final @Nullable Sibling[] siblings;

    private int head;
    private int level;

    Arithmetic(Formulation formulation, Trail trail) {
        this.trail = trail;
        Atoms atoms = formulation.atoms();
        siblings = new Sibling[atoms.size()];
        Map<Term, List<Sibling>> families = new HashMap<>();
        for (int literal = 0; literal < 2 * atoms.size(); literal++) {
            bounds.add(formulation.assumed().get(literal) ? simplex.prepare(atoms.constraint(literal), literal) : null);
            if (atoms.isArithmetic(literal) && (literal & 1) == 0) {
                Constraint atom = atoms.constraint(literal);
                List<Sibling> family = families.computeIfAbsent(atom.term().linear(), key -> new ArrayList<>());
                Sibling sibling = new Sibling(literal, atom.term().constant().negate(), atom.isEquality(), family);
                family.add(sibling);
                siblings[literal >> 1] = sibling;
            }
        }
    }

    /** Assumes the new literals of the trail, and assigns the atoms over the same terms that they settle. */
    void propagate(Budget budget) {
        for (; level < trail.level(); level++) {
            simplex.push();
        }
        for (; head < trail.size(); head++) {
            int literal = trail.get(head);
            Bound<Integer> bound = bounds.get(literal);
            Sibling atom = siblings[literal >> 1];
            if (bound != null && atom != null && !trail.isImplied(literal)) {
                budget.tick(1 + atom.family().size() / 64);
                simplex.assume(bound);
                settleFamily(literal, atom);
            }
        }
    }

    private void settleFamily(int literal, Sibling atom) {
        boolean positive = literal == atom.literal();
        for (Sibling other : atom.family()) {
            if (!trail.isOpen(other.literal())) {
                continue;
            }
            int order = other.value().compareTo(atom.value());
            if (positive && order >= 0 && !(other.equality() && order == 0)) {
                trail.imply(other.equality() ? other.literal() ^ 1 : other.literal(), literal);
            } else if (positive ? atom.equality() && order < 0 : order <= 0) {
                trail.imply(other.literal() ^ 1, literal);
            }
        }
    }

    /** A lemma that is false, if the assumed literals have no rational solution. */
    @Nullable
    Disjunction check(Budget budget) {
        Optional<Farkas<Integer>> conflict = simplex.check(budget);
        if (conflict.isEmpty()) {
            return null;
        }
        List<Farkas.Summand<Integer>> summands = conflict.get().summands();
        int[] literals = new int[summands.size()];
        for (int i = 0; i < literals.length; i++) {
            literals[i] = summands.get(i).tag() ^ 1;
        }
        return new Disjunction(literals, new ClauseReason.Rational(conflict.get()));
    }

    /** Follows the trail back. */
    void rewind() {
        head = Math.min(head, trail.size());
        for (; level > trail.level(); level--) {
            simplex.pop();
        }
    }

    /** The literal or its negation, whichever leaves the simplex at its point. */
    int convenient(int literal) {
        Bound<Integer> bound = bounds.get(literal);
        return bound == null || simplex.satisfies(bound) ? literal : literal ^ 1;
    }

    Rational value(Term term) {
        return simplex.value(term);
    }
}
