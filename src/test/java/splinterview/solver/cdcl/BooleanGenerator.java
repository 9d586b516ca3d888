package splinterview.solver.cdcl;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import splinterview.logic.Assertion;
import splinterview.logic.Conditional;
import splinterview.logic.Constraint;
import splinterview.logic.Formula;
import splinterview.logic.Problem;
import splinterview.logic.Term;
import splinterview.logic.Variable;
import splinterview.testing.Generator;

/** Seeded random formulas with every construct. Parts recur, so the sides share atoms and formulas are graphs. */
public final class BooleanGenerator {
    private final Generator random;
    private final List<Formula> sharedParts = new ArrayList<>();
    private int indices;

    public BooleanGenerator(long seed) {
        this.random = new Generator(seed);
    }

    public Problem pair() {
        return new Problem(part("a", 5), part("b", 5));
    }

    /** Assertions over x, y, some shared propositions, and an integer and a proposition of the given name. */
    public List<Assertion> part(String local, int size) {
        List<Assertion> assertions = new ArrayList<>();
        for (int i = 0; i < size; i++) {
            assertions.add(Assertion.of(Formula.or(formula(local, 1), formula(local, i % 3))));
        }
        return assertions;
    }

    private Formula formula(String local, int depth) {
        if (local.isEmpty() && sharedParts.size() > 3 && random.between(0, 3) > 0) {
            return maybeNot(sharedParts.get(random.between(0, sharedParts.size() - 1)));
        }
        if (!local.isEmpty() && random.between(0, 1) == 0) {
            return formula("", depth);
        }
        Formula formula = depth == 0 ? atom(local) : compound(local, depth - 1);
        if (local.isEmpty()) {
            sharedParts.add(formula);
        }
        return maybeNot(formula);
    }

    private Formula maybeNot(Formula formula) {
        return random.between(0, 2) == 0 ? Formula.not(formula) : formula;
    }

    private Formula compound(String local, int depth) {
        Formula left = formula(local, depth);
        Formula right = formula(local, depth);
        return switch (random.between(0, 7)) {
            case 0 -> Formula.iff(left, right);
            case 1 -> Formula.or(left, right);
            case 2 ->
                Constraint.zero(Conditional.of(left, term(local), term(local)).minus(term(local)));
            case 3 -> {
                Term inner = Conditional.of(right, constant(), constant());
                yield Constraint.atMostZero(
                        Conditional.of(left, inner, constant()).plus(term(local)));
            }
            case 4 -> Constraint.zero(Conditional.of(left, constant(), Conditional.of(right, constant(), constant())));
            default -> Formula.and(left, right, formula(local, 0));
        };
    }

    private Formula atom(String local) {
        Term t = term(local);
        return switch (random.between(0, 11)) {
            case 0, 1 ->
                new Formula.Proposition(new Variable("p" + local + random.between(0, 1), Variable.Kind.BOOLEAN));
            case 2, 3, 4 -> Constraint.zero(t);
            case 5 -> new Formula.Stride(BigInteger.valueOf(random.between(1, 4)), t);
            case 6 -> Constraint.atMostZero(Conditional.abs(t).plus(-2));
            case 7 -> {
                Variable j = Variable.numbered("j", ++indices, Variable.Kind.INDEX);
                Formula body = Constraint.zero(t.plus(Term.of(j).times(BigInteger.TWO)));
                yield new Formula.Exists(j, BigInteger.ZERO, BigInteger.valueOf(random.between(0, 3)), body);
            }
            default -> Constraint.atMostZero(t);
        };
    }

    private Term constant() {
        return Term.constant(random.between(-1, 2));
    }

    private Term term(String local) {
        List<Variable> variables = local.isEmpty() ? Generator.variables("x", "y") : Generator.variables("x", local);
        return random.between(0, 7) == 0
                ? random.term(variables, 1)
                : random.linear(variables, 2).plus(random.between(-3, 3));
    }
}
