package splinterview.modelcheck;

import java.util.List;
import splinterview.engine.versions.Drift;
import splinterview.modelcheck.system.State;
import splinterview.modelcheck.system.StateSet;
import splinterview.modelcheck.system.TransitionSystem;

/**
 * The result of model checking, with every round that was finished.
 *
 * @param contracted the system that the rounds unroll: the same, or with its chains of locations contracted
 */
public record Verification(
        TransitionSystem system, TransitionSystem contracted, List<Round> rounds, Conclusion conclusion) {
    /** How model checking ended. Invariants and traces are those of the system as it was given. */
    public sealed interface Conclusion {}

    /** An inductive invariant with no bad state, checked against every transition. */
    public record Safe(StateSet invariant) implements Conclusion {}

    /** States from an initial to a bad one, replayed step by step. */
    public record Unsafe(List<State> trace) implements Conclusion {}

    /**
     * A limit was reached.
     *
     * @param message what kept moving, if anything did, and the limit
     * @param drifts the atoms whose constant moves in the last round's frames
     */
    public record Undecided(String message, List<Drift> drifts) implements Conclusion {}

    public Verification {
        rounds = List.copyOf(rounds);
    }
}
