package splinterview.engine;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import splinterview.limits.Budget;
import splinterview.logic.Assertion;
import splinterview.logic.Ceiling;
import splinterview.logic.Constraint;
import splinterview.logic.Formula;
import splinterview.logic.Query;
import splinterview.logic.Term;
import splinterview.logic.Variable;
import splinterview.logic.Variables;
import splinterview.solver.Satisfiability;
import splinterview.testing.Generator;

/** Seeded sequences and trees whose parts compute new values of two variables from those of their children. */
public final class RandomQueries {
    private static final int MOST_TRIES = 20;

    private final Generator random;
    private final boolean branching;

    /** Without branching, every part is a conjunction. */
    public RandomQueries(long seed, boolean branching) {
        this.random = new Generator(seed);
        this.branching = branching;
    }

    /** Most are inconsistent: the root asks for a value that is out of reach, or for a wrong remainder. */
    public Query query(int cuts, boolean tree) {
        List<Query.Part> parts = new ArrayList<>();
        List<Integer> roots = new ArrayList<>();
        for (int i = 0; i < cuts; i++) {
            int count = roots.isEmpty() ? 0 : !tree ? 1 : random.between(0, Math.min(2, roots.size()));
            List<Integer> taken = roots.subList(roots.size() - count, roots.size());
            List<Integer> children = List.copyOf(taken);
            taken.clear();
            roots.add(i);
            parts.add(part(i, children.isEmpty() ? start(i) : step(i, children), children));
        }
        Formula steps = Formula.and(parts.stream()
                .flatMap(part -> part.assertions().stream())
                .map(Assertion::formula)
                .toList());
        Formula bad = bad(roots);
        for (int i = 0;
                i < MOST_TRIES && Satisfiability.satisfiable(Formula.and(steps, bad), Budget.unlimited());
                i++) {
            bad = bad(roots);
        }
        parts.add(part(cuts, bad, roots));
        return new Query(parts, List.of());
    }

    private static Query.Part part(int index, Formula formula, List<Integer> children) {
        return new Query.Part("P" + index, List.of(new Assertion(formula, Variables.of(formula), index + 1)), children);
    }

    private Formula start(int i) {
        Term x = sum("x", List.of(i));
        Term y = sum("y", List.of(i));
        return Formula.and(
                Constraint.atMostZero(x.negate()),
                Constraint.atMostZero(x.plus(-random.between(0, 3))),
                Constraint.zero(y.minus(x.times(BigInteger.valueOf(random.between(0, 3))))));
    }

    private Formula step(int i, List<Integer> children) {
        Formula update = update(i, children);
        if (!branching || random.between(0, 2) > 0) {
            return update;
        }
        Formula guard = Constraint.atMostZero(sum("x", children).plus(-random.between(0, 4)));
        return random.between(0, 1) == 0
                ? Formula.or(update, update(i, children))
                : Formula.ite(guard, update, update(i, children));
    }

    private Formula update(int i, List<Integer> children) {
        Term x = sum("x", children);
        Term y = sum("y", children);
        Term h = sum("h", List.of(i));
        Term next = sum("x", List.of(i));
        Formula ofX = switch (random.between(0, 5)) {
            case 0 -> Constraint.zero(next.minus(Ceiling.floor(x, BigInteger.TWO)));
            case 1 ->
                Formula.and(
                        Constraint.zero(next.minus(x).minus(h.times(BigInteger.TWO))),
                        Constraint.atMostZero(h.negate()),
                        Constraint.atMostZero(h.plus(-1)));
            default -> Constraint.zero(next.minus(x).plus(-random.between(0, 2)));
        };
        Term added = random.between(0, 3) == 0 ? x.times(BigInteger.TWO) : Term.constant(2L * random.between(0, 2));
        return Formula.and(ofX, Constraint.zero(sum("y", List.of(i)).minus(y).minus(added)));
    }

    private Formula bad(List<Integer> roots) {
        Term t = Term.sum(
                BigInteger.valueOf(random.between(-2, 2)), sum("x", roots),
                BigInteger.valueOf(random.between(1, 2)), sum("y", roots));
        return switch (random.between(0, 2)) {
            case 0 -> new Formula.Stride(BigInteger.valueOf(random.between(2, 4)), t.plus(1));
            case 1 -> Constraint.zero(t.plus(-random.between(0, 30)));
            default -> Constraint.atMostZero(t.negate().plus(random.between(5, 90)));
        };
    }

    private static Term sum(String name, List<Integer> parts) {
        Term.Builder sum = new Term.Builder();
        parts.forEach(part -> sum.add(BigInteger.ONE, Variable.integer(name + part)));
        return sum.build();
    }
}
