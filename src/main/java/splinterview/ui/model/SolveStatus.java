package splinterview.ui.model;

import splinterview.syntax.SyntaxError;

/** How the solution on screen stands to the text and the settings. In every state but the first it is stale. */
public sealed interface SolveStatus {
    /** The solution is that of the present text and settings. */
    record Current() implements SolveStatus {}

    /** A search for the present text and settings is running. */
    record Solving() implements SolveStatus {}

    /** The text cannot be read. */
    record Rejected(SyntaxError error) implements SolveStatus {}

    /** The guide names what the problem lacks. */
    record BadGuide(String reason) implements SolveStatus {}

    /** The user cancelled, or a limit left nothing to show. */
    record Stopped(String reason) implements SolveStatus {}
}
