package splinterview.interpolation.simplify;

import java.math.BigInteger;
import java.util.Optional;
import splinterview.logic.Ceiling;
import splinterview.logic.Constraint;
import splinterview.logic.Formula;
import splinterview.logic.Integers;
import splinterview.logic.Term;

/** The meaning of an atom, or of a formula whose atoms are all on one axis. */
record AxisRestriction(AtomAxis axis, ValueSet values) {
    /** Empty for anything but an arithmetic literal that is not constant. */
    static Optional<AxisRestriction> ofLiteral(Formula formula) {
        if (formula instanceof Formula.Not not) {
            return ofLiteral(not.body())
                    .map(restriction -> new AxisRestriction(restriction.axis, restriction.values.complement()));
        }
        if (formula instanceof Formula.Stride stride && !stride.term().isConstant()) {
            return Optional.of(residues(stride.term(), stride.period(), point(BigInteger.ZERO)));
        }
        if (formula instanceof Constraint constraint && !constraint.term().isConstant()) {
            return Optional.of(periodic(constraint).orElseGet(() -> linear(constraint)));
        }
        return Optional.empty();
    }

    Formula formula() {
        return axis.formula(values);
    }

    private static AxisRestriction linear(Constraint constraint) {
        Term t = constraint.term();
        BigInteger k = t.coefficient(0).signum() > 0 ? t.gcd() : t.gcd().negate();
        return new AxisRestriction(
                new AtomAxis(t.linear().divide(k), BigInteger.ZERO), solve(k, t.constant(), constraint));
    }

    /** With ρ = d⌈n/d⌉ − n = (−n) mod d, the term k⌈n/d⌉ + t is (kρ + kn + dt)/d, and kn + dt may be constant. */
    private static Optional<AxisRestriction> periodic(Constraint constraint) {
        Term t = constraint.term();
        for (int i = t.size() - 1; i >= 0; i--) {
            if (t.symbol(i) instanceof Ceiling ceiling && ceiling.numerator().size() == t.size() - 1) {
                BigInteger k = t.coefficient(i);
                Term trend = Term.sum(k, ceiling.numerator(), ceiling.divisor(), t.without(ceiling));
                if (trend.isConstant()) {
                    ValueSet rho = solve(k, trend.constant(), constraint);
                    return Optional.of(residues(ceiling.numerator().negate(), ceiling.divisor(), rho));
                }
            }
        }
        return Optional.empty();
    }

    /** The values v with kv + c ⋈ 0, for the constraint's relation. */
    private static ValueSet solve(BigInteger k, BigInteger c, Constraint like) {
        BigInteger most = Integers.floorDiv(c.negate(), k.abs());
        ValueSet values = like.isEquality()
                ? ValueSet.between(Integers.ceilDiv(c.negate(), k.abs()), most)
                : ValueSet.atMost(most);
        return k.signum() > 0 ? values : values.mirror();
    }

    /** "t mod d is in the set", with the constant of t moved into the set. */
    private static AxisRestriction residues(Term t, BigInteger d, ValueSet set) {
        AtomAxis axis = new AtomAxis(t.linear(), d);
        ValueSet shifted = set.and(axis.domain()).shift(t.constant().mod(d).negate());
        return new AxisRestriction(axis, shifted.or(shifted.shift(d)).and(axis.domain()));
    }

    private static ValueSet point(BigInteger value) {
        return ValueSet.between(value, value);
    }
}
