package splinterview.engine;

import splinterview.logic.Model;
import splinterview.proof.Conjunction;
import splinterview.proof.Refutation;
import splinterview.proof.resolution.Resolution;

/** What the search found. A proof here has passed the checker, and a model satisfies the input. */
public sealed interface Outcome {
    /** A model that lists every variable of the problem, and no other. */
    record Consistent(Model model) implements Outcome {}

    /** A proof for a problem with no Boolean structure. */
    record Refuted(Conjunction conjunction, Refutation proof) implements Outcome {}

    /** A proof for a problem with Boolean structure. */
    record Resolved(Resolution proof) implements Outcome {}

    /** The search reached a limit. */
    record Stopped(String reason) implements Outcome {}
}
