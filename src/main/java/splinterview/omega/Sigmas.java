package splinterview.omega;

import java.util.Collection;
import splinterview.logic.Variable;

/** Names for the fresh variables of Rename. */
final class Sigmas {
    private Sigmas() {}

    static Variable numbered(int number) {
        return Variable.numbered("σ", number, Variable.Kind.AUXILIARY);
    }

    /** The highest number of a σ among the variables, or 0. */
    static int lastNumber(Collection<Variable> variables) {
        return variables.stream()
                .filter(variable -> variable.kind() == Variable.Kind.AUXILIARY
                        && variable.name().matches("σ[₀-₉]+"))
                .mapToInt(sigma -> sigma.name().chars().skip(1).reduce(0, (number, digit) -> 10 * number + digit - '₀'))
                .max()
                .orElse(0);
    }
}
