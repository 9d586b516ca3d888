package splinterview;

import java.util.List;
import splinterview.logic.Formula;
import splinterview.logic.Model;
import splinterview.logic.Variable;
import splinterview.modelcheck.Verification;

/** What {@link Splinterview#verify} found out about a loop or a system of Horn clauses. */
public final class VerificationResult {
    /** How model checking ended. */
    public enum Safety {
        /** No bad state can be reached, and there are invariants. */
        SAFE,
        /** A bad state can be reached, and there is a trace. */
        UNSAFE,
        /** A limit was reached. */
        UNKNOWN
    }

    /**
     * The definition of a predicate. A typed loop has one predicate, {@code inv}.
     *
     * @param parameters in the order of the predicate's arguments
     */
    public record Invariant(String predicate, List<Variable> parameters, Formula formula) {}

    /**
     * A state of a trace.
     *
     * @param values of the predicate's parameters
     */
    public record TraceState(String predicate, List<Variable> parameters, Model values) {}

    private final Verification.Conclusion conclusion;
    private final List<Invariant> invariants;

    VerificationResult(Verification verification) {
        conclusion = verification.conclusion();
        invariants = conclusion instanceof Verification.Safe safe
                ? verification.system().locations().stream()
                        .map(location -> new Invariant(
                                location.name(),
                                location.variables(),
                                safe.invariant().at(location)))
                        .toList()
                : List.of();
    }

    VerificationResult(String limit) {
        conclusion = new Verification.Undecided(limit, List.of());
        invariants = List.of();
    }

    /** How model checking ended, which says which of the other members has content. */
    public Safety verdict() {
        if (conclusion instanceof Verification.Safe) {
            return Safety.SAFE;
        }
        return conclusion instanceof Verification.Unsafe ? Safety.UNSAFE : Safety.UNKNOWN;
    }

    /** If the verdict is safe, one for each predicate, checked against every clause; else none. */
    public List<Invariant> invariants() {
        return invariants;
    }

    /** If the verdict is unsafe, the states from an initial to a bad one, replayed step by step; else none. */
    public List<TraceState> trace() {
        return conclusion instanceof Verification.Unsafe unsafe
                ? unsafe.trace().stream()
                        .map(state -> new TraceState(
                                state.location().name(), state.location().variables(), state.values()))
                        .toList()
                : List.of();
    }

    /** If the verdict is unknown, the limit or what kept moving; else empty. */
    public String message() {
        return conclusion instanceof Verification.Undecided undecided ? undecided.message() : "";
    }
}
