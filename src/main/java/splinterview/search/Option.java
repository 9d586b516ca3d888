package splinterview.search;

import java.math.BigInteger;
import java.util.Optional;
import splinterview.logic.Variable;
import splinterview.proof.Fact;

/**
 * A move, with what can be said before making it.
 *
 * @param variable the variable that it eliminates, or for which it splits; empty for a split on a narrow band
 * @param fact the pivot, or the bound to split
 * @param exact whether it keeps the integer solutions; only a projection can fail to
 * @param facts how many facts it derives directly
 * @param splinters how many splinters it makes; for a projection, if its real shadow has a hole
 */
public record Option(
        Move move, Optional<Variable> variable, Optional<Fact> fact, boolean exact, long facts, BigInteger splinters) {}
