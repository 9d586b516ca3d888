package splinterview.solver.cdcl;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import splinterview.limits.Budget;
import splinterview.logic.Constraint;
import splinterview.logic.Term;
import splinterview.logic.Variable;
import splinterview.proof.resolution.Literal;
import splinterview.solver.encoding.Literals;

/**
 * Adds atoms for the sums of bounds that can only be used together. If y occurs only in x ≤ y and y ≤ z, a conflict that uses
 * one uses both; so the lemma x ≤ y ∧ y ≤ z → x ≤ z is added, and the simplex gets the new literal in their place.
 *
 * <pre>
 *     y             Two paths from x to z then end in the same literal, which the search learns once.
 *   ↗   ↘           Without it, n such diamonds in a row need 2ⁿ lemmas.
 *  x     z
 *   ↘   ↗
 *     y′
 * </pre>
 *
 * <p>This is Fourier-Motzkin projection, so no rational conflict is lost. It is made only where it halves the bounds
 * on a variable, and gives no literal that is longer or mixed.
 */
final class TransitivityLemmas {
    /** A variable in more literals is not projected. Two equalities give this many bounds. */
    private static final int MOST_BOUNDS = 4;

    /** The bound term ≤ 0 that a literal implies. */
    private record Half(int literal, Term term) {}

    private record Link(int upper, int lower, Literal sum) {}

    private final ClauseDatabase original;
    private final AtomTable atoms;
    private final BitSet assumed;
    private final List<SearchClause> lemmas = new ArrayList<>();
    /** The assumed literals that have each variable. */
    private final Map<Variable, Set<Integer>> holders = new LinkedHashMap<>();

    private final Deque<Variable> waiting = new ArrayDeque<>();

    private TransitivityLemmas(ClauseDatabase original) {
        this.original = original;
        this.atoms = original.atoms();
        this.assumed = new BitSet();
    }

    /** The result shares its atoms and clauses with the original, which must not be used again. */
    static ClauseDatabase addTo(ClauseDatabase original, Budget budget) {
        return new TransitivityLemmas(original).run(budget);
    }

    private ClauseDatabase run(Budget budget) {
        original.assumed().stream().forEach(literal -> setAssumed(literal, true));
        while (!waiting.isEmpty()) {
            budget.tick();
            project(waiting.remove());
        }
        return new ClauseDatabase(original.clauses(), atoms, original.given(), lemmas, assumed);
    }

    private void setAssumed(int literal, boolean value) {
        assumed.set(literal, value);
        Term t = atoms.constraint(literal).term();
        for (int i = 0; i < t.size(); i++) {
            Set<Integer> literals = holders(t.variable(i));
            if (value ? literals.add(literal) : literals.remove(literal)) {
                waiting.add(t.variable(i));
            }
        }
    }

    private Set<Integer> holders(Variable variable) {
        return holders.computeIfAbsent(variable, key -> new LinkedHashSet<>());
    }

    private void project(Variable x) {
        if (holders(x).size() > MOST_BOUNDS) {
            return;
        }
        List<Half> uppers = halves(x, 1);
        List<Half> lowers = halves(x, -1);
        List<Link> links = new ArrayList<>();
        for (Half upper : uppers) {
            for (Half lower : lowers) {
                Term t = sum(upper.term(), lower.term(), x);
                if (t.size() > Math.max(upper.term().size(), lower.term().size())
                        || original.clauses().locality().isMixed(t)) {
                    return;
                }
                Literal sum = Literals.of(Constraint.atMostZero(t));
                if (!sum.equals(Literals.TRUE) && upper.literal() != (lower.literal() ^ 1)) {
                    links.add(new Link(upper.literal(), lower.literal(), sum));
                }
            }
        }
        if (!links.isEmpty() && 2 * links.size() <= uppers.size() + lowers.size()) {
            List.copyOf(holders(x)).forEach(literal -> setAssumed(literal, false));
            links.forEach(this::add);
        }
    }

    private List<Half> halves(Variable x, int sign) {
        List<Half> halves = new ArrayList<>();
        for (int literal : holders(x)) {
            Constraint constraint = atoms.constraint(literal);
            if (constraint.term().coefficient(x).signum() == sign) {
                halves.add(new Half(literal, constraint.term()));
            } else if (constraint.isEquality()) {
                halves.add(new Half(literal, constraint.term().negate()));
            }
        }
        return halves;
    }

    private static Term sum(Term upper, Term lower, Variable x) {
        BigInteger a = upper.coefficient(x);
        BigInteger b = lower.coefficient(x).negate();
        return Term.sum(b, upper, a, lower);
    }

    private void add(Link link) {
        int[] literals = {link.upper() ^ 1, link.lower() ^ 1};
        if (!link.sum().equals(Literals.FALSE)) {
            int sum = atoms.number(link.sum());
            setAssumed(sum, true);
            literals = new int[] {literals[0], literals[1], sum};
        }
        lemmas.add(new SearchClause(literals, ClauseReason.PROPAGATION));
    }
}
