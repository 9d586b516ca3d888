package splinterview.syntax;

/**
 * A range of a text that an editor may colour.
 *
 * @param name for a variable, its {@link splinterview.logic.Variable#name}; else empty
 */
public record Token(Kind kind, int start, int end, String name) {
    /** What the range holds. */
    public enum Kind {
        VARIABLE,
        NUMBER,
        /** A connective, a quantifier, a function or a command. */
        KEYWORD,
        /** The label of a section, such as {@code step:}. */
        LABEL,
        COMMENT
    }
}
