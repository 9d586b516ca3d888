package splinterview.interpolation.paper;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import splinterview.logic.Constraint;
import splinterview.logic.Integers;
import splinterview.logic.Term;
import splinterview.logic.Terms;
import splinterview.logic.Variable;
import splinterview.logic.Variables;

/**
 * Algorithm 1: the strongest single inequality without x that follows from ax + t₁ ≤ 0 and −bx + t₂ ≤ 0.
 *
 * <p>Below the thin part −c′ ≤ t′ ≤ 0 an integer x always fits. Within it, each level t′ = i leaves two opposite bounds
 * on one term, and the answer is the highest level at which they have room for an integer. The printed algorithm has
 * min for max in line 8 and −c′ for +c′ in line 10; both are corrected here.
 */
public final class ConvexProjection {
    /** The two tight bounds at the level t′ = i. */
    public record Level(BigInteger i, Constraint f1, Constraint f2, boolean feasible) {}

    private final Variable variable;
    private final Term upper;
    private final Term lower;
    private final Term shadow;
    private final Term tight;
    private final BigInteger depth;
    private final Variable parameter;
    private final List<Replacement> reductions = new ArrayList<>();
    private final Term first;
    private final Term second;
    private final Optional<BigInteger> highest;

    /** Runs the algorithm on the terms of an upper and a lower bound. Its time is polynomial in their digits. */
    public ConvexProjection(Term upper, Term lower, Variable variable) {
        this.variable = variable;
        this.upper = upper;
        this.lower = lower;
        BigInteger a = upper.coefficient(variable);
        BigInteger b = lower.coefficient(variable).negate();
        if (a.signum() <= 0 || b.signum() <= 0) {
            throw new IllegalArgumentException("not an upper and a lower bound on " + variable);
        }
        shadow = Term.sum(b, upper, a, lower);
        tight = shadow.tight();
        Term floor = shadow.plus(a.multiply(b)).negate().plus(1).tight();
        depth = floor.plus(tight).constant().negate();

        Set<Variable> variables = Variables.of(upper);
        variables.addAll(Variables.of(lower));
        FreshVariables fresh = new FreshVariables(variables);
        parameter = fresh.index(spacing().equals(BigInteger.ONE) ? "i" : "k");
        if (!tight.isConstant()) {
            reduce(tight.divide(spacing()).minus(Term.of(parameter)), fresh);
        }
        first = substituted(upper);
        second = substituted(lower);
        highest = highestFeasible();
    }

    /** Pugh's equality elimination, with the parameter treated as a constant. */
    private void reduce(Term equality, FreshVariables fresh) {
        Term pivot = equality;
        while (true) {
            Term unknowns = pivot.without(parameter);
            Variable y = unknowns.variable(Terms.smallest(unknowns));
            BigInteger a = pivot.coefficient(y);
            if (Integers.isUnit(a)) {
                reductions.add(Replacement.solving(pivot, y));
                return;
            }
            BigInteger m = a.abs().add(BigInteger.ONE);
            Term modHat = pivot.map(k -> Integers.modHat(k, m))
                    .minus(Term.of(fresh.sigma()).times(m));
            Replacement step = Replacement.solving(modHat, y);
            reductions.add(step);
            pivot = step.apply(pivot).divide(m);
        }
    }

    private Term substituted(Term bound) {
        Term result = bound;
        for (Replacement reduction : reductions) {
            result = reduction.apply(result);
        }
        return result;
    }

    /** max A, by bisection on the number of solutions in the top levels, as there may be 10¹² levels. */
    private Optional<BigInteger> highestFeasible() {
        BigInteger levels = levelCount();
        if (levels.signum() == 0) {
            return Optional.empty();
        }
        if (level(BigInteger.ZERO).feasible()) {
            return Optional.of(level(BigInteger.ZERO).i());
        }
        if (tight.isConstant() || solutions(levels).signum() == 0) {
            return Optional.empty();
        }
        BigInteger empty = BigInteger.ONE;
        BigInteger occupied = levels;
        while (occupied.subtract(empty).compareTo(BigInteger.ONE) > 0) {
            BigInteger middle = empty.add(occupied).shiftRight(1);
            if (solutions(middle).signum() > 0) {
                occupied = middle;
            } else {
                empty = middle;
            }
        }
        return Optional.of(level(empty).i());
    }

    /** A level with the bounds w + c ≤ 0 and −w + d ≤ 0 has 1 − c − d values of w, and that is never negative. */
    private BigInteger solutions(BigInteger levels) {
        return levels.add(negatedConstants(first, levels)).add(negatedConstants(second, levels));
    }

    /** The sum of −c over the top levels, where c = ⌈(pk + q)/g⌉ for k = 0, −1, −2, …. */
    private BigInteger negatedConstants(Term bound, BigInteger levels) {
        return floorSum(
                levels,
                bound.coefficient(parameter),
                bound.constant().negate(),
                bound.without(parameter).gcd());
    }

    /** Σ ⌊(pj + q)/m⌋ for 0 ≤ j &lt; n. It counts the lattice points under a line, swapping the axes as Euclid does. */
    private static BigInteger floorSum(BigInteger n, BigInteger p, BigInteger q, BigInteger m) {
        BigInteger triangle = n.multiply(n.subtract(BigInteger.ONE)).shiftRight(1);
        BigInteger whole = triangle.multiply(Integers.floorDiv(p, m)).add(n.multiply(Integers.floorDiv(q, m)));
        BigInteger top = p.mod(m).multiply(n).add(q.mod(m));
        return top.compareTo(m) < 0 ? whole : whole.add(floorSum(top.divide(m), m, top.mod(m), p.mod(m)));
    }

    public Variable variable() {
        return variable;
    }

    public Constraint upper() {
        return Constraint.atMostZero(upper);
    }

    public Constraint lower() {
        return Constraint.atMostZero(lower);
    }

    /** at₂ + bt₁, before tightening. */
    public Term shadow() {
        return shadow;
    }

    /** t′, the tightened shadow. */
    public Term tight() {
        return tight;
    }

    /** c′, the depth of the thin part. It is negative if the thin part has no lattice point. */
    public BigInteger depth() {
        return depth;
    }

    /** The distance between levels: t′ takes only the multiples of its gcd. */
    public BigInteger spacing() {
        return tight.gcd().max(BigInteger.ONE);
    }

    /** i divided by the spacing, as it appears in the reductions and the reduced bounds. */
    public Variable parameter() {
        return parameter;
    }

    /** The substitutions that reduce the pivot equality to ⊤, in order. */
    public List<Replacement> reductions() {
        return List.copyOf(reductions);
    }

    /** The upper and the lower bound after the reductions, before tightening. */
    public List<Constraint> reduced() {
        return List.of(Constraint.atMostZero(first), Constraint.atMostZero(second));
    }

    /** How many values t′ takes in the thin part. */
    public BigInteger levelCount() {
        if (tight.isConstant()) {
            boolean thin = tight.constant().signum() <= 0
                    && tight.constant().add(depth).signum() >= 0;
            return thin ? BigInteger.ONE : BigInteger.ZERO;
        }
        return depth.signum() < 0 ? BigInteger.ZERO : depth.divide(spacing()).add(BigInteger.ONE);
    }

    /** A level of the thin part, counted from 0 at the top. */
    public Level level(BigInteger fromTop) {
        BigInteger k = tight.isConstant() ? tight.constant() : fromTop.negate();
        Term f1 = first.replace(parameter, Term.constant(k)).tight();
        Term f2 = second.replace(parameter, Term.constant(k)).tight();
        BigInteger sum = f1.constant().divide(f1.gcd()).add(f2.constant().divide(f2.gcd()));
        return new Level(
                k.multiply(spacing()), Constraint.atMostZero(f1), Constraint.atMostZero(f2), sum.signum() <= 0);
    }

    /** max A; empty if no level of the thin part has a solution. */
    public Optional<BigInteger> highest() {
        return highest;
    }

    /** t′ + m ≤ 0, as lines 8 and 10 return it: not necessarily tight. */
    public Constraint result() {
        BigInteger m =
                highest.map(BigInteger::negate).orElse(depth.add(BigInteger.ONE).max(BigInteger.ZERO));
        return Constraint.atMostZero(tight.plus(m));
    }
}
