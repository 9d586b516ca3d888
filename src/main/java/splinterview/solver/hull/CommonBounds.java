package splinterview.solver.hull;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import splinterview.logic.Term;

/** The linear terms that every one of some polyhedra bounds from above, each with its maximum in each of them. */
final class CommonBounds {
    private final List<Polyhedron> cases;
    private final Polyhedron context;
    private final Map<Term, List<BigInteger>> maxima = new LinkedHashMap<>();
    private final Set<Term> tried = new HashSet<>();

    /** None of the cases is empty, and each lies within the context. */
    CommonBounds(List<Polyhedron> cases, Polyhedron context) {
        this.cases = cases;
        this.context = context;
    }

    Map<Term, List<BigInteger>> maxima() {
        return maxima;
    }

    /** Adds a linear term, if the cases bound it more tightly than the context does. */
    void addBound(Term term) {
        Term t = term.divide(term.gcd());
        List<BigInteger> values = tried.add(t) ? maxima(t) : List.of();
        if (!values.isEmpty() && !Collections.max(values).equals(context.maximum(t))) {
            maxima.put(t, values);
        }
    }

    /** Adds both directions of a term that each case fixes, unless the context already leaves it one or two values. */
    void addEquation(Term t) {
        BigInteger most = context.maximum(t);
        BigInteger minusLeast = context.maximum(t.negate());
        if (most == null || minusLeast == null || most.add(minusLeast).compareTo(BigInteger.ONE) > 0) {
            maxima.put(t, maxima(t));
            maxima.put(t.negate(), maxima(t.negate()));
        }
    }

    /** Empty if a case leaves the term unbounded. */
    private List<BigInteger> maxima(Term t) {
        List<BigInteger> values = new ArrayList<>();
        for (Polyhedron polyhedron : cases) {
            BigInteger most = polyhedron.maximum(t);
            if (most == null) {
                return List.of();
            }
            values.add(most);
        }
        return values;
    }

    /** A basis of the combinations of these terms that each case fixes, at a value of its own. */
    List<Term> fixedInEach(List<Term> terms) {
        List<Term> fixed = terms;
        for (Polyhedron polyhedron : cases) {
            fixed = polyhedron.fixed(fixed);
        }
        return fixed;
    }

    /** From such a basis, the combinations that have one value in all cases: the equations of their affine hull. */
    List<Term> fixedInAll(List<Term> fixed) {
        List<Term> left = fixed;
        for (Polyhedron other : cases.subList(1, cases.size())) {
            List<Term> kept = new ArrayList<>();
            Term pivot = Term.ZERO;
            BigInteger pivotChange = BigInteger.ZERO;
            for (Term t : left) {
                BigInteger change = Objects.requireNonNull(other.maximum(t))
                        .subtract(Objects.requireNonNull(cases.get(0).maximum(t)));
                if (change.signum() == 0) {
                    kept.add(t);
                } else if (pivotChange.signum() == 0) {
                    pivot = t;
                    pivotChange = change;
                } else {
                    Term level = Term.sum(pivotChange, t, change.negate(), pivot);
                    kept.add(level.divide(level.gcd()));
                }
            }
            left = kept;
        }
        return left;
    }
}
