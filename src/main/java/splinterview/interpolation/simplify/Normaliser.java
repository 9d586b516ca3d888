package splinterview.interpolation.simplify;

import java.math.BigInteger;
import java.util.Optional;
import splinterview.limits.Budget;
import splinterview.logic.Ceiling;
import splinterview.logic.Constraint;
import splinterview.logic.Formula;
import splinterview.logic.Integers;
import splinterview.logic.Junction;
import splinterview.logic.Rewriter;
import splinterview.logic.Symbol;
import splinterview.logic.Term;

/** Pushes negations to the atoms, and gives each atom and each ceiling a normal form. */
final class Normaliser extends Rewriter {
    Normaliser(Budget budget) {
        super(budget);
    }

    @Override
    protected Formula rewrite(Formula formula) {
        if (formula instanceof Formula.Not not && not.body() instanceof Junction junction) {
            return apply(Junction.of(
                    junction.connective().dual(),
                    junction.parts().stream().map(Formula::not).toList()));
        }
        Formula result = super.rewrite(formula);
        if (formula instanceof Constraint && result instanceof Constraint constraint) {
            return constraint(constraint);
        }
        if (formula instanceof Formula.Stride && result instanceof Formula.Stride stride) {
            return stride(stride.period(), stride.term());
        }
        return formula instanceof Formula.Not ? tidy(result) : result;
    }

    private static Formula tidy(Formula formula) {
        return AxisRestriction.ofLiteral(formula).map(AxisRestriction::formula).orElse(formula);
    }

    private Formula constraint(Constraint given) {
        budget.tick(given.term().size());
        if (given.term().isConstant() || given.isContradiction()) {
            return Formula.of(!given.isContradiction());
        }
        Term t = given.term().tight().divide(given.term().gcd());
        Optional<Term> simpler = given.isEquality() ? Optional.empty() : withFewerCeilings(t);
        if (simpler.isPresent()) {
            return constraint(given.with(simpler.get()));
        }
        Formula atom = tidy(given.with(t));
        Formula positive = atom instanceof Formula.Not not ? not.body() : atom;
        if (positive instanceof Formula.Stride stride) {
            Formula normal = stride(stride.period(), stride.term());
            return positive.equals(atom) ? normal : tidy(Formula.not(normal));
        }
        return atom;
    }

    /**
     * With ρ = d⌈n/d⌉ − n, the bound k⌈n/d⌉ + t ≤ 0 is kn + dt + kρ ≤ 0. The ceiling can go if the two ends of
     * 0 ≤ ρ &lt; d give the same bound, and always if k = ±1.
     */
    private static Optional<Term> withFewerCeilings(Term t) {
        for (int i = t.size() - 1; i >= 0; i--) {
            if (t.symbol(i) instanceof Ceiling ceiling) {
                BigInteger k = t.coefficient(i);
                Term trend = Term.sum(k, ceiling.numerator(), ceiling.divisor(), t.without(ceiling));
                Term farEnd = trend.plus(k.multiply(ceiling.divisor().subtract(BigInteger.ONE)));
                if (Integers.isUnit(k) || trend.tight().equals(farEnd.tight())) {
                    return Optional.of(k.signum() > 0 ? trend : farEnd);
                }
            }
        }
        return Optional.empty();
    }

    /** In lowest terms, and multiplied so that the first coefficient with an inverse becomes 1. */
    private static Formula stride(BigInteger period, Term given) {
        Term t = remainders(given, period);
        BigInteger g = Integers.gcd(t.gcd(), period);
        if (!Integers.divides(g, t.constant()) || t.isConstant()) {
            return Formula.of(Integers.divides(g, t.constant()));
        }
        BigInteger d = period.divide(g);
        t = t.divide(g);
        BigInteger unit = t.coefficient(0).signum() > 0 ? t.gcd() : t.gcd().negate();
        for (int i = t.size() - 1; i >= 0; i--) {
            unit = Integers.gcd(t.coefficient(i), d).equals(BigInteger.ONE) ? t.coefficient(i) : unit;
        }
        return new Formula.Stride(d, remainders(t.times(unit.modInverse(d)), d));
    }

    /** The term modulo d: coefficients in (−d/2, d/2], and the constant in [0, d). */
    static Term remainders(Term t, BigInteger d) {
        return t.map(a -> Integers.modHat(a.negate(), d).negate())
                .withConstant(t.constant().mod(d));
    }

    /** A ceiling becomes a whole part and ±⌊t/d⌋, where t is reduced modulo d and starts with a positive coefficient. */
    @Override
    protected Term rewrite(Symbol symbol) {
        if (!(symbol instanceof Ceiling ceiling)) {
            return super.rewrite(symbol);
        }
        Term n = apply(ceiling.numerator());
        BigInteger d = ceiling.divisor();
        Term up = n.plus(d.subtract(BigInteger.ONE));
        Term down = n.negate();
        // ⌈n/d⌉ = ⌊(n + d − 1)/d⌋ = −⌊−n/d⌋
        return remainders(up, d).linear().compareTo(remainders(down, d).linear()) > 0
                ? floor(up, d)
                : floor(down, d).negate();
    }

    private static Term floor(Term t, BigInteger d) {
        Term rest = remainders(t, d);
        return t.minus(rest).divide(d).plus(Ceiling.floor(rest, d));
    }
}
