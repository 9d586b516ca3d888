package splinterview.testing;

import java.util.ArrayList;
import java.util.List;
import splinterview.logic.Assertion;
import splinterview.logic.Constraint;
import splinterview.logic.Formula;
import splinterview.logic.Query;
import splinterview.logic.Term;
import splinterview.logic.Variable;

/** Seeded random pairs, sequences and trees over the variables w, x, y and z. About half are unsatisfiable. */
public final class RandomQueries {
    public static final List<Variable> VARIABLES = Generator.variables("w", "x", "y", "z");

    private RandomQueries() {}

    public static Query of(Generator random, int mostParts) {
        int size = random.between(2, mostParts);
        List<Query.Part> parts = new ArrayList<>();
        List<Integer> roots = new ArrayList<>();
        for (int part = 0; part < size; part++) {
            List<Integer> children =
                    roots.subList(part == size - 1 ? 0 : random.between(0, roots.size()), roots.size());
            List<Assertion> assertions = new ArrayList<>();
            for (int count = 7 / size + 1; count > 0; count--) {
                assertions.add(Assertion.of(formula(random)));
            }
            parts.add(new Query.Part("P" + part, assertions, children));
            children.clear();
            roots.add(part);
        }
        return new Query(parts, random.between(0, 3) == 0 ? List.of(Assertion.of(atom(random))) : List.of());
    }

    public static Formula formula(Generator random) {
        return switch (random.between(0, 4)) {
            case 0 -> Formula.or(atom(random), atom(random));
            case 1 -> Formula.and(atom(random), atom(random));
            default -> atom(random);
        };
    }

    private static Formula atom(Generator random) {
        int first = random.between(0, 2);
        Term term = random.linear(VARIABLES.subList(first, first + 2), 2).plus(random.between(-3, 3));
        return term.isConstant()
                ? atom(random)
                : random.between(0, 4) == 0 ? Constraint.zero(term) : Constraint.atMostZero(term);
    }
}
