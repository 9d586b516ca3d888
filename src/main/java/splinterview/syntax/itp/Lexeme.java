package splinterview.syntax.itp;

import splinterview.syntax.Located;
import splinterview.syntax.notation.Names;
import splinterview.syntax.notation.Sign;

/**
 * One word or sign of a formula.
 *
 * @param text the digits of a number, or a variable's name as {@link Names} has it
 */
record Lexeme(Sign sign, String text, int start, int end) implements Located {
    boolean is(Sign other) {
        return sign == other;
    }
}
