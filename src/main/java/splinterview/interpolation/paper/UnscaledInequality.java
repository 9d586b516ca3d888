package splinterview.interpolation.paper;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import splinterview.logic.Integers;
import splinterview.logic.Term;
import splinterview.logic.Variable;
import splinterview.proof.Fact;
import splinterview.proof.Justification;

/**
 * An inequality of the proof as the paper has it: never divided by its gcd, and with its substitutions postponed.
 *
 * @param scale the paper's conclusion is this multiple of the proof's
 * @param whole the t of Definition 3: the conclusion before any substitution
 * @param partial tᴬ, also before any substitution
 * @param substituted whether a substitution has been postponed
 * @param factors of the two premises, at a Proj
 * @param convex the run of Algorithm 1 that gave tᴬ
 */
record UnscaledInequality(
        BigInteger scale,
        Term whole,
        Term partial,
        boolean substituted,
        List<BigInteger> factors,
        Optional<ConvexProjection> convex) {

    /** The rule HypIn: tᴬ is t for an inequality of A, and 0 for one of B. */
    static UnscaledInequality given(Term t, boolean fromA) {
        return new UnscaledInequality(BigInteger.ONE, t, fromA ? t : Term.ZERO, false, List.of(), Optional.empty());
    }

    /** B's part, t − tᴬ. */
    Term remainder() {
        return whole.minus(partial);
    }

    /** The reading of a Scale by g, which the paper does not make: only the scale changes. */
    UnscaledInequality unscaled(BigInteger g) {
        return next(scale.multiply(g), whole, partial);
    }

    /** The reading of a Tighten that added so much to the constant. Each of t and tᴬ is tightened on its own, as Proj says. */
    UnscaledInequality tightened(BigInteger added) {
        return next(scale, whole.plus(added.multiply(scale)), partial.tight());
    }

    /** The reading of k times this plus a multiple of an equality. The paper postpones that substitution. */
    UnscaledInequality postponing(BigInteger k) {
        return new UnscaledInequality(scale, whole.times(k), partial.times(k), true, List.of(), Optional.empty());
    }

    /** The assumption of branch i of a Splin on this bound. A's part takes all of the slack. */
    UnscaledInequality shifted(int i) {
        BigInteger slack = scale.multiply(BigInteger.valueOf(i));
        return next(scale, whole.plus(slack), partial.plus(slack));
    }

    private UnscaledInequality next(BigInteger scale, Term whole, Term partial) {
        return new UnscaledInequality(scale, whole, partial, substituted, List.of(), Optional.empty());
    }

    /**
     * Proj. The factors are the least that keep the conclusion a whole multiple of the proof's, except where Algorithm
     * 1 fixes them at b and a. A last step keeps what Algorithm 1 returns untightened, as in Example 3.
     */
    static UnscaledInequality projected(Fact conclusion, UnscaledInequality first, UnscaledInequality second) {
        Justification.Sum sum = (Justification.Sum) conclusion.justification();
        BigInteger k1 = sum.k1().multiply(second.scale);
        BigInteger k2 = sum.k2().multiply(first.scale);
        BigInteger scale = first.scale.multiply(second.scale);
        Optional<ConvexProjection> convex = inexact(k1, first.partial, k2, second.partial, sum.eliminated());
        boolean last = conclusion.term().isConstant();

        BigInteger common = convex.isPresent() && !last ? BigInteger.ONE : Integers.gcd(Integers.gcd(k1, k2), scale);
        k1 = k1.divide(common);
        k2 = k2.divide(common);
        Term partial = Term.sum(k1, first.partial, k2, second.partial).tight();
        if (convex.isPresent()) {
            Term strongest = convex.get().result().term();
            // Before the last step the scale matters, as later steps must cancel the variables.
            boolean asReturned = last && strongest.gcd().compareTo(partial.gcd()) >= 0;
            partial = asReturned ? strongest : rescaled(strongest.tight(), partial);
        }
        return new UnscaledInequality(
                scale.divide(common),
                Term.sum(k1, first.whole, k2, second.whole),
                partial,
                first.substituted || second.substituted,
                List.of(k1, k2),
                convex);
    }

    /** A tight bound, written with the coefficients of a parallel one. */
    private static Term rescaled(Term bound, Term parallel) {
        return bound.isConstant() ? bound : bound.divide(bound.gcd()).times(parallel.gcd());
    }

    /**
     * Algorithm 1 on the partial interpolants, if the sum cancels a variable that has a unit coefficient in neither.
     * After a substitution that need not be the variable which the proof projects.
     */
    private static Optional<ConvexProjection> inexact(
            BigInteger k1, Term first, BigInteger k2, Term second, Optional<Variable> projected) {
        Term sum = Term.sum(k1, first, k2, second);
        Optional<Variable> cancelled = projected.filter(x -> first.contains(x) && !sum.contains(x));
        for (int i = 0; i < first.size() && cancelled.isEmpty(); i++) {
            cancelled = Optional.of(first.variable(i)).filter(x -> !sum.contains(x));
        }
        return cancelled
                .filter(x -> !Integers.isUnit(first.coefficient(x)) && !Integers.isUnit(second.coefficient(x)))
                .map(x -> first.coefficient(x).signum() > 0
                        ? new ConvexProjection(first, second, x)
                        : new ConvexProjection(second, first, x));
    }
}
