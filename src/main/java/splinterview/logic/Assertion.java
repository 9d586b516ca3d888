package splinterview.logic;

import java.util.Set;

/**
 * One formula of the input.
 *
 * @param variables those written in it, including any that cancel
 * @param line where it starts, counted from 1; 0 for a formula that comes from no text
 */
public record Assertion(Formula formula, Set<Variable> variables, int line) {
    /** A formula that comes from no text, with exactly its free variables. */
    public static Assertion of(Formula formula) {
        return new Assertion(formula, Variables.of(formula), 0);
    }
}
