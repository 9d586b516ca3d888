/**
 * From a query to its result. {@link splinterview.engine.QuerySolver} is the entry. It gives a {@link
 * splinterview.engine.CutResult} for each cut, which records the pair that was proved and the method that ran.
 */
package splinterview.engine;
