package splinterview.engine;

import splinterview.logic.Formula;
import splinterview.logic.Model;

/** What the user is told about one cut. */
public sealed interface Answer {
    /** An interpolant, simplified, and as the rules gave it. */
    record Interpolant(Formula formula, Formula raw) implements Answer {}

    /** A and B are consistent. */
    record Satisfiable(Model model) implements Answer {}

    /** The paper's rules gave a candidate that is no interpolant. */
    record Unsound(Formula candidate, String message) implements Answer {}

    /** A limit was reached. */
    record Unknown(String reason) implements Answer {}
}
