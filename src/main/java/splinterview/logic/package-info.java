/**
 * Variables, terms, formulas and problems: immutable values in exact arithmetic.
 *
 * <p>A term is linear in its {@link splinterview.logic.Symbol}s, which are variables, ceilings and conditionals;
 * {@code div}, {@code mod} and {@code abs} are written with those. Compound symbols and formulas are interned, so a
 * formula is a graph with shared parts. Its tree may be exponentially larger: every traversal must remember what it
 * has seen, as {@link splinterview.logic.Rewriter} does.
 */
package splinterview.logic;
