package splinterview.ui.model;

import splinterview.syntax.SyntaxError;

/** How the solution on screen stands to the text and the settings. In every state but the first it is stale. */
public sealed interface SolveStatus {
    /** It is theirs. */
    record Current() implements SolveStatus {}

    /** Theirs is being computed. */
    record Solving() implements SolveStatus {}

    /** The text cannot be read. */
    record Rejected(SyntaxError error) implements SolveStatus {}

    /** The guide names what the problem lacks. */
    record BadGuide(String reason) implements SolveStatus {}

    /** The user cancelled, or a limit left nothing to show. */
    record Stopped(String reason) implements SolveStatus {}
}
