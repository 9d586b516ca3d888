package splinterview.proof;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import splinterview.logic.Assertion;
import splinterview.logic.Ceiling;
import splinterview.logic.Constraint;
import splinterview.logic.Formula;
import splinterview.logic.Junction;
import splinterview.logic.Locality;
import splinterview.logic.Problem;
import splinterview.logic.Side;
import splinterview.logic.Symbol;
import splinterview.logic.Term;
import splinterview.logic.Variable;

/**
 * Equalities and inequalities from two sides: what an arithmetic search refutes.
 *
 * @param locality covers the auxiliary variables of the hypotheses too
 */
public record Conjunction(List<Hypothesis> hypotheses, Locality locality) {
    public Conjunction {
        hypotheses = List.copyOf(hypotheses);
    }

    /** The problem as hypotheses, or empty if it has Boolean structure. */
    public static Optional<Conjunction> of(Problem problem) {
        List<Hypothesis> hypotheses = new ArrayList<>();
        List<Variable> fresh = new ArrayList<>();
        Locality given = problem.locality();
        SideReader a = new SideReader(Side.A, given, hypotheses, fresh);
        SideReader b = new SideReader(Side.B, given, hypotheses, fresh);
        return a.read(problem) && b.read(problem)
                ? Optional.of(new Conjunction(hypotheses, new Locality(a.variables, b.variables)))
                : Optional.empty();
    }

    /** Turns one side's strides and ceilings into constraints on fresh variables local to that side. */
    private static final class SideReader {
        private final Side side;
        private final Set<Variable> variables;
        private final List<Hypothesis> hypotheses;
        private final List<Variable> fresh;
        private final Map<Ceiling, Variable> names = new HashMap<>();
        private final Set<Formula> seen = new HashSet<>();
        private Formula source = Formula.TRUE;
        private int line;
        private boolean convex = true;

        SideReader(Side side, Locality given, List<Hypothesis> hypotheses, List<Variable> fresh) {
            this.side = side;
            this.variables = new HashSet<>(given.in(side));
            this.hypotheses = hypotheses;
            this.fresh = fresh;
        }

        boolean read(Problem problem) {
            for (Assertion assertion : problem.assertions(side)) {
                line = assertion.line();
                read(assertion.formula(), true);
            }
            return convex;
        }

        private void read(Formula formula, boolean positive) {
            if (formula instanceof Formula.Not not) {
                read(not.body(), !positive);
                return;
            }
            source = positive ? formula : Formula.not(formula);
            if (!convex || !seen.add(source)) {
                return;
            }
            if (formula instanceof Junction junction && junction.isAnd() == positive) {
                junction.parts().forEach(part -> read(part, positive));
            } else if (source instanceof Constraint constraint) {
                add(constraint.with(pure(constraint.term())));
            } else if (formula instanceof Formula.Stride stride) {
                readStride(stride, positive);
            } else if (source.equals(Formula.FALSE)) {
                add(Constraint.atMostZero(Term.constant(1)));
            } else if (!source.equals(Formula.TRUE)) {
                convex = false;
            }
        }

        /** d ∣ t is dσ + t = 0, and its negation is 1 ≤ dσ + t ≤ d − 1. */
        private void readStride(Formula.Stride stride, boolean positive) {
            Term remainder = pure(stride.term()).plus(Term.of(fresh()).times(stride.period()));
            if (positive) {
                add(Constraint.zero(remainder));
            } else {
                addRange(remainder.plus(-1), stride.period().subtract(BigInteger.TWO));
            }
        }

        private Term pure(Term term) {
            Term pure = term;
            for (int i = 0; i < term.size(); i++) {
                Symbol symbol = term.symbol(i);
                if (symbol instanceof Ceiling ceiling) {
                    pure = pure.replace(symbol, Term.of(name(ceiling)));
                } else if (!(symbol instanceof Variable)) {
                    convex = false;
                }
            }
            return pure;
        }

        /** σ = ⌈t/d⌉ is 0 ≤ dσ − t ≤ d − 1. */
        private Variable name(Ceiling ceiling) {
            Variable sigma = names.get(ceiling);
            if (sigma == null) {
                Term numerator = pure(ceiling.numerator());
                sigma = fresh();
                names.put(ceiling, sigma);
                addRange(
                        Term.of(sigma).times(ceiling.divisor()).minus(numerator),
                        ceiling.divisor().subtract(BigInteger.ONE));
            }
            return sigma;
        }

        private void addRange(Term term, BigInteger most) {
            add(Constraint.atMostZero(term.negate()));
            add(Constraint.atMostZero(term.plus(most.negate())));
        }

        private void add(Constraint constraint) {
            hypotheses.add(new Hypothesis(constraint, side, source, line));
        }

        private Variable fresh() {
            Variable sigma = Variable.numbered("σ", fresh.size() + 1, Variable.Kind.AUXILIARY);
            fresh.add(sigma);
            variables.add(sigma);
            return sigma;
        }
    }
}
