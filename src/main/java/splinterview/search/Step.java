package splinterview.search;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import splinterview.logic.Model;
import splinterview.logic.Variable;
import splinterview.proof.Fact;
import splinterview.proof.Refutation;
import splinterview.proof.Split;

/**
 * One step of a search.
 *
 * @param system the facts that the search was working on; a derivation's premises need not be among them
 * @param branch the assumption of the innermost open branch
 */
public record Step(Action action, List<Fact> system, Optional<Fact> branch) {
    /** What happened. */
    public sealed interface Action {}

    /** A fact is derived, or assumed at the start of a branch. Every fact has exactly one such step. */
    public record Derive(Fact fact) implements Action {}

    /**
     * The search picks its next move; the steps that follow carry it out.
     *
     * @param decision its number, for {@link Steering}
     * @param steered whether the user chose it
     */
    public record Choose(int decision, Option option, boolean steered) implements Action {}

    /** The real shadow of a projection has a solution, the hole, over which no integer value of the variable fits. */
    public record Retreat(Variable variable, Model hole) implements Action {}

    /** A split begins. */
    public record Open(Split split, Reason reason) implements Action {}

    /** A leaf is closed, or all branches of a split are. A split is left unclosed if a branch does not need it. */
    public record Conclude(Refutation node) implements Action {}

    /** The facts have a solution, and so has the input. Always the last step. */
    public record Satisfy(Model model) implements Action {}

    /** Where a split's {@code s} comes from. */
    public sealed interface Reason {}

    /**
     * Pugh's s = ⌊(nb − n − b)/n⌋.
     *
     * @param b the size of the variable's coefficient in the bound
     * @param n the largest size of its coefficient in an opposite bound
     */
    public record Thin(Variable variable, BigInteger b, BigInteger n) implements Reason {}

    /** The bound and its opposite form a band of width s, so the rest branch is empty. */
    public record Band(Fact opposite) implements Reason {}

    /** The user, or a search that keeps no record of its reasons, chose the split. */
    public record Chosen() implements Reason {}
}
