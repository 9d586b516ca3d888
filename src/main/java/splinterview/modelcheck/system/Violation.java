package splinterview.modelcheck.system;

/**
 * Why a set of states is no safe inductive invariant: a transition leads from a state inside it to one outside. If
 * {@code before} is the entry, an initial state is missing; if {@code after} is the error, a bad state is included.
 */
public record Violation(Transition transition, State before, State after) {
    /** Which condition on an invariant fails. */
    public enum Kind {
        /** An initial state lies outside. */
        INITIATION,
        /** A step leads outside. */
        CONSECUTION,
        /** A bad state lies inside. */
        SAFETY
    }

    public Kind kind() {
        if (transition.to().equals(Location.ERROR)) {
            return Kind.SAFETY;
        }
        return transition.from().equals(Location.ENTRY) ? Kind.INITIATION : Kind.CONSECUTION;
    }
}
