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
final class SimplexTheory {
    /** An atom term ⋈ value, among all those over its term. */
    private record TermAtom(int literal, BigInteger value, boolean equality, List<TermAtom> sameTerm) {}

    private final Trail trail;
    private final Simplex<Integer> simplex = new Simplex<>();
    /** By literal; null for those that are not assumed. */
    private final List<@Nullable Bound<Integer>> bounds = new ArrayList<>();
    /** By atom; null for a proposition. */
    private final @Nullable TermAtom[] termAtoms;

    private int head;
    private int level;

    SimplexTheory(ClauseDatabase database, Trail trail) {
        this.trail = trail;
        AtomTable atoms = database.atoms();
        termAtoms = new TermAtom[atoms.size()];
        Map<Term, List<TermAtom>> byTerm = new HashMap<>();
        for (int literal = 0; literal < 2 * atoms.size(); literal++) {
            bounds.add(database.assumed().get(literal) ? simplex.prepare(atoms.constraint(literal), literal) : null);
            if (atoms.isArithmetic(literal) && (literal & 1) == 0) {
                Constraint atom = atoms.constraint(literal);
                List<TermAtom> sameTerm = byTerm.computeIfAbsent(atom.term().linear(), key -> new ArrayList<>());
                TermAtom termAtom = new TermAtom(literal, atom.term().constant().negate(), atom.isEquality(), sameTerm);
                sameTerm.add(termAtom);
                termAtoms[literal >> 1] = termAtom;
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
            TermAtom atom = termAtoms[literal >> 1];
            if (bound != null && atom != null && !trail.isImplied(literal)) {
                budget.tick(1 + atom.sameTerm().size() / 64);
                simplex.assume(bound);
                propagateOverTerm(literal, atom);
            }
        }
    }

    private void propagateOverTerm(int literal, TermAtom atom) {
        boolean positive = literal == atom.literal();
        for (TermAtom other : atom.sameTerm()) {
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
    SearchClause check(Budget budget) {
        Optional<Farkas<Integer>> conflict = simplex.check(budget);
        if (conflict.isEmpty()) {
            return null;
        }
        List<Farkas.Summand<Integer>> summands = conflict.get().summands();
        int[] literals = new int[summands.size()];
        for (int i = 0; i < literals.length; i++) {
            literals[i] = summands.get(i).tag() ^ 1;
        }
        return new SearchClause(literals, new ClauseReason.Rational(conflict.get()));
    }

    /** Withdraws the constraints of the levels that the trail has dropped. */
    void rewind() {
        head = Math.min(head, trail.size());
        for (; level > trail.level(); level--) {
            simplex.pop();
        }
    }

    /** The literal or its negation, whichever leaves the simplex at its point. */
    int theoryPhase(int literal) {
        Bound<Integer> bound = bounds.get(literal);
        return bound == null || simplex.satisfies(bound) ? literal : literal ^ 1;
    }

    Rational value(Term term) {
        return simplex.value(term);
    }
}
