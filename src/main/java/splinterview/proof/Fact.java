package splinterview.proof;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Function;
import splinterview.logic.Constraint;
import splinterview.logic.Integers;
import splinterview.logic.Relation;
import splinterview.logic.Term;
import splinterview.logic.Variable;

/**
 * A derived constraint, in two forms. The <em>shown</em> form has the σ of each Rename, as the search sees it. The
 * <em>plain</em> form has those replaced by their definitions; checking and interpolation rest on it. The factories
 * compute conclusions, but only the {@link Checker} vouches for them.
 */
public final class Fact {
    private final Constraint shown;
    private final Constraint plain;
    private final Justification justification;

    /** Facts are compared by identity. A random hash is cheaper than the JVM's identity hash, whose first use is slow. */
    private final int hash = ThreadLocalRandom.current().nextInt();

    Fact(Constraint shown, Constraint plain, Justification justification) {
        this.shown = shown;
        this.plain = plain;
        this.justification = justification;
    }

    public static Fact hypothesis(Hypothesis hypothesis) {
        return new Fact(hypothesis.constraint(), hypothesis.constraint(), new Justification.Hyp(hypothesis));
    }

    public static Fact sum(BigInteger k1, Fact first, BigInteger k2, Fact second, Optional<Variable> eliminated) {
        Relation relation = first.isEquality() && second.isEquality() ? Relation.EQUAL : Relation.AT_MOST;
        Constraint shown = new Constraint(Term.sum(k1, first.term(), k2, second.term()), relation);
        Constraint plain = first.isPlain() && second.isPlain()
                ? shown
                : shown.with(Term.sum(k1, first.plain.term(), k2, second.plain.term()));
        return new Fact(shown, plain, new Justification.Sum(k1, first, k2, second, eliminated));
    }

    /** This inequality in tight form; itself if it is tight. */
    public Fact tightened() {
        return isEquality() || term().tight().equals(term())
                ? this
                : derive(form -> form.with(form.term().tight()), new Justification.Tighten(this));
    }

    /** This fact divided by the gcd of its coefficients, where that divides its constant too; else itself. */
    public Fact scaled() {
        BigInteger g = term().gcd();
        return g.compareTo(BigInteger.ONE) <= 0 || !Integers.divides(g, term().constant())
                ? this
                : derive(form -> form.with(form.term().divide(g)), new Justification.Scale(this, g));
    }

    /** The mod-hat equality −mσ + (t mod̂ m) = 0 of this equality, in which the variable has a unit coefficient. */
    public Fact renamed(Variable variable, Variable sigma) {
        BigInteger m = term().coefficient(variable).abs().add(BigInteger.ONE);
        Term definition = term().map(a -> Integers.nearest(a, m).negate());
        Term modHat =
                term().map(a -> Integers.modHat(a, m)).minus(Term.of(sigma).times(m));
        return new Fact(Constraint.zero(modHat), plain, new Justification.Rename(this, variable, m, sigma, definition));
    }

    Fact derive(Function<Constraint, Constraint> rule, Justification by) {
        Constraint conclusion = rule.apply(shown);
        return new Fact(conclusion, isPlain() ? conclusion : rule.apply(plain), by);
    }

    public Constraint shown() {
        return shown;
    }

    public Constraint plain() {
        return plain;
    }

    /** The term of the shown form. */
    public Term term() {
        return shown.term();
    }

    public boolean isEquality() {
        return shown.isEquality();
    }

    /** Whether the two forms are the same. */
    public boolean isPlain() {
        return shown.equals(plain);
    }

    public Justification justification() {
        return justification;
    }

    /** This fact and all that it depends on, premises first. */
    public List<Fact> ancestry() {
        return ancestry(List.of(this), new HashSet<>());
    }

    /** What the roots depend on, themselves included, premises first. Skips the seen facts, and adds to them. */
    public static List<Fact> ancestry(Collection<Fact> roots, Set<Fact> seen) {
        List<Fact> order = new ArrayList<>();
        Deque<Fact> path = new ArrayDeque<>();
        for (Fact root : roots) {
            if (seen.add(root)) {
                path.push(root);
            }
            while (!path.isEmpty()) {
                Fact next = null;
                for (Fact premise : path.element().justification.premises()) {
                    if (seen.add(premise)) {
                        next = premise;
                        break;
                    }
                }
                if (next == null) {
                    order.add(path.pop());
                } else {
                    path.push(next);
                }
            }
        }
        return order;
    }

    @Override
    public int hashCode() {
        return hash;
    }

    @Override
    public String toString() {
        return shown + " by " + justification.rule();
    }
}
