package splinterview.proof.purification;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import splinterview.limits.Budget;
import splinterview.logic.Ceiling;
import splinterview.logic.Conditional;
import splinterview.logic.Constraint;
import splinterview.logic.Formula;
import splinterview.logic.Integers;
import splinterview.logic.Side;
import splinterview.logic.Substitution;
import splinterview.logic.Symbol;
import splinterview.logic.Term;
import splinterview.logic.Terms;
import splinterview.logic.Variable;

/** Writes one side's strides, quantifiers, ceilings and conditionals as constraints on fresh variables. */
public final class Purifier {
    /** The most summands that are factored out of a conditional; else the terms of a chain would grow with each link. */
    private static final int LONGEST_COMMON = 32;

    private record Range(BigInteger least, BigInteger most) {}

    private final Side side;
    private final AuxiliaryVariables auxiliaries;
    private final Consumer<Formula> definitions;
    private final Budget budget;
    private final Map<Symbol, Term> names = new HashMap<>();
    private final Map<Conditional, Term> choices = new HashMap<>();
    private final Map<Symbol, Range> ranges = new HashMap<>();

    /** The definitions must be asserted; any values of the other variables extend to satisfy them. */
    public Purifier(Side side, AuxiliaryVariables auxiliaries, Consumer<Formula> definitions, Budget budget) {
        this.side = side;
        this.auxiliaries = auxiliaries;
        this.definitions = definitions;
        this.budget = budget;
    }

    /** The term over variables alone. */
    public Term pure(Term term) {
        if (Terms.isLinear(term)) {
            return term;
        }
        Term.Builder pure = new Term.Builder().add(BigInteger.ONE, Term.constant(term.constant()));
        for (int i = 0; i < term.size(); i++) {
            Symbol symbol = term.symbol(i);
            pure.add(term.coefficient(i), symbol instanceof Variable ? Term.of(symbol) : name(symbol));
        }
        return pure.build();
    }

    private Term name(Symbol symbol) {
        Term name = names.get(symbol);
        if (name == null) {
            budget.tick();
            name = symbol instanceof Ceiling ceiling ? define(ceiling) : factor((Conditional) symbol);
            names.put(symbol, name);
        }
        return name;
    }

    private Term fresh(Symbol meaning) {
        return Term.of(auxiliaries.fresh(
                "σ", side, fresh -> Constraint.zero(Term.of(fresh).minus(Term.of(meaning)))));
    }

    /** σ = ⌈t/d⌉ is 0 ≤ dσ − t ≤ d − 1. */
    private Term define(Ceiling ceiling) {
        Term numerator = pure(ceiling.numerator());
        Term sigma = fresh(ceiling);
        Term excess = sigma.times(ceiling.divisor()).minus(numerator);
        definitions.accept(Formula.and(Terms.remainder(excess, ceiling.divisor())));
        return sigma;
    }

    /**
     * ite(c, u + ga, u + gb) = u + g·ite(c, a, b). Arithmetic then sees what both branches have in common, such as
     * their residue modulo g, without a case split.
     */
    private Term factor(Conditional choice) {
        Term then = pure(choice.then());
        Term otherwise = pure(choice.otherwise());
        if (then.equals(otherwise)) {
            // Branches that are written differently can have one pure form.
            return then;
        }
        Term alike = otherwise.filter(x -> then.coefficient(x).equals(otherwise.coefficient(x)));
        Term common = alike.size() <= LONGEST_COMMON ? alike : Term.constant(alike.constant());
        Term a = then.minus(common);
        Term b = otherwise.minus(common);
        BigInteger g = Integers.gcd(Integers.gcd(a.gcd(), a.constant()), b.gcd());
        // The sign of g is normalised, so that ite(c, 1, 0) and ite(c, −1, 0) share a variable.
        g = a.compareTo(a.negate()) < 0 ? g.negate() : g;
        Conditional rest = (Conditional)
                Conditional.of(choice.condition(), a.divide(g), b.divide(g)).symbol(0);
        Term sigma = choices.get(rest);
        if (sigma == null) {
            sigma = fresh(rest);
            choices.put(rest, sigma);
            define(sigma, rest);
        }
        return common.plus(sigma.times(g));
    }

    /** The range of σ follows from its definition, but only by cases, so it is stated too. */
    private void define(Term sigma, Conditional choice) {
        Range then = range(choice.then());
        Range otherwise = range(choice.otherwise());
        if (then != null && otherwise != null) {
            Range range =
                    new Range(then.least().min(otherwise.least()), then.most().max(otherwise.most()));
            ranges.put(sigma.symbol(0), range);
            definitions.accept(Formula.and(Terms.between(range.least(), sigma, range.most())));
        }
        definitions.accept(Formula.ite(
                choice.condition(),
                Constraint.zero(sigma.minus(choice.then())),
                Constraint.zero(sigma.minus(choice.otherwise()))));
    }

    private @Nullable Range range(Term t) {
        BigInteger least = t.constant();
        BigInteger most = t.constant();
        for (int i = 0; i < t.size(); i++) {
            Range range = ranges.get(t.symbol(i));
            if (range == null) {
                return null;
            }
            BigInteger atLeast = range.least().multiply(t.coefficient(i));
            BigInteger atMost = range.most().multiply(t.coefficient(i));
            least = least.add(atLeast.min(atMost));
            most = most.add(atLeast.max(atMost));
        }
        return new Range(least, most);
    }

    /**
     * A stride without a case split, as in the paper: d ∣ t is dσ + t = 0, and its negation is 1 ≤ dσ + t ≤ d − 1. This
     * σ is a witness and no function of t, so the result is only for a stride that is asserted.
     */
    public List<Constraint> asserted(Formula.Stride stride, boolean positive) {
        Term t = pure(stride.term());
        Term sigma = Term.of(auxiliaries.fresh("σ", side, fresh -> stride));
        Term remainder = t.plus(sigma.times(stride.period()));
        return positive
                ? List.of(Constraint.zero(remainder))
                : Terms.between(BigInteger.ONE, remainder, stride.period().subtract(BigInteger.ONE));
    }

    /**
     * A stride under Boolean structure. d ∣ t + c says that t mod d is one residue, so the strides that differ only in c
     * become bounds on one term, between which the search propagates.
     */
    public Formula unfold(Formula.Stride stride, boolean positive) {
        BigInteger d = stride.period();
        Term t = stride.term();
        t = t.isConstant() || t.coefficient(0).signum() > 0 ? t : t.negate();
        BigInteger residue = t.constant().negate().mod(d);
        Term offset = Ceiling.mod(t.linear(), d).plus(residue.negate());
        if (positive) {
            return Constraint.zero(offset);
        }
        return Formula.or(
                residue.signum() == 0 ? Formula.FALSE : Constraint.atMostZero(offset.plus(1)),
                residue.add(BigInteger.ONE).equals(d)
                        ? Formula.FALSE
                        : Constraint.atMostZero(offset.negate().plus(1)));
    }

    /** Skolemises a bounded quantifier, and expands a negated one into a conjunct for each value. */
    public Formula unfold(Formula.Exists exists, boolean positive) {
        if (positive) {
            Term witness = Term.of(auxiliaries.fresh("σ", side, fresh -> exists));
            return Formula.and(
                    Formula.and(Terms.between(exists.from(), witness, exists.to())),
                    new Substitution(Map.of(exists.index(), witness), budget).apply(exists.body()));
        }
        return Formula.and(Substitution.instances(exists, budget).stream()
                .map(Formula::not)
                .toList());
    }
}
