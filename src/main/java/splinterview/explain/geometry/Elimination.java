package splinterview.explain.geometry;

import java.math.BigInteger;
import java.util.List;
import java.util.stream.Stream;
import splinterview.logic.Ceiling;
import splinterview.logic.Constraint;
import splinterview.logic.Formula;
import splinterview.logic.Term;
import splinterview.logic.Variable;

/** Upper bounds ax + t₁ ≤ 0 and lower bounds −bx + t₂ ≤ 0 on one variable, and what eliminating it leaves. */
public record Elimination(Variable variable, List<Term> upper, List<Term> lower) {
    /** One upper and one lower bound. */
    record Pair(Term upper, Term lower, BigInteger a, Term t1, BigInteger b, Term t2) {
        static Pair of(Variable x, Term upper, Term lower) {
            return new Pair(
                    upper,
                    lower,
                    upper.coefficient(x),
                    upper.without(x),
                    lower.coefficient(x).negate(),
                    lower.without(x));
        }

        /** at₂ + bt₁. */
        Term shadow() {
            return Term.sum(a, t2, b, t1);
        }

        /** (a − 1)(b − 1), by which the dark shadow lies inside the real one. */
        BigInteger margin() {
            return a.subtract(BigInteger.ONE).multiply(b.subtract(BigInteger.ONE));
        }

        /** −ab + 1 ≤ at₂ + bt₁ ≤ 0. */
        List<Constraint> thin() {
            Term depth = shadow().plus(a.multiply(b)).plus(-1);
            return List.of(Constraint.atMostZero(shadow()), Constraint.atMostZero(depth.negate()));
        }

        /** ⌈t₂/b⌉ ≤ ⌊−t₁/a⌋. */
        Formula fits() {
            return Constraint.atMostZero(Ceiling.of(t2, b).plus(Ceiling.of(t1, a)));
        }
    }

    /** Sorts the terms that have the variable into upper and lower bounds. */
    public static Elimination of(Variable x, List<Term> bounds) {
        return new Elimination(
                x,
                bounds.stream().filter(t -> t.coefficient(x).signum() > 0).toList(),
                bounds.stream().filter(t -> t.coefficient(x).signum() < 0).toList());
    }

    List<Pair> pairs() {
        return upper.stream()
                .flatMap(above -> lower.stream().map(below -> Pair.of(variable, above, below)))
                .toList();
    }

    /** The bounds themselves. */
    public List<Constraint> between() {
        return Stream.concat(upper.stream(), lower.stream())
                .map(Constraint::atMostZero)
                .toList();
    }

    /** Where a real number fits between the bounds. */
    public List<Constraint> real() {
        return pairs().stream()
                .map(pair -> Constraint.atMostZero(pair.shadow()))
                .toList();
    }

    /** Where the bounds are so far apart that an integer is sure to fit. */
    public List<Constraint> dark() {
        return pairs().stream()
                .map(pair -> Constraint.atMostZero(pair.shadow().plus(pair.margin())))
                .toList();
    }

    /** Where an integer fits. */
    public PointSet integer() {
        return PointSet.of(fits());
    }

    /** Where a real number fits but no integer does. */
    public PointSet holes() {
        return PointSet.of(Formula.and(Formula.and(real()), Formula.not(fits())));
    }

    Formula fits() {
        return Formula.and(pairs().stream().map(Pair::fits).toList());
    }
}
