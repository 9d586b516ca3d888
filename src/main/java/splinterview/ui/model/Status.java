package splinterview.ui.model;

import splinterview.syntax.SyntaxError;

/** How the solution on screen stands to the text and the settings. In every state but the first it is stale. */
public sealed interface Status {
    /** It is theirs. */
    record Current() implements Status {}

    /** Theirs is being computed. */
    record Solving() implements Status {}

    /** The text cannot be read. */
    record Rejected(SyntaxError error) implements Status {}

    /** The user cancelled, or a limit left nothing to show. */
    record Stopped(String reason) implements Status {}
}
