package splinterview.proof;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import splinterview.limits.Budget;
import splinterview.logic.Constraint;
import splinterview.logic.Integers;
import splinterview.logic.Relation;
import splinterview.logic.Term;
import splinterview.logic.Variable;

/**
 * Replays a refutation. It trusts the hypotheses and the arithmetic of terms, and nothing of the search. The rules are
 * checked on plain forms, and each shown form must expand to its plain form.
 */
public final class Checker {
    private final Set<Hypothesis> hypotheses;
    private final Budget budget;
    /** The facts that hold in the branch being checked. */
    private final Set<Fact> established = new HashSet<>();
    /** The plain definition of each σ of that branch. */
    private final Map<Variable, Term> definitions = new HashMap<>();

    private Checker(Collection<Hypothesis> hypotheses, Budget budget) {
        this.hypotheses = new HashSet<>(hypotheses);
        this.budget = budget;
    }

    /** Returns if the proof refutes the hypotheses, and otherwise throws {@link InvalidProof}. */
    public static void check(Collection<Hypothesis> hypotheses, Refutation proof, Budget budget) {
        new Checker(hypotheses, budget).check(proof);
    }

    private void check(Refutation node) {
        List<Fact> facts = Fact.ancestry(node.premises(), established);
        facts.forEach(this::check);
        if (node instanceof Refutation.Close close) {
            require(close.fact().plain().isContradiction(), "Close on a satisfiable fact", close.fact());
        } else {
            checkCases((Refutation.Cases) node);
        }
        for (Fact fact : facts) {
            established.remove(fact);
            if (fact.justification() instanceof Justification.Rename rename) {
                definitions.remove(rename.sigma());
            }
        }
    }

    private void checkCases(Refutation.Cases cases) {
        List<Constraint> cover = cover(cases.split(), cases.branches().size());
        require(cases.assumptions().size() == cover.size(), "a branch has no assumption", cases.split());
        for (int i = 0; i < cover.size(); i++) {
            Fact assumption = cases.assumptions().get(i);
            require(
                    assumption.plain().equals(cover.get(i))
                            && assumption.justification() instanceof Justification.Assume assume
                            && assume.branch() == i
                            && assume.split().equals(cases.split()),
                    "not the assumption of its branch",
                    assumption);
            checkShown(assumption);
            require(established.add(assumption), "assumed twice", assumption);
            check(cases.branches().get(i));
            established.remove(assumption);
        }
    }

    /** The cases of a split, written out here so that the check does not rest on {@link Split#assume}. */
    private static List<Constraint> cover(Split split, int branches) {
        List<Constraint> cover = new ArrayList<>();
        if (split instanceof Split.Splin splin) {
            require(!splin.bound().plain().isEquality() && splin.s() >= 0, "Splin needs a bound and s ≥ 0", split);
            require(branches - 2 == splin.s(), "Splin needs s + 2 branches", split);
            Term t = splin.bound().plain().term();
            for (int i = 0; i <= splin.s(); i++) {
                cover.add(Constraint.zero(t.plus(i)));
            }
            cover.add(Constraint.atMostZero(t.plus(splin.s() + 1L)));
        } else {
            require(branches == 2, "Branch needs two branches", split);
            Term t = ((Split.Branch) split).term();
            cover.add(Constraint.atMostZero(t));
            cover.add(Constraint.atMostZero(Term.constant(1).minus(t)));
        }
        return cover;
    }

    private void check(Fact fact) {
        budget.tick(1 + LongNumbers.ticks(fact.plain().term()));
        require(conclusion(fact).equals(fact.plain()), "does not follow", fact);
        checkShown(fact);
    }

    private Constraint conclusion(Fact fact) {
        Justification rule = fact.justification();
        if (rule instanceof Justification.Hyp hyp) {
            require(hypotheses.contains(hyp.hypothesis()), "not in the input", fact);
            return hyp.hypothesis().constraint();
        }
        if (rule instanceof Justification.Sum sum) {
            Constraint first = sum.first().plain();
            Constraint second = sum.second().plain();
            require(admits(first, sum.k1()) && admits(second, sum.k2()), "a bound's factor is not positive", fact);
            return new Constraint(
                    Term.sum(sum.k1(), first.term(), sum.k2(), second.term()),
                    first.isEquality() && second.isEquality() ? Relation.EQUAL : Relation.AT_MOST);
        }
        if (rule instanceof Justification.Tighten tighten) {
            Term t = tighten.premise().plain().term();
            require(!tighten.premise().plain().isEquality() && !t.isConstant(), "not a bound on a variable", fact);
            return Constraint.atMostZero(t.tight());
        }
        if (rule instanceof Justification.Scale scale) {
            Term t = scale.premise().plain().term();
            BigInteger g = scale.g();
            require(
                    g.signum() > 0 && Integers.divides(g, t.gcd()) && Integers.divides(g, t.constant()),
                    "the divisor does not divide everything",
                    fact);
            return scale.premise().plain().with(t.divide(g));
        }
        if (rule instanceof Justification.Rename rename) {
            require(rename.pivot().plain().isEquality(), "the pivot is not an equality", fact);
            require(definitions.put(rename.sigma(), expand(rename.definition())) == null, "σ is not fresh", fact);
            return rename.pivot().plain();
        }
        throw new InvalidProof("an assumption is used outside its branch: " + fact);
    }

    private static boolean admits(Constraint premise, BigInteger factor) {
        return premise.isEquality() || factor.signum() > 0;
    }

    private void checkShown(Fact fact) {
        require(
                fact.isPlain() || fact.shown().with(expand(fact.term())).equals(fact.plain()),
                "the shown form is not the plain form",
                fact);
    }

    private Term expand(Term shown) {
        Term plain = shown;
        for (int i = 0; i < shown.size(); i++) {
            Term definition = definitions.get(shown.variable(i));
            plain = definition == null ? plain : plain.replace(shown.symbol(i), definition);
        }
        return plain;
    }

    private static void require(boolean holds, String fault, Object step) {
        if (!holds) {
            throw new InvalidProof(fault + ": " + step);
        }
    }
}
