package splinterview.syntax;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import splinterview.logic.Ceiling;
import splinterview.logic.Conditional;
import splinterview.logic.Constraint;
import splinterview.logic.Formula;
import splinterview.logic.Model;
import splinterview.logic.Term;
import splinterview.logic.Variable;

/** Seeded formulas that reuse their parts, with every construct and with awkward names. */
final class RandomFormulas {
    static final List<Variable> VARIABLES = List.of(
            Variable.integer("x"),
            Variable.integer("e2"),
            Variable.integer("t_1"),
            Variable.integer("j'"),
            Variable.integer("s!1"),
            Variable.integer("a \"b\""),
            Variable.integer("where"),
            new Variable("p", Variable.Kind.BOOLEAN),
            new Variable("φ_1", Variable.Kind.BOOLEAN));

    private final Random random;
    private final List<Term> terms = new ArrayList<>();
    private final List<Formula> formulas = new ArrayList<>();

    RandomFormulas(long seed) {
        random = new Random(seed * 0x9E3779B97F4A7C15L);
        for (Variable variable : VARIABLES) {
            if (variable.kind() == Variable.Kind.BOOLEAN) {
                formulas.add(new Formula.Proposition(variable));
            } else {
                terms.add(Term.of(variable));
            }
        }
    }

    private BigInteger number(int least, int most) {
        return BigInteger.valueOf(least + random.nextInt(most - least + 1));
    }

    /** The later ones are preferred, so that formulas nest. */
    private <T> T pick(List<T> list) {
        return list.get(list.size() - 1 - random.nextInt(random.nextBoolean() ? list.size() : 2));
    }

    private Term sum() {
        return Term.sum(number(-2, 2), pick(terms), number(-2, 2), pick(terms)).plus(number(-4, 4));
    }

    Formula formula(int steps) {
        for (int i = 0; i < steps; i++) {
            terms.add(
                    switch (random.nextInt(6)) {
                        case 0 -> Ceiling.of(sum(), number(2, 5));
                        case 1 -> Ceiling.floor(sum(), number(2, 5));
                        case 2 -> Ceiling.mod(sum(), number(2, 5));
                        case 3 -> Conditional.of(pick(formulas), sum(), sum());
                        case 4 -> Conditional.abs(sum());
                        default -> sum();
                    });
            Formula next = connective(random.nextBoolean() ? pick(formulas) : atom(sum()), atom(sum()));
            formulas.add(random.nextInt(4) == 0 ? Formula.not(next) : next);
        }
        return formulas.get(formulas.size() - 1);
    }

    private Formula atom(Term term) {
        return switch (random.nextInt(6)) {
            case 0 -> Constraint.zero(term);
            case 1 -> Formula.not(new Formula.Stride(number(2, 5), term));
            case 2 ->
                Formula.and(
                        Constraint.atMostZero(term),
                        Constraint.atMostZero(term.negate().plus(number(-9, 0))));
            case 3 ->
                Formula.or(
                        Constraint.atMostZero(term),
                        Constraint.atMostZero(term.negate().plus(number(0, 9))));
            default -> Constraint.atMostZero(term);
        };
    }

    private Formula connective(Formula left, Formula right) {
        Variable index = new Variable("j'", Variable.Kind.INDEX);
        return switch (random.nextInt(7)) {
            case 0 -> Formula.and(left, right, pick(formulas));
            case 1 -> Formula.or(left, Formula.not(right), pick(formulas));
            case 2 -> Formula.iff(left, pick(formulas));
            case 3 -> Formula.ite(left, right, pick(formulas));
            case 4 ->
                new Formula.Exists(
                        index, number(-1, 0), number(0, 1), Formula.or(left, atom(sum().plus(Term.of(index)))));
            default -> right;
        };
    }

    Model point() {
        Model point = Model.EMPTY;
        for (Variable variable : VARIABLES) {
            point = point.with(variable, variable.kind() == Variable.Kind.BOOLEAN ? number(0, 1) : number(-4, 4));
        }
        return point;
    }

    /** A formula whose tree doubles with each level. */
    static Formula doubling(int levels) {
        Term term = Term.of(VARIABLES.get(0));
        Formula formula = Formula.TRUE;
        for (int i = 0; i < levels; i++) {
            term = Ceiling.of(term.plus(1), BigInteger.TWO).plus(Ceiling.of(term.negate(), BigInteger.valueOf(3)));
            formula = Formula.or(
                    Formula.and(formula, Constraint.atMostZero(term)),
                    Formula.not(Formula.or(formula, Constraint.zero(term))));
        }
        return formula;
    }
}
