package splinterview.solver.encoding;

import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import splinterview.logic.Constraint;
import splinterview.logic.Term;

/**
 * Upper bounds on linear terms. A lower bound is an upper bound on the negated term.
 *
 * @param most by terms that have no constant, and no common factor
 */
record Ranges(Map<Term, BigInteger> most) {
    static final Ranges NONE = new Ranges(Map.of());

    static Ranges of(Constraint constraint) {
        Term t = constraint.term();
        if (t.isConstant() || constraint.isContradiction()) {
            return NONE;
        }
        t = t.tight().divide(t.gcd());
        Map<Term, BigInteger> most = new LinkedHashMap<>();
        most.put(t.linear(), t.constant().negate());
        if (constraint.isEquality()) {
            most.put(t.linear().negate(), t.constant());
        }
        return new Ranges(most);
    }

    /** What holds if all of them do. */
    static Ranges meet(List<Ranges> parts) {
        Map<Term, BigInteger> most = new LinkedHashMap<>();
        parts.forEach(part -> part.most.forEach((term, bound) -> most.merge(term, bound, BigInteger::min)));
        return new Ranges(most);
    }

    /** What holds if one of them does. There must be one. */
    static Ranges join(List<Ranges> cases) {
        Map<Term, BigInteger> most = new LinkedHashMap<>(cases.get(0).most);
        for (Ranges other : cases) {
            most.keySet().retainAll(other.most.keySet());
            most.replaceAll((term, bound) -> bound.max(other.bound(term)));
        }
        return new Ranges(most);
    }

    /** For a term that has one. */
    BigInteger bound(Term term) {
        return Objects.requireNonNull(most.get(term));
    }

    boolean fixes(Term term) {
        return bound(term).negate().equals(most.get(term.negate()));
    }
}
