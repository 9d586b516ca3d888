package splinterview.explain.exploration;

/**
 * Another solver's interpolants, as it printed them.
 *
 * @param name what the user calls that solver
 * @param query the query of the script that they answer, counted from 0
 */
public record PastedAnswer(String name, int query, String text) {}
