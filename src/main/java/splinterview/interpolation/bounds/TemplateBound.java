package splinterview.interpolation.bounds;

import java.math.BigInteger;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import splinterview.logic.Constraint;
import splinterview.logic.Formula;
import splinterview.logic.Term;
import splinterview.logic.Terms;
import splinterview.logic.Variable;

/** A bound term ≤ most at one cut, with the bounds at the cuts before that it rests on. Compared by identity. */
final class TemplateBound {
    private final Term term;
    private final Set<TemplateBound> reasons;
    private BigInteger most;

    TemplateBound(Term term, BigInteger most, List<TemplateBound> reasons) {
        this.term = term;
        this.most = most;
        this.reasons = new LinkedHashSet<>(reasons);
    }

    Term term() {
        return term;
    }

    Set<TemplateBound> reasons() {
        return reasons;
    }

    /** Weakens this bound so that it also holds in the case that gave the other. */
    void join(TemplateBound other) {
        most = most.max(other.most);
        reasons.addAll(other.reasons);
    }

    Constraint constraint() {
        return Terms.atMost(term, most);
    }

    /** The constraint, except that a bound on a Boolean variable p is written as p or ¬p. */
    Formula formula() {
        Variable first = term.variable(0);
        if (first.kind() != Variable.Kind.BOOLEAN) {
            return constraint();
        }
        Formula p = new Formula.Proposition(first);
        return term.coefficient(0).signum() < 0 ? p : Formula.not(p);
    }
}
