package splinterview.testing;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import splinterview.logic.Assertion;
import splinterview.logic.Ceiling;
import splinterview.logic.Constraint;
import splinterview.logic.Formula;
import splinterview.logic.Model;
import splinterview.logic.Problem;
import splinterview.logic.Term;
import splinterview.logic.Variable;

/** Seeded random terms, formulas and pairs. */
public final class Generator {
    private final Random random;

    public Generator(long seed) {
        // Neighbouring seeds start alike, so they are spread first.
        this.random = new Random(seed * 0x9E3779B97F4A7C15L);
    }

    public static List<Variable> variables(String... names) {
        return Stream.of(names).map(Variable::integer).toList();
    }

    public int between(int least, int most) {
        return least + random.nextInt(most - least + 1);
    }

    private BigInteger big(int least, int most) {
        return BigInteger.valueOf(between(least, most));
    }

    public Term linear(List<Variable> variables, int most) {
        Term.Builder sum = new Term.Builder();
        variables.forEach(variable -> sum.add(big(-most, most), variable));
        return sum.build();
    }

    /** A term with ceilings nested to the given depth, at most. */
    public Term term(List<Variable> variables, int depth) {
        Term term = linear(variables, 3).plus(between(-8, 8));
        while (depth > 0 && random.nextInt(3) == 0) {
            term = term.plus(Ceiling.of(term(variables, depth - 1), big(2, 5)).times(big(-3, 3)));
        }
        return term;
    }

    /** A formula with all connectives, strides, remainders and ceilings. */
    public Formula formula(List<Variable> variables, int depth) {
        if (depth > 0 && random.nextInt(5) > 0) {
            List<Formula> parts = new ArrayList<>();
            for (int count = between(2, 3); count > 0; count--) {
                parts.add(formula(variables, depth - 1));
            }
            Formula junction = random.nextBoolean() ? Formula.and(parts) : Formula.or(parts);
            return random.nextInt(5) == 0 ? Formula.not(junction) : junction;
        }
        Term term = term(variables, between(0, 2));
        Formula atom = switch (random.nextInt(7)) {
            case 0 -> Constraint.zero(term);
            case 1 -> new Formula.Stride(big(2, 6), term);
            case 2 -> Constraint.atMostZero(Ceiling.mod(term, big(3, 6)).plus(-between(0, 3)));
            default -> Constraint.atMostZero(term);
        };
        return random.nextInt(4) == 0 ? Formula.not(atom) : atom;
    }

    /** Two sides of narrow bands, equalities and strides, each satisfiable alone, over x, y and a local variable. */
    public Problem pair(int bands, int mostCoefficient) {
        return new Problem(side("a", bands, mostCoefficient), side("b", bands, mostCoefficient));
    }

    private List<Assertion> side(String local, int bands, int most) {
        List<Variable> variables = random.nextInt(4) == 0 ? variables("x", "y") : variables("x", "y", local);
        Model point = Model.EMPTY;
        for (Variable variable : variables) {
            point = point.with(variable, big(-3, 3));
        }
        List<Formula> formulas = new ArrayList<>();
        for (int i = 0; i < bands; i++) {
            Term t = through(point, linear(variables, most));
            switch (random.nextInt(8)) {
                case 0 -> formulas.add(Constraint.zero(t));
                case 1 -> formulas.add(new Formula.Stride(big(2, 5), t));
                default -> {
                    Term tilted = random.nextBoolean() ? t : through(point, t.plus(linear(variables, 1)));
                    formulas.add(Constraint.atMostZero(t.plus(-between(0, 2))));
                    formulas.add(Constraint.atMostZero(tilted.negate().plus(-between(0, 2))));
                }
            }
        }
        return formulas.stream().map(Assertion::of).toList();
    }

    private static Term through(Model point, Term term) {
        return term.plus(point.value(term).negate());
    }
}
