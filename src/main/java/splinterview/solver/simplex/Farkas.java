package splinterview.solver.simplex;

import java.math.BigInteger;
import java.util.List;

/**
 * Multipliers kᵢ for assumed constraints tᵢ ⋈ 0, which prove Σ kᵢtᵢ ≤ 0. That of an inequality is positive, and none
 * is zero.
 *
 * @param <T> the caller's tag for a constraint
 */
public record Farkas<T>(List<Summand<T>> summands) {
    /** One constraint's share. */
    public record Summand<T>(T tag, BigInteger factor) {}

    public List<T> tags() {
        return summands.stream().map(Summand::tag).toList();
    }
}
