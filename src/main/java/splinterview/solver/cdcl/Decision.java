package splinterview.solver.cdcl;

import splinterview.logic.Model;
import splinterview.proof.resolution.Resolution;

/** How a Boolean search ends, when it reaches no limit. Neither kind has been checked yet. */
public sealed interface Decision {
    /** No integers satisfy both sides. */
    record Refuted(Resolution proof) implements Decision {}

    /** These values satisfy both sides. They may include auxiliary variables. */
    record Satisfied(Model model) implements Decision {}
}
