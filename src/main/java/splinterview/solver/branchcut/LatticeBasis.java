package splinterview.solver.branchcut;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import splinterview.limits.Budget;
import splinterview.logic.Constraint;
import splinterview.logic.Integers;
import splinterview.logic.Model;
import splinterview.logic.Term;
import splinterview.logic.Variable;
import splinterview.proof.Fact;
import splinterview.proof.LongNumbers;
import splinterview.solver.simplex.Rational;
import splinterview.solver.simplex.Simplex;

/**
 * Integer coordinates for the space: a point is integral just if every direction has an integer value at it.
 *
 * @param directions the thinnest first
 * @param values each variable as a term over the coordinates, which are named by the variables in their order
 * @param bounded how many of the first directions are known to be bounded on the polyhedron
 */
record LatticeBasis(List<Variable> variables, List<Term> directions, Map<Variable, Term> values, int bounded) {
    /** The variables themselves. */
    static LatticeBasis standard(List<Variable> variables) {
        Map<Variable, Term> values = new HashMap<>();
        variables.forEach(x -> values.put(x, Term.of(x)));
        return new LatticeBasis(variables, variables.stream().map(Term::of).toList(), values, 0);
    }

    /** The integer point whose coordinates are nearest to the simplex's. */
    Model round(Simplex<?> simplex) {
        Map<Variable, BigInteger> nearest = new HashMap<>();
        for (int j = 0; j < directions.size(); j++) {
            Rational value = simplex.value(directions.get(j));
            nearest.put(variables.get(j), Integers.nearest(value.numerator(), value.denominator()));
        }
        Model coordinates = new Model(nearest);
        Map<Variable, BigInteger> point = new HashMap<>();
        values.forEach((x, value) -> point.put(x, coordinates.value(value)));
        return new Model(point);
    }

    /**
     * Bromberger and Weidenbach's cube test. The first {@code fixed} coordinates keep the integer values that they
     * have in {@code at}; if a unit cube of the others fits into the polyhedron, its centre rounds to a solution.
     */
    Optional<Model> cube(List<Fact> facts, int fixed, Simplex<?> at, Budget budget) {
        Simplex<Constraint> shrunk = new Simplex<>();
        List<Constraint> constraints = new ArrayList<>();
        for (Term direction : directions.subList(0, fixed)) {
            constraints.add(
                    Constraint.zero(direction.plus(at.value(direction).floor().negate())));
        }
        for (Fact fact : facts) {
            BigInteger reach = reach(fact.term(), fixed, budget);
            if (fact.isEquality() && reach.signum() > 0) {
                return Optional.empty();
            }
            // Rounding adds at most reach/2 to t, and an integer below 1 is at most 0.
            constraints.add(
                    reach.signum() == 0
                            ? fact.shown()
                            : Constraint.atMostZero(fact.term()
                                    .times(BigInteger.TWO)
                                    .plus(reach)
                                    .plus(-1)));
        }
        constraints.forEach(constraint -> shrunk.assume(constraint, constraint));
        return shrunk.check(budget).isPresent() ? Optional.empty() : Optional.of(round(shrunk));
    }

    /** The sum of the sizes of the term's coefficients in the free coordinates. */
    private BigInteger reach(Term term, int fixed, Budget budget) {
        Term.Builder sum = new Term.Builder();
        for (int i = 0; i < term.size(); i++) {
            Term value = values.getOrDefault(term.variable(i), Term.ZERO);
            budget.tick(1 + value.size() / 4 + LongNumbers.ticks(value));
            sum.add(term.coefficient(i), value);
        }
        Term inCoordinates = sum.build();
        BigInteger reach = BigInteger.ZERO;
        for (int j = 0; j < inCoordinates.size(); j++) {
            boolean free = fixed == 0 || inCoordinates.variable(j).compareTo(variables.get(fixed - 1)) > 0;
            reach = free ? reach.add(inCoordinates.coefficient(j).abs()) : reach;
        }
        return reach;
    }
}
