package splinterview.modelcheck;

import java.util.List;
import java.util.Optional;
import splinterview.engine.QueryResult;
import splinterview.engine.QuerySolver;
import splinterview.engine.versions.Drift;
import splinterview.limits.Budget;
import splinterview.modelcheck.system.State;
import splinterview.modelcheck.system.StateSet;
import splinterview.modelcheck.system.TransitionSystem;
import splinterview.syntax.source.ParsedQuery;

/**
 * The result of model checking, with every round that was finished.
 *
 * @param contracted the system that the rounds unroll: the same, or with its chains of locations contracted
 * @param unfinished the unrolling that got neither interpolants nor a model, if that ended the rounds
 */
public record Verification(
        TransitionSystem system,
        TransitionSystem contracted,
        List<Round> rounds,
        Optional<QueryResult> unfinished,
        Conclusion conclusion) {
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

    /** The unrolling of a round. If no round was finished, it is the first unrolling, with the reason for its answer. */
    public QueryResult sequence(int round, QuerySolver solver, Budget budget) {
        if (!rounds.isEmpty()) {
            return rounds.get(round).sequence();
        }
        String reason = conclusion instanceof Undecided undecided
                ? undecided.message()
                : "the trace was found with no unrolling";
        return unfinished.orElseGet(
                () -> solver.stopped(ParsedQuery.of(new Unrolling(system, budget).query(0)), reason));
    }
}
