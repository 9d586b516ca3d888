package splinterview.modelcheck.inference;

import java.math.BigInteger;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;
import splinterview.limits.Budget;
import splinterview.logic.Constraint;
import splinterview.logic.Formula;
import splinterview.modelcheck.system.GuardedCommand;
import splinterview.modelcheck.system.Subformulas;

/** The values to which a broken bound is loosened: the constants of the problem, their negations and their neighbours. */
final class Thresholds {
    private final NavigableSet<BigInteger> values = new TreeSet<>();

    Thresholds(List<GuardedCommand> commands, Budget budget) {
        add(BigInteger.ZERO);
        for (GuardedCommand command : commands) {
            for (Formula atom : Subformulas.atoms(command.guard(), budget)) {
                if (atom instanceof Constraint constraint) {
                    add(constraint.term().constant());
                } else if (atom instanceof Formula.Stride stride) {
                    add(stride.period());
                }
            }
            command.update().forEach(value -> add(value.constant()));
        }
    }

    private void add(BigInteger constant) {
        for (long offset = -1; offset <= 1; offset++) {
            values.add(constant.add(BigInteger.valueOf(offset)));
            values.add(constant.negate().add(BigInteger.valueOf(offset)));
        }
    }

    /** The least threshold that is at least the value. */
    Optional<BigInteger> above(BigInteger value) {
        return Optional.ofNullable(values.ceiling(value));
    }

    /** A value far above every constant of the problem. A bound beyond it is of no use. */
    BigInteger horizon() {
        return values.last().shiftLeft(10);
    }
}
