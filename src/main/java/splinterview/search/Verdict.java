package splinterview.search;

import splinterview.logic.Model;
import splinterview.proof.Refutation;

/** How a search over a conjunction ends, when it reaches no limit. Neither kind has been checked yet. */
public sealed interface Verdict {
    /** No integers satisfy the hypotheses. */
    record Refuted(Refutation proof) implements Verdict {}

    /** These values satisfy the hypotheses. */
    record Satisfied(Model model) implements Verdict {}
}
