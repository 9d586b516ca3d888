package splinterview.engine.blame;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import splinterview.limits.Budget;
import splinterview.logic.Constraint;
import splinterview.logic.Formula;
import splinterview.logic.Relation;
import splinterview.logic.Term;
import splinterview.solver.simplex.Farkas;
import splinterview.solver.simplex.Simplex;

/**
 * Multiples of constraints whose sum gives a bound. Only an equality can have a negative factor.
 *
 * @param total the sum; an equality if all summands are
 */
record FarkasSum(List<Farkas.Summand<Constraint>> summands, Constraint total) {
    /** The sum that bounds the term most tightly; empty unless that implies term ≤ 0. */
    static Optional<FarkasSum> bounding(Term term, List<Formula> premises, Budget budget) {
        Simplex<Constraint> simplex = new Simplex<>();
        Map<Constraint, Integer> order = new HashMap<>();
        for (Formula premise : premises) {
            if (premise instanceof Constraint constraint
                    && !constraint.term().isConstant()
                    && order.putIfAbsent(constraint, order.size()) == null) {
                simplex.assume(constraint, constraint);
            }
        }
        if (term.isConstant() || simplex.check(budget).isPresent()) {
            return Optional.empty();
        }
        return simplex.maximise(term, budget)
                .map(optimum -> of(optimum.proof().summands().stream()
                        .sorted(Comparator.comparing(summand -> order.getOrDefault(summand.tag(), 0)))
                        .toList()))
                .filter(sum -> normal(sum.total.term()).compareTo(normal(term)) >= 0);
    }

    private static FarkasSum of(List<Farkas.Summand<Constraint>> given) {
        BigInteger common = given.stream().map(Farkas.Summand::factor).reduce(BigInteger.ZERO, BigInteger::gcd);
        List<Farkas.Summand<Constraint>> summands = new ArrayList<>();
        Term.Builder total = new Term.Builder();
        for (Farkas.Summand<Constraint> summand : given) {
            BigInteger k = summand.factor().divide(common);
            Term t = summand.tag().term();
            summands.add(new Farkas.Summand<>(summand.tag(), k));
            total.add(k, t);
        }
        boolean equality = given.stream().allMatch(summand -> summand.tag().isEquality());
        return new FarkasSum(summands, new Constraint(total.build(), equality ? Relation.EQUAL : Relation.AT_MOST));
    }

    /** The term of an equivalent bound whose coefficients have no common factor. */
    static Term normal(Term bound) {
        return bound.tight().divide(bound.gcd());
    }
}
