package splinterview.bool;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import splinterview.limits.Budget;
import splinterview.logic.Ceiling;
import splinterview.logic.Conditional;
import splinterview.logic.Constraint;
import splinterview.logic.Formula;
import splinterview.logic.Side;
import splinterview.logic.Substitution;
import splinterview.logic.Symbol;
import splinterview.logic.Term;
import splinterview.logic.Variable;

/** Writes one side's strides, quantifiers, ceilings and conditionals as constraints on fresh variables. */
final class Purifier {
    private final Side side;
    private final Auxiliaries auxiliaries;
    private final Consumer<Formula> definitions;
    private final Budget budget;
    private final Map<Symbol, Term> names = new HashMap<>();

    /** The definitions must be asserted; any values of the other variables extend to satisfy them. */
    Purifier(Side side, Auxiliaries auxiliaries, Consumer<Formula> definitions, Budget budget) {
        this.side = side;
        this.auxiliaries = auxiliaries;
        this.definitions = definitions;
        this.budget = budget;
    }

    /** The term over variables alone. */
    Term pure(Term term) {
        if (term.isConstant() || term.symbol(term.size() - 1) instanceof Variable) {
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
        Term sigma = names.get(symbol);
        if (sigma == null) {
            budget.tick();
            sigma = Term.of(auxiliaries.fresh(
                    "σ", side, fresh -> Constraint.zero(Term.of(fresh).minus(Term.of(symbol)))));
            names.put(symbol, sigma);
            definitions.accept(definition(sigma, symbol));
        }
        return sigma;
    }

    private static Formula definition(Term sigma, Symbol symbol) {
        if (symbol instanceof Ceiling ceiling) {
            Term excess = sigma.times(ceiling.divisor()).minus(ceiling.numerator());
            return between(BigInteger.ZERO, excess, ceiling.divisor().subtract(BigInteger.ONE));
        }
        Conditional choice = (Conditional) symbol;
        return Formula.ite(
                choice.condition(),
                Constraint.zero(sigma.minus(choice.then())),
                Constraint.zero(sigma.minus(choice.otherwise())));
    }

    private static Formula between(BigInteger least, Term term, BigInteger most) {
        return Formula.and(
                Constraint.atMostZero(term.negate().plus(least)), Constraint.atMostZero(term.plus(most.negate())));
    }

    /** d ∣ t + c says that t mod d is one residue, so the strides that differ only in c share a variable. */
    Formula unfold(Formula.Stride stride, boolean positive) {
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

    /** A witness becomes a fresh variable; that there is none must be said of each value. */
    Formula unfold(Formula.Exists exists, boolean positive) {
        if (positive) {
            Term witness = Term.of(auxiliaries.fresh("σ", side, fresh -> exists));
            return Formula.and(
                    between(exists.from(), witness, exists.to()),
                    new Substitution(Map.of(exists.index(), witness), budget).apply(exists.body()));
        }
        List<Formula> cases = new ArrayList<>();
        for (BigInteger i = exists.from(); i.compareTo(exists.to()) <= 0; i = i.add(BigInteger.ONE)) {
            cases.add(Formula.not(Substitution.instance(exists, i, budget)));
        }
        return Formula.and(cases);
    }
}
